#pragma once

#include "app/cli/arguments.h"
#include "core/base/descriptor.h"

#include <sys/types.h>

namespace rarebit::cli {

/// Gives up, for the calling thread and all that it starts, whatever the command has no need of.
class Confinement {
public:
    explicit Confinement(const Arguments& arguments);
    /// A destination that had to be made goes again if it is empty.
    ~Confinement();
    Confinement(const Confinement&) = delete;
    Confinement& operator=(const Confinement&) = delete;

    void keepDestination() const;

private:
    void prepareDestination(const std::string& path);

    /// Removing the destination is a write outside it. So a child does that, forked before we are confined.
    pid_t m_janitor = 0;
    Descriptor m_toJanitor;
};

/// Opens the scratch files that the command may need, while it still can.
void reserveScratchFiles(const Arguments& arguments);
/// What `doctor` prints.
std::string describeProtections();

} // namespace rarebit::cli
