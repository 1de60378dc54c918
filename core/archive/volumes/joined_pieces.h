#pragma once

#include "core/base/storage.h"

namespace rarebit {

/// Some tools cut one archive into name.001, name.002 and so on, of which only the first has a
/// signature. If `path` is such a piece, returns them all; else none.
std::vector<CutPiece> piecesOf(const Storage& storage, const std::string& path);

/// If `path` is a piece, returns a storage in which it opens as the whole; else `storage`.
std::shared_ptr<const Storage> joinPieces(std::shared_ptr<const Storage> storage, const std::string& path);

} // namespace rarebit
