#include "tests/fuzz/fuzz_targets.h"

#include <cstdio>
#include <cstdlib>

void rarebit::fuzz::require(bool condition, const char* what) {
    if (!condition) {
        std::fprintf(stderr, "violated: %s\n", what);
        std::abort();
    }
}

// Compiled once for each target.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const rarebit::u8* data, size_t size) {
    rarebit::fuzz::RAREBIT_FUZZ_TARGET({data, size});
    return 0;
}
