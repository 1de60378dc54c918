#include "ui/preview/contents.h"

#include "core/text/text_encoding.h"
#include "ui/preview/image_decoder.h"

namespace rarebit::ui {
namespace {

constexpr qsizetype formatEvidence = 4 * KiB;

class ContentsSink final : public EntrySink {
public:
    /// `room` is for what is no picture.
    ContentsSink(const Entry& entry, u64 offset, u64 room, bool readsToTheEnd)
        : m_entry(entry), m_usualRoom(room), m_readsToTheEnd(readsToTheEnd) {
        contents.offset = offset;
    }

    void write(Bytes data) override {
        if (m_passed == 0)
            contents.markedEncoding = markedUtf16(asText(data));
        const u64 skipped = std::min<u64>(data.size(), contents.offset - std::min(contents.offset, m_passed));
        m_passed += data.size();
        data = data.subspan(skipped);
        if (contents.bytes.size() < formatEvidence) {
            const size_t start = std::min<size_t>(data.size(), formatEvidence);
            contents.bytes.append(QByteArrayView(data.first(start)));
            data = data.subspan(start);
            chooseRoom();
        }
        const size_t kept = std::min<u64>(data.size(), m_room - static_cast<u64>(contents.bytes.size()));
        contents.bytes.append(QByteArrayView(data.first(kept)));
        contents.reachesEnd = contents.reachesEnd && kept == data.size();
        if (!contents.reachesEnd && !m_readsToTheEnd)
            fail(ErrorKind::Cancelled);
    }

    bool canRestart() const override { return true; }
    void restart() override {
        contents.bytes.clear();
        contents.reachesEnd = true;
        m_passed = 0;
    }

    Contents contents;

private:
    void chooseRoom() {
        const u64 size = m_entry.sizeKnown ? m_entry.size : 0;
        const bool isPicture =
            contents.offset == 0 && size <= largestPictureFile && !imageFormatOf(contents.bytes).isEmpty();
        m_room = isPicture ? largestPictureFile : m_usualRoom;
        contents.bytes.reserve(static_cast<qsizetype>(std::min(m_room, size)));
    }

    const Entry& m_entry;
    u64 m_usualRoom;
    bool m_readsToTheEnd;
    u64 m_room = 0;
    u64 m_passed = 0;
};

} // namespace

u64 partCountOf(u64 fileSize) {
    return std::max<u64>(1, divideRoundingUp(fileSize - std::min(fileSize, partOverlap), partSize));
}

bool Contents::holdsPart(u64 part) const {
    const u64 end = offset + static_cast<u64>(bytes.size());
    return error || (offset <= part * partSize && (reachesEnd || end > (part + 1) * partSize + partOverlap));
}

Contents readContents(EntryReader& reader, const Archive& archive, EntryId id, u64 part,
                      const JobControl& control) {
    const Entry& entry = archive.entry(id);
    const bool isSolid = archive.info().flags.solid;
    // Stopping early would lose the place in a solid stream, or leave a password unproven.
    const bool keepsPlace = isSolid && entry.size <= largestPictureFile;
    const bool provesPassword = entry.isEncrypted() && !entry.details().encryption.verifier &&
                                archive.keyring().provenCandidates(entry.cipher).empty();
    // Where getting there is the cost, the parts around it come along.
    const u64 parts = isSolid || part > 0 ? 16 : 1;
    ContentsSink sink(entry, part / parts * parts * partSize, parts * partSize + partOverlap + 1,
                      keepsPlace || provesPassword);
    try {
        sink.contents.error = reader.read(id, sink);
    } catch (const Failure&) {
        control.checkpoint(); // Otherwise it was the sink that had enough.
    }
    if (sink.contents.error)
        sink.contents.bytes.clear();
    return std::move(sink.contents);
}

QString identityOf(const Archive& archive, EntryId id) {
    const Entry& entry = archive.entry(id);
    return QString::fromLatin1(QByteArrayView(archive.path(id))) +
           QString("\n%1 %2 %3")
               .arg(entry.size)
               .arg(entry.modifiedSeconds)
               .arg(QString::fromStdString(entry.checksum().toHex()));
}

} // namespace rarebit::ui
