#include "core/base/limits.h"
#include "core/checksum/crc.h"
#include "core/repair/erasure_solver.h"
#include "core/repair/recovery_record.h"

#include <algorithm>
#include <map>

// RAR 5's recovery record: chunks that each hold one strip of one parity slice, and that strip's checksums.
namespace rarebit {
namespace {

constexpr u64 fixedChunkHeader = 0x40;
constexpr u64 usualStripSize = 64 * KiB;

struct Geometry {
    u64 protectedSize = 0;
    u64 sliceSize = 0;
    u64 parityStride = 0; ///< What all chunks of one parity slice take up.
    u64 headerSize = 0;
    u64 dataSlices = 0;
    u64 paritySlices = 0;

    u64 stripSize() const { return parityStride == headerSize + sliceSize ? sliceSize : usualStripSize; }
    u64 stripCount() const { return divideRoundingUp(sliceSize, stripSize()); }
    u64 stripLength(u64 strip) const { return std::min(stripSize(), sliceSize - strip * stripSize()); }
    auto operator<=>(const Geometry&) const = default;
};

struct Chunk {
    u64 offset = 0;
    u64 parityNumber = 0;
    u64 paritySize = 0;
};

u64 sliceChecksum(Bytes data) {
    return ~crc64(data, ~u64{0});
}

class ChunkFinder {
public:
    explicit ChunkFinder(const InputFile& file)
        : m_file(file), m_checksumBudget(4 * file.size() + 16 * MiB) {}

    void consider(u64 offset) {
        constexpr u64 largestChunk = 4 * MiB;
        std::array<u8, fixedChunkHeader> header{};
        if (offset < m_endOfLast || m_file.read(offset, header).size() < header.size())
            return;
        const u64 size = load<u32>(&header[0x0C]);
        const u64 number = load<u16>(&header[0x3E]);
        const Geometry geometry{load<u64>(&header[0x22]), load<u64>(&header[0x2A]), load<u64>(&header[0x32]),
                                load<u32>(&header[0x10]), load<u16>(&header[0x3A]), load<u16>(&header[0x3C])};
        // The budget keeps overlapping false chunks from having the file checksummed over and over.
        if (!isPlausible(geometry, offset) || number >= geometry.paritySlices ||
            size <= geometry.headerSize ||
            size > std::min({largestChunk, m_file.size() - offset, m_checksumBudget}))
            return;
        m_checksumBudget -= size;
        m_bytes.resize(size - 0x0C);
        if (!checksumHolds(load<u64>(&header[4]), crc64(m_file.read(offset + 0x0C, m_bytes))))
            return;
        // An archive stored inside this one has chunks too, but the archive's own come last.
        if (geometry != m_geometry)
            m_chunks.clear();
        m_geometry = geometry;
        m_chunks.push_back({offset, number, size - geometry.headerSize});
        m_endOfLast = offset + size;
    }

    const Geometry& geometry() const { return m_geometry; }
    const std::vector<Chunk>& chunks() const { return m_chunks; }

private:
    bool isPlausible(const Geometry& shape, u64 offset) const {
        return shape.dataSlices >= 1 && shape.dataSlices + shape.paritySlices <= 65535 &&
               shape.headerSize >= fixedChunkHeader + 8 * shape.dataSlices && shape.protectedSize <= offset &&
               shape.sliceSize >= 2 && shape.sliceSize % 2 == 0 && shape.sliceSize <= m_file.size() &&
               shape.parityStride <= m_file.size() &&
               divideRoundingUp(shape.protectedSize, shape.sliceSize) == shape.dataSlices &&
               shape.parityStride == shape.sliceSize + shape.stripCount() * shape.headerSize;
    }

    const InputFile& m_file;
    u64 m_checksumBudget;
    u64 m_endOfLast = 0;
    std::vector<u8> m_bytes;
    Geometry m_geometry;
    std::vector<Chunk> m_chunks;
};

class StripMender {
public:
    StripMender(const InputFile& file, const Geometry& geometry, u64 origin, JobControl& control)
        : m_file(file), m_geometry(geometry), m_origin(origin), m_control(control) {}

    /// A chunk's strip follows from its place, not from counting chunks: some may be lost.
    std::map<u64, std::vector<Chunk>> byStrip(const std::vector<Chunk>& chunks) const {
        const u64 step = m_geometry.headerSize + m_geometry.stripSize();
        std::map<u64, std::vector<Chunk>> strips;
        for (const Chunk& chunk : chunks) {
            const u64 rowStart =
                m_origin + m_geometry.protectedSize + chunk.parityNumber * m_geometry.parityStride;
            const u64 strip = m_geometry.stripCount() == 1 ? 0 : (chunk.offset + step / 2 - rowStart) / step;
            if (strip >= m_geometry.stripCount() || chunk.paritySize != m_geometry.stripLength(strip))
                continue;
            std::vector<Chunk>& ofStrip = strips[strip];
            if (ofStrip.empty() || ofStrip.back().parityNumber < chunk.parityNumber)
                ofStrip.push_back(chunk);
        }
        return strips;
    }

