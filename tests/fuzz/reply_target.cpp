#include "confine/image_reply.h"
#include "tests/fuzz/fuzz_targets.h"

namespace rarebit::fuzz {

void imageReply(Bytes input) {
    constexpr confine::ImageRequest request{.mostWidth = 6000, .mostHeight = 4000, .mostFrames = 500};
    if (input.size() < sizeof(confine::ImageHeader))
        return;
    const auto header = load<confine::ImageHeader>(input.data());
    if (!confine::isWithinBounds(header, request))
        return;
    require(header.width - 1 < request.mostWidth && header.height - 1 < request.mostHeight,
            "the size is what was asked for");
    require(1.0 * header.width * header.height * header.frames <= confine::mostImagePixels,
            "the frames fit in memory");
    require(header.fullWidth <= confine::mostImagePixels && header.fullHeight <= confine::mostImagePixels,
            "the full size fits an int");
}

} // namespace rarebit::fuzz
