#pragma once

#include "core/base/bytes.h"

/// What passes between the window and rarebit-image-helper, whose argument is a format. The window writes a
/// request and a file. The helper answers with a header, and for each frame its delay and its pixels; then it
/// waits for the next request.
namespace rarebit::confine {

inline constexpr u64 mostImagePixels = 64'000'000;
/// Of all the frames of an animation together.
inline constexpr u64 mostAnimationPixels = 16'000'000;

struct ImageRequest {
    u32 fileSize = 0;
    u32 mostWidth = 0;
    u32 mostHeight = 0;
    u32 mostFrames = 1;
};

struct ImageHeader {
    u32 fullWidth = 0;
    u32 fullHeight = 0;
    u32 width = 0;
    u32 height = 0;
    u32 frames = 0; ///< None if the file is no image of the format, or too large a one.
    u32 hasAlpha = 0;
};

/// In milliseconds. The pixels are rows without gaps, of 32-bit ARGB that is not premultiplied: any bytes are
/// valid.
using FrameDelay = u32;

/// The helper has read untrusted bytes, so its word is untrusted too.
bool isWithinBounds(const ImageHeader& header, const ImageRequest& request);

} // namespace rarebit::confine