    std::vector<size_t> findDamage(u64 strip, const Chunk& chunk) {
        m_strip = strip;
        m_checksums.resize(8 * m_geometry.dataSlices);
        m_file.read(chunk.offset + fixedChunkHeader, m_checksums);
        std::vector<size_t> damaged;
        for (size_t slice = 0; slice < m_geometry.dataSlices; ++slice) {
            m_control.checkpoint();
            if (!verified(slice, readPiece(slice)))
                damaged.push_back(slice);
        }
        return damaged;
    }

    /// For the strip that findDamage() has just looked at. Returns how many pieces were mended.
    u64 mend(const std::vector<size_t>& damaged, std::span<const Chunk> chunks, const Patcher& patch) {
        std::vector<size_t> parityNumbers;
        for (const Chunk& chunk : chunks.first(damaged.size()))
            parityNumbers.push_back(chunk.parityNumber);
        ErasureSolver solver =
            ErasureSolver::forRar5(m_geometry.dataSlices, parityNumbers, damaged, m_control);
        solver.startStrip(m_geometry.stripLength(m_strip));
        for (size_t slice = 0; slice < m_geometry.dataSlices; ++slice) {
            if (!std::ranges::binary_search(damaged, slice))
                solver.add(slice, verified(slice, readPiece(slice)).value_or(Bytes()));
        }
        for (const Chunk& chunk : chunks.first(damaged.size())) {
            m_piece.resize(chunk.paritySize);
            solver.add(m_geometry.dataSlices + chunk.parityNumber,
                       m_file.read(chunk.offset + m_geometry.headerSize, m_piece));
        }
        u64 mended = 0;
        for (size_t i = 0; i < damaged.size(); ++i) {
            if (const std::optional<Bytes> piece = verified(damaged[i], solver.solve(i))) {
                patch(m_origin + startOf(damaged[i]), *piece);
                ++mended;
            }
        }
        return mended;
    }

private:
    u64 startOf(size_t slice) const {
        return slice * m_geometry.sliceSize + m_strip * m_geometry.stripSize();
    }

    Bytes readPiece(size_t slice) {
        m_piece.resize(m_geometry.stripLength(m_strip));
        return m_file.read(m_origin + startOf(slice), m_piece);
    }

    /// The start of `bytes` that the slice's checksum covers, if it matches. Before RAR 7, an odd last
    /// piece took in one more byte of the file.
    std::optional<Bytes> verified(size_t slice, Bytes bytes) const {
        const u64 length =
            std::min(m_geometry.stripLength(m_strip),
                     m_geometry.protectedSize - std::min(m_geometry.protectedSize, startOf(slice)));
        for (const u64 covered : {length, length + length % 2}) {
            if (covered <= bytes.size() &&
                load<u64>(&m_checksums[8 * slice]) == sliceChecksum(bytes.first(covered)))
                return bytes.first(covered);
        }
        return std::nullopt;
    }

    const InputFile& m_file;
    Geometry m_geometry;
    u64 m_origin;
    JobControl& m_control;
    u64 m_strip = 0;
    std::vector<u8> m_checksums;
    std::vector<u8> m_piece;
};

} // namespace

std::optional<RecordFindings> mendByRar5Record(const InputFile& file, const RecordHint& hint,
                                               JobControl& control, const Patcher& patch) {
    constexpr u64 largestRecordHeader = 512;
    ChunkFinder finder(file);
    forEachOccurrence(file, hint.location ? hint.location->dataOffset : 0, "{RB}", control,
                      [&](u64 offset) { finder.consider(offset); });
    if (finder.chunks().empty())
        return std::nullopt;
    const Geometry& geometry = finder.geometry();

    // Whether a self-extractor's slices count from the file or from the signature is not documented;
    // but the record follows directly on what it protects.
    const Chunk& first = finder.chunks().front();
    const u64 dataStart =
        hint.location ? hint.location->dataOffset : first.offset - first.parityNumber * geometry.parityStride;
    const bool fromSignature =
        dataStart - (hint.signatureOffset + geometry.protectedSize) <= largestRecordHeader;
    StripMender mender(file, geometry, fromSignature ? hint.signatureOffset : 0, control);

    RecordFindings findings{.capacity = geometry.paritySlices,
                            .recordIntact =
                                finder.chunks().size() == geometry.paritySlices * geometry.stripCount()};
    for (const auto& [strip, chunks] : mender.byStrip(finder.chunks())) {
        const std::vector<size_t> damaged = mender.findDamage(strip, chunks.front());
        findings.damagedBlocks += damaged.size();
        if (!damaged.empty() && damaged.size() <= std::min({chunks.size(), limits::repairedSlices,
                                                            64 * MiB / geometry.stripLength(strip)}))
            findings.mendedBlocks += mender.mend(damaged, chunks, patch);
        control.advance(geometry.protectedSize / geometry.stripCount());
    }
    return findings;
}

} // namespace rarebit
