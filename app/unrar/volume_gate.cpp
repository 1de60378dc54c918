#include "app/unrar/volume_gate.h"

#include "core/base/error.h"

#include <algorithm>
#include <cerrno>

namespace rarebit::unrar {
namespace {

/// Headers beyond this are read from the disk again.
constexpr u64 mostBytesSeen = 256 * MiB;

} // namespace

class VolumeGate::ScannedFile final : public InputFile {
public:
    ScannedFile(const VolumeGate& gate, const std::string& path, std::shared_ptr<Seen> seen)
        : InputFile(path, seen->size), m_gate(gate), m_seen(std::move(seen)) {}

    size_t readSome(u64 offset, MutableBytes buffer) const override {
        if (const auto piece = m_seen->pieces.find(offset); piece != m_seen->pieces.end()) {
            const size_t count = std::min(buffer.size(), piece->second.size());
            std::copy_n(piece->second.begin(), count, buffer.begin());
            if (count == buffer.size() || offset + count == size())
                return count;
        }
        const size_t count = m_gate.m_disk->open(path())->readSome(offset, buffer);
        if (m_gate.m_isScanning && m_gate.m_bytesSeen + count <= mostBytesSeen) {
            m_seen->pieces[offset].assign(buffer.data(), buffer.data() + count);
            m_gate.m_bytesSeen += count;
        }
        return count;
    }

private:
    const VolumeGate& m_gate;
    std::shared_ptr<Seen> m_seen;
};

void VolumeGate::admit(const std::string& path) {
    m_admitted.insert(path);
    m_seen.erase(path);
}

std::shared_ptr<InputFile> VolumeGate::open(const std::string& path) const {
    if (!m_admitted.contains(path))
        fail({.kind = ErrorKind::CannotOpen, .file = path, .systemCode = ENOENT});
    if (!m_isScanning)
        return m_disk->open(path);
    if (!m_seen.contains(path))
        m_seen.emplace(path, std::make_shared<Seen>(Seen{m_disk->open(path)->size()}));
    return std::make_shared<ScannedFile>(*this, path, m_seen.at(path));
}

std::vector<std::string> VolumeGate::list(const std::string& folder) const {
    std::vector<std::string> names = m_disk->list(folder);
    for (const auto& [path, seen] : m_seen)
        names.emplace_back(fileNameOf(path));
    std::ranges::sort(names);
    names.erase(std::unique(names.begin(), names.end()), names.end());
    return names;
}

} // namespace rarebit::unrar
