#include "core/repair/recovery_record.h"

namespace rarebit {

void forEachOccurrence(const InputFile& file, u64 start, std::string_view marker, const JobControl& control,
                       const std::function<void(u64)>& visit) {
    constexpr size_t step = 256 * KiB;
    std::vector<u8> buffer(step + marker.size() - 1);
    for (u64 offset = start; offset < file.size(); offset += step) {
        control.checkpoint();
        const std::string_view text = asText(file.read(offset, buffer));
        for (size_t found = text.find(marker); found != std::string_view::npos;
             found = text.find(marker, found + 1))
            visit(offset + found);
    }
}

} // namespace rarebit
