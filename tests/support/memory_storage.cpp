#include "tests/support/memory_storage.h"

#include "core/base/error.h"

#include <cerrno>

namespace rarebit::testing {
namespace {

class MemoryFile final : public InputFile {
public:
    MemoryFile(const MemoryStorage& storage, const std::string& path, const std::string& bytes)
        : InputFile(path, bytes.size()), m_storage(storage), m_bytes(bytes) {}

    size_t readSome(u64 offset, MutableBytes buffer) const override {
        const size_t size = m_storage.onRead ? m_storage.onRead(offset, buffer.size()) : buffer.size();
        m_storage.bytesRead.fetch_add(size, std::memory_order_relaxed);
        return offset < m_bytes.size() ? m_bytes.copy(reinterpret_cast<char*>(buffer.data()), size, offset)
                                       : 0;
    }

    void noteSlowSeeks() const override { m_storage.hasSlowSeeks = true; }
    bool hasSlowSeeks() const override { return m_storage.hasSlowSeeks; }

private:
    const MemoryStorage& m_storage;
    const std::string& m_bytes;
};

} // namespace

std::shared_ptr<InputFile> MemoryStorage::open(const std::string& path) const {
    const auto found = files.find(path);
    if (found == files.end())
        fail({.kind = ErrorKind::CannotOpen, .file = path, .systemCode = ENOENT});
    filesOpened.fetch_add(1, std::memory_order_relaxed);
    return std::make_shared<MemoryFile>(*this, path, found->second);
}

std::vector<std::string> MemoryStorage::list(const std::string& folder) const {
    std::vector<std::string> names;
    for (const auto& [path, bytes] : files) {
        if (folderOf(path) == folder)
            names.emplace_back(fileNameOf(path));
    }
    return names;
}

} // namespace rarebit::testing
