#include "ui/preview/preview.h"

#include "core/text/text_encoding.h"
#include "ui/common/text.h"

#include <QMimeDatabase>

namespace rarebit::ui {
namespace {

/// Laying out a longer line would stall the window.
constexpr qsizetype longestShownLine = 10'000;

std::string_view viewOf(const QByteArray& bytes) {
    return {bytes.constData(), static_cast<size_t>(bytes.size())};
}

bool isArtName(std::string_view fileName) {
    const std::string name = asciiLowerCase(fileName);
    return name.ends_with(".nfo") || name.ends_with(".diz") || name.ends_with(".ans");
}

bool drawsBoxes(const QString& text) {
    const auto isBox = [](QChar character) { return character >= u'─' && character <= u'■'; };
    return std::ranges::count_if(text, isBox) > text.size() / 20;
}

/// Their bytes can pass for text, which is not what they say.
bool isPageDescription(std::string_view start) {
    return start.starts_with("%PDF-") || start.starts_with("%!PS") || start.starts_with("{\\rtf");
}

/// Where a part of text really begins: after the line that crosses `place`, or else between two characters.
size_t cutNear(std::string_view bytes, size_t place, const std::string& encoding) {
    const size_t step = isUtf16(encoding) ? 2 : 1;
    const std::string_view lineFeed =
        std::string_view("\0\n\0", 3).substr(encoding == utf16Big ? 0 : 1, step);
    for (size_t at = place; at + step <= std::min<size_t>(bytes.size(), place + partOverlap); at += step) {
        if (bytes.substr(at, step) == lineFeed)
            return at + step;
    }
    while (encoding == "UTF-8" && place < bytes.size() && (asBytes(bytes)[place] & 0xC0) == 0x80)
        ++place;
    return place;
}

/// A prefix of the bytes gives a prefix of the text, which is how a hit's place is found.
QString displayText(std::string_view bytes, const std::string& encoding) {
    const std::string decoded = decodeText(bytes, encoding);
    const QString text = shown(std::string_view(decoded).substr(decoded.starts_with("\xEF\xBB\xBF") ? 3 : 0),
                               Layout::KeepLines);
    QString broken;
    broken.reserve(text.size());
    qsizetype column = 0;
    for (const QChar character : text) {
        const bool mayBreak =
            column > longestShownLine || (column > longestShownLine - 100 && broken.back() == ' ');
        if (mayBreak && character != '\n' && !character.isLowSurrogate()) {
            broken += '\n';
            column = 0;
        }
        column = character == '\n' ? 0 : column + 1;
        broken += character;
    }
    return broken;
}

/// Empty if it is no text.
std::string encodingFor(std::string_view bytes, const Contents& contents, const PreviewRequest& request,
                        bool isArt) {
    if (!request.encoding.empty())
        return request.encoding;
    if (!contents.markedEncoding.empty() && request.part > 0)
        return std::string(contents.markedEncoding);
    std::string detected = detectTextEncoding(bytes);
    if (detected.empty() || isUtf16(detected) || detected == "UTF-8")
        return detected;
    if (isArt)
        return "CP437";
    const std::string& ofHit = request.hitEncoding;
    return ofHit.empty() || isUtf16(ofHit) || ofHit == "UTF-8" ? detected : ofHit;
}

/// `bytes` begin where the part does, and go on for its overlap if the file does.
void fillText(Preview& preview, std::string_view bytes, const std::string& encoding,
              const PreviewRequest& request) {
    const u64 hitStart = request.hit.start - preview.shown.start;
    const bool hasHit = request.hit.size > 0 && hitStart < bytes.size();
    size_t start = request.part > 0 ? cutNear(bytes, 0, encoding) : 0;
    start = hasHit && hitStart < start ? 0 : start;
    const size_t end = preview.reachesEnd ? bytes.size() : cutNear(bytes, request.mostBytes, encoding);
    const auto textUpTo = [&](u64 place) {
        return displayText(bytes.substr(0, std::min<u64>(place, end)).substr(start), encoding);
    };
    preview.kind = Preview::Kind::Text;
    preview.text = textUpTo(end);
    preview.encoding = isAscii(bytes) && encoding == "UTF-8" ? "ASCII" : QString::fromStdString(encoding);
    preview.isArt = preview.isArt || drawsBoxes(preview.text);
    if (hasHit) {
        preview.hit.start = static_cast<u64>(textUpTo(hitStart).size());
        preview.hit.size = static_cast<u64>(textUpTo(hitStart + request.hit.size).size()) - preview.hit.start;
    }
}

void fillBytes(Preview& preview, std::string_view bytes, const PreviewRequest& request) {
    preview.kind = Preview::Kind::Bytes;
    preview.bytes = QByteArrayView(bytes.substr(0, preview.shown.size)).toByteArray();
    if (const u64 hitStart = request.hit.start - preview.shown.start; hitStart < preview.shown.size)
        preview.hit = {hitStart, std::min(request.hit.size, preview.shown.size - hitStart)};
}

/// A name that promises text says nothing about bytes that are none.
bool isForeign(const QMimeType& type) {
    return type.isValid() && !type.isDefault() && !type.name().startsWith("text/");
}

} // namespace

u64 Preview::memoryUse() const {
    return static_cast<u64>(picture.image().sizeInBytes() * std::ssize(picture.frames) + 2 * text.size() +
                            bytes.size());
}

Preview interpret(const Contents& contents, std::string_view fileName, const PreviewRequest& request,
                  ImageDecoder& decoder, const JobControl& control) {
    Preview preview;
    preview.error = contents.error;
    if (contents.bytes.isEmpty())
        return preview;
    if (contents.offset == 0)
        preview.type = QMimeDatabase().mimeTypeForFileNameAndData(
            QString::fromStdString(std::string(fileNameOf(fileName))), contents.bytes.left(16 * KiB));

    const bool wantsSource =
        request.asBytes || request.part > 0 || request.hit.size > 0 || !request.encoding.empty();
    if (contents.isWhole() && !wantsSource) {
        preview.picture = decoder.decode(contents.bytes, request.bound, request.motion, control);
        if (preview.picture.helperFailed || !preview.picture.frames.empty()) {
            preview.kind = preview.picture.helperFailed ? Preview::Kind::FailedImage : Preview::Kind::Image;
            return preview;
        }
    }

    std::string_view bytes = viewOf(contents.bytes);
    bytes.remove_prefix(std::min<u64>(bytes.size(), request.part * partSize - contents.offset));
    preview.reachesEnd = contents.reachesEnd && bytes.size() <= request.mostBytes + partOverlap;
    preview.shown = {request.part * partSize, preview.reachesEnd ? bytes.size() : request.mostBytes};
    bytes = bytes.substr(0, request.mostBytes + partOverlap);
    preview.isArt = isArtName(fileName);
    // Text art ends at the DOS end-of-file mark; a record about it may follow.
    const bool endsEarly = preview.isArt && preview.reachesEnd && contents.markedEncoding.empty();
    const std::string_view text = endsEarly ? bytes.substr(0, bytes.find('\x1A')) : bytes;
    const bool mayBeText = !request.asBytes && (wantsSource || !isPageDescription(bytes));
    if (const std::string encoding = mayBeText ? encodingFor(text, contents, request, preview.isArt) : "";
        !encoding.empty()) {
        fillText(preview, text, encoding, request);
    } else if (!wantsSource && isForeign(preview.type)) {
        preview.kind = Preview::Kind::Foreign;
        if (const std::vector<OtherProgram> programs =
                OtherProgram::allFor(preview.type.name().toStdString());
            !programs.empty())
            preview.program = programs.front();
    } else {
        fillBytes(preview, bytes, request);
    }
    return preview;
}

} // namespace rarebit::ui
