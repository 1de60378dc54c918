#include "confine/image_reply.h"

namespace rarebit::confine {

std::optional<ImageReply> parseImageReply(Bytes reply, u32 longestSide) {
    ImageHeader header;
    if (reply.size() < sizeof header)
        return std::nullopt;
    std::memcpy(&header, reply.data(), sizeof header);
    const Bytes pixels = reply.subspan(sizeof header);
    const auto fits = [&](u32 side, u32 fullSide) {
        return side > 0 && side <= longestSide && side <= fullSide;
    };
    if (!fits(header.width, header.fullWidth) || !fits(header.height, header.fullHeight) ||
        u64{header.fullWidth} * header.fullHeight > mostImagePixels ||
        pixels.size() != u64{header.width} * header.height * 4)
        return std::nullopt;
    return ImageReply{header, pixels};
}

} // namespace rarebit::confine
