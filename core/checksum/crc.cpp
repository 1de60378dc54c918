#include "core/checksum/crc.h"

#include <isa-l/crc.h>
#include <isa-l/crc64.h>

namespace rarebit {

u32 crc32(Bytes data, u32 previous) {
    return data.empty() ? previous : crc32_gzip_refl(previous, data.data(), data.size());
}

u64 crc64(Bytes data, u64 previous) {
    return data.empty() ? previous : crc64_ecma_refl(previous, data.data(), data.size());
}

} // namespace rarebit
