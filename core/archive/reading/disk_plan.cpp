#include "core/archive/reading/disk_plan.h"

#include "core/base/stopwatch.h"

#include <algorithm>

namespace rarebit {
namespace {

/// Before an entry's data, so that its header can be confirmed on the way.
u64 withHeader(u64 dataOffset) {
    return dataOffset - std::min(dataOffset, 4 * KiB);
}

} // namespace

DiskPlan::DiskPlan(const Archive& archive, const std::vector<bool>& needed) : m_archive(archive) {
    for (EntryId id = 0; id < archive.size(); ++id) {
        const Entry& entry = archive.entry(id);
        if (!needed[id] || entry.splitBefore)
            continue;
        Part only;
        for (const Part& part : partsOf(entry, only))
            add(part.volume, part.offset, part.size);
    }
}

void DiskPlan::add(u32 volume, u64 offset, u64 size) {
    const u64 end = std::min(saturatingAdd(offset, size), m_archive.info().volumes[volume].size);
    u64 start = withHeader(offset);
    if (!m_pieces.empty() && m_pieces.back().volume == volume &&
        start <= m_pieces.back().offset + m_pieces.back().size + pieceSize) {
        if (end <= m_pieces.back().offset + m_pieces.back().size)
            return;
        start = m_pieces.back().offset;
        m_pieces.pop_back();
    }
    for (; start < end; start += pieceSize)
        m_pieces.push_back({volume, start, std::min(pieceSize, end - start)});
}

size_t DiskPlan::pieceFrom(u32 volume, u64 offset) const {
    const auto piece =
        std::ranges::upper_bound(m_pieces, std::pair(volume, offset), {}, [](const Piece& each) {
            return std::pair(each.volume, each.offset + each.size);
        });
    return static_cast<size_t>(piece - m_pieces.begin());
}

size_t DiskPlan::firstPieceOf(const Entry& entry) const {
    return pieceFrom(entry.volume, withHeader(entry.dataOffset));
}

bool DiskPlan::probeForSlowSeeks(const JobControl& control) const {
    using namespace std::chrono_literals;
    constexpr size_t mostSamples = 32;
    // Beyond what the system reads ahead, but near enough for the drive to pass over.
    constexpr u64 shortStep = 256 * KiB;
    VolumeOpener volumes(m_archive.storage(), m_archive.info().volumes);
    const size_t samples = std::min(mostSamples, m_pieces.size() / 2);
    int slowSeeks = 0;
    int quickSeeks = 0;
    bool isSlow = false;
    // Two of three decide. From the end, which a scan leaves uncached if anything.
    for (size_t sample = samples; sample > 0 && quickSeeks < 2 && !isSlow; --sample) {
        control.checkpoint();
        const Piece& piece = m_pieces[(2 * sample - 1) * m_pieces.size() / (2 * samples)];
        // Whoever reads there will meet the same fault.
        faultOf([&] {
            const InputFile& file = volumes.open(piece.volume);
            isSlow = file.hasSlowSeeks();
            std::array<u8, 1> byte{};
            const u64 middle = piece.offset + piece.size / 2;
            const auto jump = isSlow ? 0ns : timeOf([&] { file.read(middle, byte); });
            if (jump < 300us)
                return;
            const auto step = timeOf([&] { file.read(middle + shortStep, byte); });
            ++(jump > step + 3ms ? slowSeeks : quickSeeks);
            isSlow = slowSeeks == 2;
            if (isSlow)
                file.noteSlowSeeks();
        });
    }
    return isSlow;
}

} // namespace rarebit
