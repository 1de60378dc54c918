#include "core/format/signature.h"

#include "core/base/limits.h"
#include "core/text/utf8.h"

#include <algorithm>

namespace rarebit {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view rarMagic = "Rar!\x1A\x07";
constexpr std::string_view rar14Magic = "RE~^";

/// Tested before the search for a self-extractor, because a ZIP or tar can hold a RAR uncompressed.
void failIfOtherFormat(std::string_view start, const std::string& path) {
    if (const std::string_view format = otherArchiveFormatOf(start); !format.empty())
        fail({.kind = ErrorKind::OtherFormat, .file = path, .text = std::string(format)});
    if (start.starts_with(recoveryVolumeSignature))
        fail({.kind = ErrorKind::RecoveryVolume, .file = path});
    if (start.starts_with(rarMagic) && start.size() > rarMagic.size() + 1 && start[6] >= 2 && start[6] <= 4)
        fail({.kind = ErrorKind::NewerFormat, .file = path});
    if (start.starts_with(rarMagic.substr(0, 4)) && start.size() <= rarMagic.size() + 1)
        fail({.kind = ErrorKind::Truncated, .file = path, .number = start.size()});
}

[[noreturn]] void failAsNotRar(std::string_view start, const std::string& path) {
    const std::string opening = asciiLowerCase(start.substr(0, KiB));
    if (start.empty())
        fail({.kind = ErrorKind::EmptyFile, .file = path});
    if (start.find_first_not_of('\0') == std::string_view::npos)
        fail({.kind = ErrorKind::AllZeros, .file = path});
    if (start.starts_with("%PDF-"))
        fail({.kind = ErrorKind::OtherFormat, .file = path, .text = "PDF"});
    if (asciiLowerCase(path).ends_with(".rev"))
        fail({.kind = ErrorKind::RecoveryVolume, .file = path});
    const bool isPage =
        std::ranges::any_of(std::array{"<!doctype html", "<html", "<head", "<body"},
                            [&](const char* tag) { return opening.find(tag) != std::string::npos; });
    fail({.kind = isPage ? ErrorKind::WebPage : ErrorKind::NotRar, .file = path});
}

bool hasSoundFirstHeader(BufferedInput& input, const Signature& signature) {
    Header header;
    const auto reader = signature.makeReader(input);
    return reader->read(signature.firstHeaderOffset(), header) == ReadResult::Valid &&
           (header.kind == HeaderKind::Main || header.kind == HeaderKind::Encryption);
}

} // namespace

u64 Signature::firstHeaderOffset() const {
    return offset + std::array<u64, 3>{0, 7, 8}.at(static_cast<size_t>(container));
}

std::unique_ptr<HeaderReader> Signature::makeReader(BufferedInput& input) const {
    if (container == Container::Rar14)
        return makeRar14Reader(input, offset);
    return container == Container::Rar4 ? makeRar4Reader(input) : makeRar5Reader(input);
}

std::optional<Container> containerAt(std::string_view bytes) {
    if (bytes.starts_with(rar14Magic))
        return Container::Rar14;
    if (!bytes.starts_with(rarMagic))
        return std::nullopt;
    bytes.remove_prefix(rarMagic.size());
    if (bytes.starts_with('\0'))
        return Container::Rar4;
    return bytes.starts_with("\1\0"sv) ? std::optional(Container::Rar5) : std::nullopt;
}

