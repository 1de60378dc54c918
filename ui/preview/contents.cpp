#include "ui/preview/contents.h"

#include "core/archive/reading/verification.h"
#include "core/text/text_encoding.h"
#include "ui/preview/image_decoder.h"

namespace rarebit::ui {
namespace {

constexpr u64 formatEvidence = 4 * KiB;

/// Reads on until it holds `room` bytes, or the file ends.
void fill(Contents& contents, u64 room, RandomReader::File& file, const Entry& entry,
          const JobControl& control) {
    const u64 rest = entry.sizeKnown ? entry.size - std::min(entry.size, contents.offset) : ~u64{0};
    auto held = static_cast<u64>(contents.bytes.size());
    contents.reachesEnd = false;
    while (held < room && !contents.reachesEnd) {
        const u64 asked = std::min(room - held, entry.sizeKnown ? rest - held : partSize);
        contents.bytes.resize(contents.bytes.size() + static_cast<qsizetype>(asked));
        const size_t count = file.read(contents.offset + held,
                                       {reinterpret_cast<u8*>(contents.bytes.data()) + held, asked}, control);
        held += count;
        contents.reachesEnd = count < asked || held == rest;
    }
    contents.bytes.truncate(static_cast<qsizetype>(held));
}

} // namespace

u64 partCountOf(u64 fileSize) {
    return std::max<u64>(1, divideRoundingUp(fileSize - std::min(fileSize, partOverlap), partSize));
}

bool Contents::holdsPart(u64 part) const {
    const u64 end = offset + static_cast<u64>(bytes.size());
    return error || (offset <= part * partSize && (reachesEnd || end > (part + 1) * partSize + partOverlap));
}

EntryId sourceOf(const Archive& archive, EntryId id) {
    return referenceError(archive, id) ? id : archive.holderOf(id);
}

Contents readContents(RandomReader& reader, EntryId source, u64 part, const JobControl& control) {
    const Entry& entry = reader.archive().entry(source);
    // Where getting there is the cost, the parts around it come along.
    const u64 parts = part > 0 ? 16 : 1;
    const u64 offset = part / parts * parts * partSize;
    Contents contents;
    const std::optional<Error> error = faultOf([&] {
        const std::unique_ptr<RandomReader::File> file = reader.open(source);
        fill(contents, formatEvidence, *file, entry, control);
        const bool isPicture = offset == 0 && (!entry.sizeKnown || entry.size <= largestPictureFile) &&
                               !imageFormatOf(contents.bytes).isEmpty();
        contents.markedEncoding =
            markedUtf16({contents.bytes.constData(), static_cast<size_t>(contents.bytes.size())});
        if (contents.reachesEnd)
            return;
        if (offset > 0)
            contents = {.offset = offset, .markedEncoding = contents.markedEncoding};
        fill(contents, isPicture ? largestPictureFile : parts * partSize + partOverlap + 1, *file, entry,
             control);
    });
    return error ? Contents{.error = error} : contents;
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
