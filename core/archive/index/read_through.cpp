#include "core/archive/index/read_through.h"

#include "core/base/stopwatch.h"

#include <algorithm>

namespace rarebit {
namespace {

using namespace std::chrono_literals;

/// Bytes in a nanosecond.
constexpr double decodingRate = 0.8;
constexpr double slowestCacheRate = 1.5;

} // namespace

ReadThrough::~ReadThrough() {
    if (!m_shownVolume.empty())
        m_control.restartProgress();
}

Header* ReadThrough::next(VolumeWalker& walker) {
    if (!m_options.isAboutToBeRead)
        return walker.next();
    Header* header = nullptr;
    if (std::exchange(m_isAboutToJump, false))
        m_lastJumps = {timeOf([&] { header = walker.next(); }), m_lastJumps[0]};
    else
        header = walker.next();
    // Across less, the walker reads on by itself.
    if (header == nullptr || header->kind != HeaderKind::File || header->entry.packedSize <= 4 * KiB)
        return header;
    const InputFile& file = walker.file();
    // Once most of it is in the cache, nobody else could find that out.
    if (std::ranges::min(m_lastJumps) > 4ms)
        file.noteSlowSeeks();
    const u64 offset = std::min(header->entry.dataOffset, file.size());
    const u64 size = std::min(header->entry.packedSize, file.size() - offset);
    // A bad sector is for whoever reads that entry.
    m_isAboutToJump = !isWorthReading(*header, size) || faultOf([&] { read(file, offset, size); });
    return header;
}

/// What has been read now is decoded while the disk rests. That must cost less than the jump that it saves.
bool ReadThrough::isWorthReading(const Header& header, u64 size) {
    const Entry& entry = header.entry;
    const Duration jump = std::ranges::min(m_lastJumps);
    const u64 decoded = entry.splitBefore || entry.splitAfter ? size : std::max(size, entry.size);
    if (jump < 50us || static_cast<double>(decoded) > decodingRate * static_cast<double>(jump.count()) ||
        !m_options.isAboutToBeRead(header.name))
        return false;
    const u64 room = m_room ? *m_room : spareMemory() / 2;
    m_room = room - (size <= room ? size : 0);
    return size <= room;
}

void ReadThrough::read(const InputFile& file, u64 offset, u64 size) {
    m_buffer.resize(256 * KiB);
    for (const u64 end = offset + size; offset < end; offset += m_buffer.size()) {
        m_control.checkpoint();
        const MutableBytes piece = MutableBytes(m_buffer).first(std::min(m_buffer.size(), end - offset));
        m_readingTime += timeOf([&] { file.read(offset, piece); });
        m_bytesRead += piece.size();
        if (m_bytesRead >= 2 * MiB)
            review(file, offset, piece);
    }
}

void ReadThrough::review(const InputFile& file, u64 offset, MutableBytes lastPiece) {
    const auto rateOf = [](u64 bytes, Duration time) {
        return static_cast<double>(bytes) / static_cast<double>(std::max(time, 1ns).count());
    };
    const double rate = rateOf(std::exchange(m_bytesRead, 0), std::exchange(m_readingTime, {}));
    if (rate > slowestCacheRate) {
        m_lastJumps = {};
        return;
    }
    const bool isCached = rateOf(lastPiece.size(), timeOf([&] { file.read(offset, lastPiece); })) > 2 * rate;
    m_cacheMisses = isCached ? 0 : m_cacheMisses + 1;
    if (m_cacheMisses == 3)
        m_room = 0;
    showProgress(file, offset);
}

void ReadThrough::showProgress(const InputFile& file, u64 offset) {
    if (m_shownVolume != file.path()) {
        m_shownVolume = file.path();
        m_shownOffset = 0;
        m_control.restartProgress();
        m_control.addWork(file.size());
    }
    m_control.advance(offset - std::exchange(m_shownOffset, offset));
}

} // namespace rarebit
