#include "confine/image_reply.h"

namespace rarebit::confine {

bool isWithinBounds(const ImageHeader& header, const ImageRequest& request) {
    const auto fits = [](u32 side, u32 most, u32 fullSide) {
        return side > 0 && side <= most && side <= fullSide;
    };
    return fits(header.width, request.mostWidth, header.fullWidth) &&
           fits(header.height, request.mostHeight, header.fullHeight) &&
           u64{header.fullWidth} * header.fullHeight <= mostImagePixels && header.frames > 0 &&
           header.frames <= request.mostFrames &&
           (header.frames == 1 || u64{header.width} * header.height * header.frames <= mostAnimationPixels);
}

} // namespace rarebit::confine
