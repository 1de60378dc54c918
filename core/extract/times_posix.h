#pragma once

#include "core/extract/folder.h"

#include <array>
#include <sys/stat.h>

namespace rarebit {

inline std::array<timespec, 2> toTimespecs(const FileTimes& times) {
    const auto convert = [](const std::optional<Timestamp>& time) {
        return time ? timespec{time->utcSeconds(), time->nanoseconds} : timespec{0, UTIME_OMIT};
    };
    return {convert(times.accessed), convert(times.modified)};
}

} // namespace rarebit
