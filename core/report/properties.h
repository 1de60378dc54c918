#pragma once

#include "core/archive/archive.h"
#include "core/base/stream.h"
#include "core/text/wording.h"

#include <variant>

namespace rarebit {

struct ByteCount {
    u64 bytes = 0;
};

/// One fact, for `info` and for the Properties dialog alike.
struct Property {
    const char* key;
    const char* label; ///< English; translatable.
    std::variant<std::string, bool, u64, ByteCount, Timestamp> value;
};

/// Goes through all the entries, and reads what the volumes hold besides the archive.
std::vector<Property> propertiesOf(const Archive& archive);

void writePropertiesText(const Archive& archive, Sink& sink);
void writePropertiesJson(const Archive& archive, Sink& sink);

} // namespace rarebit
