#include "core/base/cpu.h"

#include <algorithm>
#include <cstdlib>

namespace rarebit {
namespace {

CpuLevel supportedLevel() {
#if defined(__x86_64__)
    // Every processor with AVX2 and BMI2 has LZCNT and MOVBE, which not every compiler can ask about.
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2"))
        return __builtin_cpu_supports("avx512vl") ? CpuLevel::Avx512 : CpuLevel::Avx2;
#endif
    return CpuLevel::Portable;
}

CpuLevel requestedLevel() {
    const char* setting = std::getenv("RAREBIT_CPU");
    const std::string_view name = setting != nullptr ? setting : "";
    if (name == "portable")
        return CpuLevel::Portable;
    return name == "avx2" ? CpuLevel::Avx2 : CpuLevel::Avx512;
}

} // namespace

CpuLevel cpuLevel() {
    static const CpuLevel level = std::min(supportedLevel(), requestedLevel());
    return level;
}

} // namespace rarebit
