#pragma once

#include "core/archive/job.h"
#include "core/archive/selection.h"
#include "core/base/descriptor.h"

#include <functional>

namespace rarebit::cli {

/// Lets the command return once the folder is ready, while a copy of the process goes on serving it.
class Background {
public:
    /// Call it before any thread starts. In the first process it never returns, but exits: with 0 after
    /// detach(), or else with the copy's status.
    Background();
    /// Lets go of the terminal and of the first process.
    void detach();

private:
    Descriptor m_toFirstProcess;
};

/// Serves the archive until it is unmounted or the job is cancelled. `report` gets the problems: those of the
/// view at once, and later each that a reader meets, one call at a time. `onReady` is called when it is
/// mounted.
void serveAsFolder(const Selection& everything, const std::string& folder, Job& job,
                   const std::function<void(const Error&)>& report, const std::function<void()>& onReady);

} // namespace rarebit::cli
