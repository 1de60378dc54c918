#pragma once

#include "confine/files.h"
#include "core/base/error.h"

#include <future>
#include <vector>

namespace rarebit::confine {

/// A folder must exist before writing can be limited to it. This makes what is missing, and takes it away
/// again if nothing has come into it.
class Destination {
public:
    /// Does not fail: the job will meet the same obstacle, and name it.
    explicit Destination(const std::string& path);
    Destination(const Destination&) = delete;
    Destination& operator=(const Destination&) = delete;
    ~Destination() { removeIfEmpty(); }

    bool isNew() const { return !m_made.empty(); }
    /// Even if it is empty.
    void keep() { m_made.clear(); }
    void removeIfEmpty() const;

private:
    std::vector<std::string> m_made;
};

/// Runs `work` on a new thread that can write only below `folder`, and waits for its result.
template <typename Work> auto runWritingBelow(const std::string& folder, Work work) {
    std::future<decltype(work())> result;
    try {
        result = std::async(std::launch::async, [&] {
            writeOnlyBelow(folder);
            return work();
        });
    } catch (const std::system_error&) {
        fail(ErrorKind::OutOfMemory);
    }
    return result.get();
}

} // namespace rarebit::confine
