#pragma once

#include "core/base/bytes.h"

#include <optional>

/// What passes between the window and rarebit-image-helper. The helper takes a format and the longest side as
/// arguments, and the file on its standard input. It writes a header and pixels, or exits with `notAnImage`.
namespace rarebit::confine {

inline constexpr int notAnImage = 2;
inline constexpr u64 mostImagePixels = 64'000'000;

struct ImageHeader {
    u32 fullWidth = 0;
    u32 fullHeight = 0;
    u32 width = 0;
    u32 height = 0;
};

struct ImageReply {
    ImageHeader header;
    Bytes pixels; ///< Rows without gaps, of 32-bit ARGB that is not premultiplied: any bytes are valid.
};

inline u64 longestImageReply(u32 longestSide) {
    return sizeof(ImageHeader) + u64{longestSide} * longestSide * 4;
}

/// The helper has read untrusted bytes, so its word is untrusted too. Nothing unless it is whole and in
/// bounds.
std::optional<ImageReply> parseImageReply(Bytes reply, u32 longestSide);

} // namespace rarebit::confine
