#pragma once

#include "core/archive/reading/run_reader.h"
#include "core/archive/selection.h"
#include "core/extract/report.h"

#include <functional>

namespace rarebit {

/// Decodes and verifies the selection, and writes nothing.
Report testEntries(const Selection& selection, Job& job, const ResultHandler& onResult = {});

/// Sees the contents that one thread verifies. restart() comes between them.
class EntryInspector : public EntrySink {
public:
    /// After the contents, for every selected entry that has them: the file, its hard links and its copies.
    virtual void conclude(EntryId id, const std::optional<Error>& error) = 0;
};

using InspectorFactory = std::function<std::unique_ptr<EntryInspector>()>;

/// A test with an inspector on each thread.
Report inspectEntries(const Selection& selection, Job& job, const InspectorFactory& makeInspector,
                      const ResultHandler& onResult = {});

} // namespace rarebit
