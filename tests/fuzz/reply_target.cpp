#include "confine/image_reply.h"
#include "tests/fuzz/fuzz_targets.h"

namespace rarebit::fuzz {

void imageReply(Bytes input) {
    constexpr u32 longestSide = 48;
    const std::optional<confine::ImageReply> reply = confine::parseImageReply(input, longestSide);
    if (!reply)
        return;
    const confine::ImageHeader& header = reply->header;
    require(header.width - 1 < longestSide && header.height - 1 < longestSide,
            "the size is what was asked for");
    require(reply->pixels.data() + u64{header.width} * header.height * 4 == input.data() + input.size(),
            "the pixels end with the reply");
    require(header.fullWidth <= confine::mostImagePixels && header.fullHeight <= confine::mostImagePixels,
            "the full size fits an int");
}

} // namespace rarebit::fuzz