std::string_view otherArchiveFormatOf(std::string_view start) {
    struct Format {
        size_t offset;
        std::string_view magic;
        const char* name;
    };
    constexpr auto formats = std::to_array<Format>({
        {0, "PK\3\4", "ZIP"},
        {0, "PK\5\6", "ZIP"},
        {0, "PK\7\x8", "ZIP"},
        {0, "7z\xBC\xAF\x27\x1C", "7z"},
        {0, "\x1F\x8B\x08", "gzip"},
        {0, "BZh", "bzip2"},
        {0, "\xFD\x37zXZ", "xz"},
        {0, "\x28\xB5\x2F\xFD", "Zstandard"},
        {0, "MSCF", "CAB"},
        {0, "\x04\x22\x4D\x18", "LZ4"},
        {0, "LZIP\1", "lzip"},
        {0, "\x5D\0\0\x80\0"sv, "LZMA"},
        {0, "\x1F\x9D\x90", "compress"},
        {0, "!<arch>\ndebian", "deb"},
        {0, "\xED\xAB\xEE\xDB", "RPM"},
        {0, "xar!\0"sv, "xar"},
        {0, "MSWIM\0"sv, "WIM"},
        {2, "-lh5-", "LHA"},
        {7, "**ACE**", "ACE"},
        {257, "ustar", "tar"},
    });
    for (const Format& format : formats) {
        if (start.size() > format.offset && start.substr(format.offset).starts_with(format.magic))
            return format.name;
    }
    // ARJ's mark is only two bytes, but its first header is of a known type and of a bounded size.
    const bool isArj =
        start.size() > 10 && start.starts_with("\x60\xEA") && asBytes(start)[3] <= 10 && start[10] == 2;
    return isArj ? "ARJ" : "";
}

std::string_view discFormatOf(std::string_view bytes) {
    if (bytes.starts_with("\1CD001"))
        return "ISO 9660";
    return bytes.starts_with("\0BEA01"sv) ? "UDF" : "";
}

std::string_view selfExtractorFormatOf(std::string_view end) {
    return end.find("PK\5\6\0\0\0\0"sv) != std::string_view::npos ? "ZIP" : "";
}

bool holdsRarSignature(std::string_view bytes) {
    // The rarest of its bytes, in programs and in scripts.
    constexpr size_t rare = rarMagic.find('\x1A');
    for (size_t at = bytes.find(rarMagic[rare], rare); at != std::string_view::npos;
         at = bytes.find(rarMagic[rare], at + 1)) {
        if (bytes[at - 1] == rarMagic[rare - 1] && containerAt(bytes.substr(at - rare)))
            return true;
    }
    return false;
}

bool looksLikeProgram(std::string_view start) {
    return std::ranges::any_of(std::array{"MZ", "\177ELF", "#!", "\xCF\xFA\xED\xFE"},
                               [&](const char* magic) { return start.starts_with(magic); });
}

Signature findSignature(BufferedInput& input) {
    constexpr size_t mostFalseSignatures = 256;
    const std::string_view opening = asText(input.view(0, formatOpeningSize));
    if (const auto container = containerAt(opening))
        return {*container, 0};
    failIfOtherFormat(opening, input.file().path());

    // Four bytes match by accident too easily; RAR 1.4's own modules are marked.
    const bool mayHoldRar14 = opening.size() > 32 && opening.substr(28, 4) == "RSFX";
    // In pieces, because most modules are a small part of what is allowed.
    constexpr size_t pieceSize = 64 * KiB;
    size_t tried = 0;
    for (u64 first = 0; first <= std::min(input.file().size(), limits::selfExtractorSize);
         first += pieceSize) {
        const size_t size = std::min(pieceSize - 1, limits::selfExtractorSize - first) + longestSignature;
        const std::string piece(asText(input.view(first, size)));
        for (size_t offset = piece.find('R'); offset < pieceSize && tried < mostFalseSignatures;
             offset = piece.find('R', offset + 1)) {
            const auto container = containerAt(std::string_view(piece).substr(offset));
            if (!container || (*container == Container::Rar14 && !mayHoldRar14))
                continue;
            if (const Signature signature{*container, first + offset}; hasSoundFirstHeader(input, signature))
                return signature;
            ++tried;
        }
    }
    failAsNotRar(asText(input.view(0, limits::selfExtractorSize)), input.file().path());
}

} // namespace rarebit
