#pragma once

#include "core/base/bytes.h"

namespace rarebit {

/// A compression method, by the version of RAR that brought it. Headers name one, and the unpacker has them.
enum class Codec : u8 { Stored, Rar15, Rar20, Rar29, Rar50, Rar70, Unknown };

} // namespace rarebit
