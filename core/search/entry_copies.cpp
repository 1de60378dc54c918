#include "core/search/entry_copies.h"

#include <cerrno>

namespace rarebit {
namespace {

class EntryCopy final : public InputFile {
public:
    EntryCopy(const std::string& path, const SpillFile& bytes, u64 start)
        : InputFile(path, bytes.size() - start), m_bytes(bytes), m_start(start) {}

    size_t readSome(u64 offset, MutableBytes buffer) const override {
        if (offset >= size())
            return 0;
        buffer = buffer.first(std::min<u64>(buffer.size(), size() - offset));
        m_bytes.read(m_start + offset, buffer);
        return buffer.size();
    }

private:
    const SpillFile& m_bytes;
    u64 m_start;
};

class HoldingSink final : public EntrySink {
public:
    HoldingSink(SpillFile& bytes, const std::function<void(u64)>& approve)
        : m_bytes(bytes), m_approve(approve), m_start(bytes.size()) {}

    void write(Bytes data) override {
        m_approve(data.size());
        m_bytes.append(data);
    }
    bool canRestart() const override { return true; }
    void restart() override { m_start = m_bytes.size(); }
    u64 start() const { return m_start; }

private:
    SpillFile& m_bytes;
    const std::function<void(u64)>& m_approve;
    u64 m_start;
};

} // namespace

std::optional<Error> EntryCopies::add(EntryReader& reader, EntryId id, std::string path,
                                      const std::function<void(u64)>& approve) {
    HoldingSink sink(m_bytes, approve);
    std::optional<Error> error = reader.read(id, sink);
    if (!error) {
        auto file = std::make_shared<EntryCopy>(path, m_bytes, sink.start());
        m_files.emplace(std::move(path), std::move(file));
    }
    return error;
}

std::shared_ptr<InputFile> EntryCopies::open(const std::string& path) const {
    const auto found = m_files.find(path);
    if (found == m_files.end())
        fail({.kind = ErrorKind::CannotOpen, .file = path, .systemCode = ENOENT});
    return found->second;
}

std::vector<std::string> EntryCopies::list(const std::string& /*folder*/) const {
    std::vector<std::string> names;
    names.reserve(m_files.size());
    for (const auto& [path, file] : m_files)
        names.emplace_back(fileNameOf(path));
    return names;
}

} // namespace rarebit
