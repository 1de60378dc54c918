#pragma once

#include "core/search/search_entries.h"

namespace rarebit {

/// The paths, one a line.
void writeHitsText(const Archive& archive, std::span<const EntryHit> hits, Sink& sink);
/// `problems` are all that the search met; those of an entry name a file that was not searched whole.
void writeHitsJson(const Archive& archive, std::span<const EntryHit> hits, std::span<const Error> problems,
                   Sink& sink);

} // namespace rarebit
