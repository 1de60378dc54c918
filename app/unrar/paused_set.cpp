#include "app/unrar/paused_set.h"

#include "core/archive/volumes/joined_pieces.h"
#include "core/archive/volumes/piped_input.h"

#include <algorithm>
#include <cerrno>

namespace rarebit::unrar {

/// Files count as missing until they are admitted.
class PausedSet::Gate final : public Storage {
public:
    explicit Gate(std::shared_ptr<const Storage> disk) : m_disk(std::move(disk)) {}

    std::shared_ptr<InputFile> open(const std::string& path) const override {
        if (!admitted.contains(path))
            fail({.kind = ErrorKind::CannotOpen, .file = path, .systemCode = ENOENT});
        return m_disk->open(path);
    }
    std::vector<std::string> list(const std::string& folder) const override { return m_disk->list(folder); }

    std::set<std::string> admitted;

private:
    std::shared_ptr<const Storage> m_disk;
};

PausedSet::PausedSet(const std::string& path, Start from, OpenOptions options, Job& job)
    : m_control(job.control) {
    const auto held = std::make_shared<HeldFiles>();
    const std::shared_ptr<const Storage> disk =
        drainIfPiped(namesAPipe(path) ? options.storage : held, path, job.control);
    options.storage = m_gate = std::make_shared<Gate>(disk);
    m_gate->admitted = {path};
    for (const CutPiece& piece : piecesOf(*disk, path))
        m_gate->admitted.insert(piece.path);
    std::shared_ptr<const Archive> first = openArchive(path, options, job);
    if (const Volume& start = first->info().volumes.front(); from == Start::AtFirstVolume &&
                                                             start.state != Volume::State::Present &&
                                                             FileIdentity::of(start.path)) {
        const std::string startPath = start.path;
        m_gate->admitted = {startPath};
        first = openArchive(startPath, options, job);
    }
    const std::vector<Volume>& volumes = first->info().volumes;
    m_next = static_cast<size_t>(std::ranges::find(volumes, Volume::State::Present, &Volume::state) -
                                 volumes.begin()) +
             1;
    m_growing = std::make_unique<GrowingArchive>(std::move(first), std::move(options), held);
}

bool PausedSet::openNext(const Prompt& prompt) {
    for (bool isFirstTry = true; !m_hasEnded && m_next < archive()->info().volumes.size();
         isFirstTry = false) {
        const std::string path = archive()->info().volumes[m_next].path;
        m_hasEnded = !prompt(path, isFirstTry);
        m_control.checkpoint();
        if (m_hasEnded)
            break;
        m_gate->admitted.insert(path);
        const std::shared_ptr<const Archive> grown = m_growing->scanAgain(m_control);
        const std::vector<Volume>& volumes = grown->info().volumes;
        if (m_next < volumes.size() && volumes[m_next].state == Volume::State::Present) {
            ++m_next;
            return true;
        }
    }
    return false;
}

} // namespace rarebit::unrar
