#include "core/checksum/crc.h"
#include "core/format/header_reader.h"
#include "core/repair/recovery_record.h"

#include <algorithm>

// The recovery record of RAR 2 and 3: a checksum for each sector, and the XOR of every group of sectors.
namespace rarebit {
namespace {

constexpr u64 sectorSize = 512;

u16 sectorChecksum(Bytes sector) {
    return static_cast<u16>(~crc32(sector));
}

/// Whole sectors, in pieces that the compiler makes vectors of.
void xorInto(MutableBytes sums, Bytes sectors) {
    using Piece = u64 __attribute__((vector_size(16)));
    for (size_t i = 0; i < sectors.size(); i += sizeof(Piece))
        store(&sums[i], load<Piece>(&sums[i]) ^ load<Piece>(&sectors[i]));
}

class SectorRecord {
public:
    SectorRecord(const InputFile& file, const RecoveryLocation& location, u64 origin)
        : m_file(file), m_location(location), m_origin(origin) {}

    bool fits() const {
        const SectorParity& parity = m_location.parity;
        return m_origin < m_location.headerOffset && parity.paritySectors >= 1 &&
               parity.sectors == divideRoundingUp(m_location.headerOffset - m_origin, sectorSize) &&
               m_location.dataSize == u64{2} * parity.sectors + sectorSize * parity.paritySectors &&
               saturatingAdd(m_location.dataOffset, m_location.dataSize) <= m_file.size();
    }

    /// Of the first sectors, how many match their checksums.
    size_t agreement() {
        const u64 count = std::min<u64>(m_location.parity.sectors, 64);
        readSectors(0, count);
        size_t matching = 0;
        for (u64 i = 0; i < count; ++i)
            matching += isSound(i) ? 1U : 0U;
        return matching;
    }

    RecordFindings mend(JobControl& control, const Patcher& patch) {
        constexpr u64 groupsAtOnce = 2048;
        RecordFindings findings{.capacity = m_location.parity.paritySectors};
        for (u64 first = 0; first < findings.capacity; first += groupsAtOnce)
            mendGroups(first, std::min(groupsAtOnce, findings.capacity - first), control, patch, findings);
        return findings;
    }

private:
    struct Group {
        u64 suspects = 0;
        u64 lastSuspect = 0;
    };

    /// The last sector is filled up with zeros, not with the record that follows it.
    void readSectors(u64 first, u64 count) {
        const u64 offset = m_origin + first * sectorSize;
        m_sectors.assign(count * sectorSize, 0);
        m_file.read(offset, MutableBytes(m_sectors).first(
                                std::min(m_sectors.size(), m_location.headerOffset - offset)));
        m_checksums.resize(2 * count);
        m_file.read(m_location.dataOffset + 2 * first, m_checksums);
    }

    MutableBytes sector(u64 index) { return MutableBytes(m_sectors).subspan(index * sectorSize, sectorSize); }
    bool isSound(u64 index) {
        return checksumHolds(load<u16>(&m_checksums[2 * index]), sectorChecksum(sector(index)));
    }

    void mendGroups(u64 firstGroup, u64 count, JobControl& control, const Patcher& patch,
                    RecordFindings& findings) {
        const u64 sectors = m_location.parity.sectors;
        // The XOR of a group's parity and all its sectors: zero if all is well, else the damage.
        std::vector<u8> differences(count * sectorSize);
        m_file.read(m_location.dataOffset + 2 * sectors + firstGroup * sectorSize, differences);
        std::vector<Group> groups(count);
        for (u64 first = firstGroup; first < sectors; first += findings.capacity) {
            control.checkpoint();
            const u64 present = std::min(count, sectors - first);
            readSectors(first, present);
            xorInto(differences, m_sectors);
            for (u64 i = 0; i < present; ++i) {
                if (!isSound(i))
                    groups[i] = {groups[i].suspects + 1, first + i};
            }
            control.advance(present * sectorSize);
        }
        for (u64 i = 0; i < count; ++i) {
            const Bytes difference = Bytes(differences).subspan(i * sectorSize, sectorSize);
            const bool balanced = std::ranges::count(difference, 0) == sectorSize;
            if (balanced != (groups[i].suspects == 0))
                findings.recordIntact = false;
            if (balanced)
                continue;
            findings.damagedBlocks += groups[i].suspects;
            if (groups[i].suspects == 1 && mendSector(groups[i].lastSuspect, difference, patch))
                ++findings.mendedBlocks;
        }
    }

    bool mendSector(u64 index, Bytes difference, const Patcher& patch) {
        readSectors(index, 1);
        xorInto(m_sectors, difference);
        if (!isSound(0))
            return false;
        const u64 offset = m_origin + index * sectorSize;
        patch(offset, sector(0).first(std::min(sectorSize, m_location.headerOffset - offset)));
        return true;
    }

    const InputFile& m_file;
    RecoveryLocation m_location;
    u64 m_origin;
    std::vector<u8> m_sectors;
    std::vector<u8> m_checksums;
};

/// For when damage kept the scan from reaching the record. The last one in the file is the archive's own.
std::optional<RecoveryLocation> searchForRecord(const std::shared_ptr<InputFile>& file,
                                                const JobControl& control) {
    BufferedInput input(file);
    const std::unique_ptr<HeaderReader> reader = makeRar4Reader(input);
    std::optional<RecoveryLocation> location;
    Header header;
    forEachOccurrence(*file, 0, "Protect", control, [&](u64 marker) {
        for (const u64 back : {18U, 34U, 42U}) {
            if (marker >= back && reader->mayStartHeader(marker - back) != (back == 18) &&
                reader->read(marker - back, header) == ReadResult::Valid &&
                header.kind == HeaderKind::RecoveryRecord)
                location = {header.offset, header.entry.dataOffset, header.entry.packedSize, header.parity};
        }
        control.checkpoint();
    });
    return location;
}

} // namespace

std::optional<RecordFindings> mendBySectorParity(const std::shared_ptr<InputFile>& file,
                                                 const RecordHint& hint, JobControl& control,
                                                 const Patcher& patch) {
    const std::optional<RecoveryLocation> location =
        hint.location ? hint.location : searchForRecord(file, control);
    if (!location)
        return std::nullopt;
    // Whether a self-extractor's sectors count from the file or from the signature is not documented.
    SectorRecord fromFile(*file, *location, 0);
    SectorRecord fromSignature(*file, *location, hint.signatureOffset);
    if (fromSignature.fits() && (!fromFile.fits() || fromSignature.agreement() > fromFile.agreement()))
        return fromSignature.mend(control, patch);
    return fromFile.fits() ? std::optional(fromFile.mend(control, patch)) : std::nullopt;
}

} // namespace rarebit
