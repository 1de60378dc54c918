#pragma once

#include "core/archive/archive.h"
#include "core/report/json_writer.h"

namespace rarebit {

/// `selected` has a flag for each entry.
void writeListingText(const Archive& archive, const std::vector<bool>& selected, Sink& sink);
void writeListingJson(const Archive& archive, const std::vector<bool>& selected, Sink& sink);

/// An array of errors, with their codes, messages and parameters.
void writeProblemsJson(JsonWriter& json, std::span<const Error> problems);

} // namespace rarebit
