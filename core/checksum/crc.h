#pragma once

#include "core/base/bytes.h"

namespace rarebit {

/// The zlib CRC32. Pass the previous result to continue.
u32 crc32(Bytes data, u32 previous = 0);
/// CRC-64/XZ. Pass the previous result to continue.
u64 crc64(Bytes data, u64 previous = 0);

} // namespace rarebit
