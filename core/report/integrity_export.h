#pragma once

#include "core/base/stream.h"
#include "core/report/integrity.h"
#include "core/text/wording.h"

namespace rarebit {

/// The "format_version" of the JSON report.
inline constexpr u64 integrityFormatVersion = 1;

void writeIntegrityText(const IntegrityReport& integrity, const Wording& wording, Sink& sink);
void writeIntegrityJson(const IntegrityReport& integrity, Sink& sink);
/// One row for each entry and each other problem. No cell can be taken for a formula.
void writeIntegrityCsv(const IntegrityReport& integrity, const Wording& wording, Sink& sink);

} // namespace rarebit
