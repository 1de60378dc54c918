#pragma once

#include "core/archive/entry_reader.h"
#include "core/base/spill_file.h"

#include <map>

namespace rarebit {

/// Copies of some entries of one folder, from which inner archives are opened. It must outlive their files.
class EntryCopies final : public Storage {
public:
    /// `approve` is told the size of each piece before it is kept, and fails to refuse it.
    /// Returns what is wrong with the entry, which is then not among the files.
    std::optional<Error> add(EntryReader& reader, EntryId id, std::string path,
                             const std::function<void(u64)>& approve);
    u64 size() const { return m_bytes.size(); }

    std::shared_ptr<InputFile> open(const std::string& path) const override;
    std::vector<std::string> list(const std::string& folder) const override;

private:
    SpillFile m_bytes{SpillFile::Need::Cache};
    std::map<std::string, std::shared_ptr<InputFile>> m_files;
};

} // namespace rarebit
