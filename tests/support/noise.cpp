#include "tests/support/noise.h"

#include "tests/support/stream_writer.h"

#include <algorithm>

namespace rarebit::testing {
namespace {

constexpr size_t noiseSize = 40'000;

/// The first `used` symbols share a complete code as evenly as they can, except those in `leftOut`.
struct EvenCode {
    size_t symbols;
    size_t used;
    std::vector<size_t> leftOut{};
};

std::string blockOfNoise(BitWriter bits, size_t helperSymbols, const std::vector<EvenCode>& codes, u32 seed) {
    for (size_t symbol = 0; symbol < helperSymbols; ++symbol)
        bits.put(symbol < 16 ? 4 : 0, 4);
    for (const EvenCode& code : codes) {
        const size_t count = code.used - code.leftOut.size();
        const auto longest = static_cast<unsigned>(std::bit_width(count - 1));
        for (size_t symbol = 0, words = 0; symbol < code.symbols; ++symbol) {
            if (symbol >= code.used || std::ranges::count(code.leftOut, symbol) > 0)
                bits.put(0, 4);
            else
                bits.put(words++ < (size_t{1} << longest) - count ? longest - 1 : longest, 4);
        }
    }
    return bits.bytes() + noise(seed, noiseSize);
}

} // namespace

std::string noise(u32 seed, size_t size) {
    std::string bytes = randomBytes(seed, size);
    const std::string others = randomBytes(~seed, 2 * size);
    for (size_t i = 0; i < size && seed % 3 != 0; ++i) {
        const int sparse = bytes[i] & others[2 * i] & others[2 * i + 1];
        bytes[i] = static_cast<char>(seed % 3 == 1 ? sparse : ~sparse);
    }
    return bytes;
}

std::vector<std::string> ppmdNoiseRun(u8 orderField, std::span<const u32> seeds) {
    std::vector<std::string> streams;
    for (const u32 seed : seeds) {
        std::string stream = streams.empty() ? std::string{static_cast<char>(0xE0 | orderField), 0} : "\xC0";
        stream += static_cast<char>(seed); // The escape byte.
        streams.push_back(stream + noise(seed, noiseSize));
    }
    return streams;
}

std::string rar20Noise(u32 seed, unsigned audioChannels) {
    BitWriter bits;
    if (audioChannels == 0) {
        bits.put(0, 2);
        return blockOfNoise(bits, 19, {{298, 298, {269}}, {48, 28}, {28, 28}}, seed);
    }
    bits.put(0b1000 + audioChannels - 1, 4);
    return blockOfNoise(bits, 19, std::vector(audioChannels, EvenCode{257, 256}), seed);
}

std::string rar29Noise(u32 seed) {
    BitWriter bits;
    bits.put(0, 2);
    return blockOfNoise(bits, 20, {{299, 299, {256, 257}}, {60, 28}, {17, 17}, {28, 28}}, seed);
}

} // namespace rarebit::testing
