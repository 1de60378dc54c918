#pragma once

#include "core/base/codec.h"

#include <span>
#include <string>
#include <vector>

/// Under a complete code, any bits are a valid stream. Such noise takes paths that no script of ours can
/// spell, and another program can say what it must unpack to.
namespace rarebit::testing {

/// By `seed % 3`, its bits are even, mostly zero or mostly one, which moves adaptive models far apart.
std::string noise(u32 seed, size_t size);

/// The streams of a solid run that share one PPMd model of 1 MiB. `orderField` is the header's five bits.
/// Few seeds give a stream that ends in an end marker.
std::vector<std::string> ppmdNoiseRun(u8 orderField, std::span<const u32> seeds);

/// One RAR 2.0 block without an end: LZ if `audioChannels` is 0.
std::string rar20Noise(u32 seed, unsigned audioChannels);
/// One RAR 2.9 LZ block without an end.
std::string rar29Noise(u32 seed);

} // namespace rarebit::testing
