#pragma once

#include "core/extract/output_file.h"

#include <memory>
#include <vector>

namespace rarebit {

/// A hidden folder in the destination. Files leave it for their final names only when all are done.
/// Each is written once, from start to end: shares and cloud drives allow nothing else.
class Workshop {
public:
    explicit Workshop(const Folder& destination);
    Workshop(const Workshop&) = delete;
    Workshop& operator=(const Workshop&) = delete;
    ~Workshop();

    std::string pathOf(const std::string& name) const { return m_folder.pathOf(name); }
    std::unique_ptr<OutputFile> begin(const std::string& name) const;
    /// Takes the place of any earlier file of that name in here.
    static void end(OutputFile& file, const std::string& name);
    void rename(const std::string& name, const std::string& newName) const {
        m_folder.move(name, m_folder, newName, true);
    }
    /// Fails if the destination has an item of this name.
    void requireFree(const std::string& name) const;
    /// Returns the paths.
    std::vector<std::string> publish(const std::vector<std::string>& names) const;

private:
    Folder make() const;

    const Folder& m_destination;
    std::string m_name;
    Folder m_folder;
};

} // namespace rarebit
