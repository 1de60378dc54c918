#include "ui/preview/preview.h"

#include "core/text/code_page.h"
#include "core/text/detect_code_page.h"
#include "ui/common/text.h"
#include "ui/preview/image_decoder.h"

namespace rarebit::ui {
namespace {

bool looksBinary(std::string_view bytes) {
    const auto isOdd = [](char byte) {
        return static_cast<u8>(byte) < 0x20 &&
               std::string_view("\t\n\r\f\x1A\x1B").find(byte) == std::string_view::npos;
    };
    return bytes.find('\0') != std::string_view::npos ||
           static_cast<size_t>(std::ranges::count_if(bytes, isOdd)) > 2 + bytes.size() / 32;
}

bool readText(std::string_view bytes, std::string_view fileName, Preview& preview) {
    const std::string name = asciiLowerCase(fileName);
    const bool isArt = name.ends_with(".nfo") || name.ends_with(".diz");
    std::string text;
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        preview.encoding = "UTF-16";
        text = utf16BytesToUtf8(asBytes(bytes).subspan(2), bytes[0] == '\xFE');
        if (looksBinary(text))
            return false;
    } else {
        // Text art ends at the DOS end-of-file mark; a record about it may follow.
        bytes = isArt ? bytes.substr(0, bytes.find('\x1A')) : bytes;
        if (looksBinary(bytes))
            return false;
        const std::string page =
            isArt && !isValidUtf8(bytes)
                ? "CP437"
                : detectCodePage(bytes, {.dos = false, .mayHoldBoxes = true, .locale = userLocale()});
        preview.encoding = isAscii(bytes) ? "ASCII" : QString::fromStdString(page);
        text = page == "UTF-8" ? std::string(bytes.substr(bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0))
                               : CodePage(page).decode(bytes);
    }
    preview.text = shown(text, Layout::KeepLines);
    return true;
}

QString hexDump(const QByteArray& bytes) {
    constexpr qsizetype perLine = 8;
    QString dump;
    for (qsizetype offset = 0; offset < bytes.size(); offset += perLine) {
        QByteArray line = bytes.mid(offset, perLine);
        dump += QString("%1 %2 ")
                    .arg(offset, 4, 16, QChar('0'))
                    .arg(QString::fromLatin1(line.toHex(' ')), -3 * perLine + 1);
        std::ranges::replace_if(line, [](char byte) { return byte < 0x20 || byte > 0x7E; }, '.');
        dump += QString::fromLatin1(line) + '\n';
    }
    return dump;
}

class PreviewSink final : public EntrySink {
public:
    explicit PreviewSink(bool readsToTheEnd) : m_readsToTheEnd(readsToTheEnd) {}

    void write(Bytes data) override {
        if (isFull() && !m_readsToTheEnd)
            fail(ErrorKind::Cancelled);
        if (isFull())
            complete = false;
        else
            bytes.append(QByteArrayView(data));
    }

    bool canRestart() const override { return true; }

    void restart() override {
        bytes.clear();
        complete = true;
    }

    QByteArray bytes;
    bool complete = true;

private:
    bool isFull() const {
        return static_cast<u64>(bytes.size()) >
               (imageFormatOf(bytes).isEmpty() ? preview_limits::textBytes : preview_limits::imageBytes);
    }

    bool m_readsToTheEnd;
};

} // namespace

Preview interpret(const QByteArray& bytes, std::string_view fileName, bool complete,
                  const JobControl& control) {
    Preview preview;
    if (bytes.isEmpty())
        return preview;
    const DecodedImage decoded =
        complete ? decodeImage(bytes, preview_limits::shownImageSide, control) : DecodedImage();
    if (decoded.helperFailed || !decoded.image.isNull()) {
        preview.kind = decoded.helperFailed ? Preview::Kind::FailedImage : Preview::Kind::Image;
        preview.image = decoded.image;
        preview.fullImageSize = decoded.fullSize;
        return preview;
    }
    const std::string_view all(bytes.constData(), static_cast<size_t>(bytes.size()));
    std::string_view start = utf8Prefix(all, preview_limits::textBytes);
    preview.kind = Preview::Kind::Text;
    if (!readText(start, fileName, preview)) {
        start = all.substr(0, preview_limits::hexBytes);
        preview.kind = Preview::Kind::Hex;
        preview.text = hexDump(bytes.left(preview_limits::hexBytes));
    }
    if (!complete || start.size() < all.size())
        preview.shownBytes = start.size();
    return preview;
}

Preview loadPreview(EntryReader& reader, const Archive& archive, EntryId id, const JobControl& control) {
    const Entry& entry = archive.entry(archive.contentsEntry(id).value_or(id));
    // Stopping early would lose the place in a solid stream, or leave a password unproven.
    const bool keepsPlace = archive.info().flags.solid && entry.size <= preview_limits::imageBytes;
    const bool provesPassword = entry.isEncrypted() && !entry.details().encryption.verifier &&
                                archive.keyring().provenCandidates(entry.cipher).empty();
    PreviewSink sink(keepsPlace || provesPassword);
    std::optional<Error> error;
    try {
        error = reader.read(id, sink);
    } catch (const Failure&) {
        control.checkpoint(); // Otherwise it was the sink that had enough.
        sink.complete = false;
    }
    Preview preview = error ? Preview() : interpret(sink.bytes, archive.path(id), sink.complete, control);
    preview.error = error;
    return preview;
}

bool continuesStream(const Archive& archive, EntryId current, EntryId next) {
    const auto isSolid = [&](EntryId id) {
        return archive.entry(id).solid || !archive.entry(id).hasContents() ||
               archive.entry(id).codec == Codec::Stored;
    };
    if (next <= current || archive.entry(next).codec == Codec::Stored)
        return false;
    while (next > current && isSolid(next))
        --next;
    return next == current;
}

} // namespace rarebit::ui
