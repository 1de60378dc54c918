#pragma once

#include "core/base/bytes.h"

// A hot loop is written once, inlined into one wrapper per level, and picked by cpuLevel().
#if defined(__x86_64__)
#define RAREBIT_AVX2 [[gnu::target("avx2,bmi,bmi2,lzcnt,movbe"), gnu::flatten]]
#define RAREBIT_AVX512 [[gnu::target("avx2,bmi,bmi2,lzcnt,movbe,avx512f,avx512vl"), gnu::flatten]]
#else
#define RAREBIT_AVX2
#define RAREBIT_AVX512
#endif

namespace rarebit {

enum class CpuLevel : u8 { Portable, Avx2, Avx512 };

/// The best level that this processor has. RAREBIT_CPU=portable or avx2 in the environment lowers it.
CpuLevel cpuLevel();

} // namespace rarebit
