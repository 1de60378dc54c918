#include "confine/destination.h"

#include <filesystem>
#include <ranges>
#include <sys/stat.h>
#include <unistd.h>

namespace rarebit::confine {

Destination::Destination(const std::string& path) {
    if (access(path.c_str(), F_OK) == 0)
        return;
    std::filesystem::path folder;
    for (const std::filesystem::path& name : std::filesystem::path(path)) {
        folder /= name;
        if (mkdir(folder.c_str(), 0777) == 0)
            m_made.push_back(folder);
    }
}

void Destination::removeIfEmpty() const {
    for (const std::string& folder : std::views::reverse(m_made))
        rmdir(folder.c_str());
}

} // namespace rarebit::confine
