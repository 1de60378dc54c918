#pragma once

#include "tests/support/assembler.h"

namespace rarebit::testing {

struct Sample {
    std::string name;
    Blueprint blueprint;
};

inline constexpr const char* samplePassword = "secret";

/// Small archives that between them use every container, decoder, filter and AES mode. They are the
/// subjects of the property tests and the seeds of the fuzzers.
std::vector<Sample> sampleArchives();

/// The adaptive decoders take noise for a stream. These are two such, with the CRC32 that UnRAR 7.23 gives.
Member ppmdNoise();
Member rar15Noise();

/// A long file of one byte value that takes little room, for jobs that must last.
Member longFile(std::string name, u64 size);

} // namespace rarebit::testing
