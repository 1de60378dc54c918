#pragma once

#include "core/extract/folder.h"

#include <array>
#include <ctime>
#include <sys/stat.h>

namespace rarebit {

/// Always gives both times: file systems on libfuse 2 ignore a call that sets only one.
inline std::array<timespec, 2> toTimespecs(const FileTimes& times) {
    const auto convert = [](const std::optional<Timestamp>& time) {
        timespec converted{};
        if (time)
            converted = {time->utcSeconds(), time->nanoseconds};
        else
            clock_gettime(CLOCK_REALTIME, &converted);
        return converted;
    };
    return {convert(times.accessed), convert(times.modified)};
}

} // namespace rarebit
