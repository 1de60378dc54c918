#include "app/unrar/paused_set.h"

#include "core/archive/volumes/joined_pieces.h"
#include "core/archive/volumes/piped_input.h"
#include "core/base/file_status.h"

#include <algorithm>

namespace rarebit::unrar {

PausedSet::PausedSet(const std::string& path, Start from, OpenOptions options, Job& job)
    : m_options(std::move(options)), m_control(job.control) {
    const std::shared_ptr<const Storage> disk = drainIfPiped(m_options.storage, path, job.control);
    m_options.storage = m_gate = std::make_shared<VolumeGate>(disk);
    m_gate->admit(path);
    for (const CutPiece& piece : piecesOf(*disk, path))
        m_gate->admit(piece.path);
    scan(path, job);
    if (const Volume start = m_archive->info().volumes.front(); from == Start::AtFirstVolume &&
                                                                start.state != Volume::State::Present &&
                                                                FileIdentity::of(start.path)) {
        m_gate->shutOutAll();
        m_gate->admit(start.path);
        scan(start.path, job);
    }
    const std::vector<Volume>& volumes = m_archive->info().volumes;
    const auto first = std::ranges::find(volumes, Volume::State::Present, &Volume::state);
    m_next = static_cast<size_t>(first - volumes.begin()) + 1;
}

void PausedSet::scan(const std::string& path, Job& job) {
    m_gate->setScanning(true);
    const std::optional<Error> error = faultOf([&] { m_archive = openArchive(path, m_options, job); });
    m_gate->setScanning(false);
    if (error && !m_archive)
        fail(*error);
}

bool PausedSet::openNext(const Prompt& prompt) {
    for (bool isFirstTry = true; !m_hasEnded && m_next < archive()->info().volumes.size();
         isFirstTry = false) {
        const std::string path = archive()->info().volumes[m_next].path;
        m_hasEnded = !prompt(path, isFirstTry);
        m_control.checkpoint();
        if (m_hasEnded)
            break;
        m_gate->admit(path);
        Questions nobody;
        Job job(m_control, nobody);
        scan(std::string(m_archive->info().path), job);
        const std::vector<Volume>& volumes = m_archive->info().volumes;
        if (m_next < volumes.size() && volumes[m_next].state == Volume::State::Present) {
            ++m_next;
            return true;
        }
    }
    return false;
}

} // namespace rarebit::unrar
