#pragma once

#include "mount/shelves.h"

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
    Descriptor m_nothing;
};

/// Gets the passwords, and plans the folder. `report` gets its problems now, and later each that a reader
/// meets, one call at a time.
std::shared_ptr<mount::ServedFolder> prepareFolder(const Selection& everything,
                                                   std::shared_ptr<GrowingArchive> growing, Job& job,
                                                   const std::function<void(const Error&)>& report);
/// Until it is unmounted or the job is cancelled. `onMounted` is called before any request is served.
void serveFolder(const std::shared_ptr<mount::ServedFolder>& served, const std::string& folder,
                 bool allowsOthers, Job& job, const std::function<void()>& onMounted);

} // namespace rarebit::cli
