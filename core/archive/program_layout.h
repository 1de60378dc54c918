#pragma once

#include "core/base/storage.h"

#include <optional>

namespace rarebit {

/// Which bytes of a self-extractor are its program's, as far as its headers tell.
struct ProgramLayout {
    std::optional<u64> end;    ///< Known for Windows and ELF programs.
    u64 certificatesStart = 0; ///< A signed Windows program has them at the very end, behind the archive.
    u64 certificatesEnd = 0;

    static ProgramLayout of(const InputFile& file);
};

} // namespace rarebit
