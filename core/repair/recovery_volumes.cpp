#include "core/repair/recovery_volumes.h"

#include "core/base/limits.h"
#include "core/checksum/crc.h"
#include "core/format/field_reader.h"
#include "core/format/signature.h"
#include "core/repair/erasure_solver.h"
#include "core/text/utf8.h"

#include <charconv>
#include <ranges>

namespace rarebit {
namespace {

constexpr size_t tableRowSize = 12;
constexpr size_t rar3TrailerSize = 7;

/// The three numbers of RAR 3.00's name.partD_R_K.rev.
std::optional<std::array<size_t, 3>> countsInName(std::string_view path) {
    std::string_view rest = path.substr(0, path.rfind('.'));
    std::array<size_t, 3> counts{};
    for (size_t i = counts.size(); i-- > 0;) {
        const size_t start = rest.find_last_not_of("0123456789") + 1;
        if (std::from_chars(rest.data() + start, rest.data() + rest.size(), counts[i]).ec != std::errc() ||
            (i > 0 && (start == 0 || rest[start - 1] != '_')))
            return std::nullopt;
        rest = rest.substr(0, start == 0 ? 0 : start - 1);
    }
    return counts;
}

} // namespace

u32 crc32OfRange(const InputFile& file, u64 start, u64 end, const JobControl& control) {
    std::vector<u8> buffer(256 * KiB);
    u32 crc = 0;
    for (u64 offset = start; offset < std::min(end, file.size()); offset += buffer.size()) {
        control.checkpoint();
        crc =
            crc32(file.read(offset, MutableBytes(buffer).first(std::min(buffer.size(), end - offset))), crc);
    }
    return crc;
}

std::vector<std::string> RecoveryVolumes::pathsFor(const Storage& storage, const VolumeNames& names) {
    const std::string folder(folderOf(names.pathOf(0)));
    const std::string prefix = foldCase(names.prefix());
    std::vector<std::string> paths;
    for (const std::string& name : storage.list(folder)) {
        const std::string lower = foldCase(name);
        const size_t counterEnd = lower.find_first_not_of("0123456789_", prefix.size());
        const std::string rest = lower.substr(std::min(counterEnd, lower.size()));
        if (lower.starts_with(prefix) && (rest == ".rev" || rest == foldCase(names.suffix()) + ".rev"))
            paths.push_back(folder + name);
    }
    std::ranges::sort(paths);
    return paths;
}

RecoveryVolumes::RecoveryVolumes(const Storage& storage, const std::vector<std::string>& paths,
                                 JobControl& control)
    : m_storage(storage), m_control(control) {
    std::map<Shape, std::map<size_t, std::string>> sets;
    for (const std::string& path : paths) {
        const std::shared_ptr<InputFile> file = storage.open(path);
        std::array<u8, recoveryVolumeSignature.size()> start{};
        if (const Parsed parsed =
                asText(file->read(0, start)) == recoveryVolumeSignature ? parseRar5(*file) : parseRar3(*file))
            sets[parsed->first].emplace(parsed->second, path);
        else
            m_damaged.push_back(path);
    }
    for (auto& [shape, usable] : sets) {
        if (usable.size() > m_usable.size()) {
            m_shape = shape;
            m_usable = std::move(usable);
        }
    }
}

RecoveryVolumes::Parsed RecoveryVolumes::parseRar5(const InputFile& file) const {
    std::vector<u8> bytes(std::min(file.size(), 1 * MiB + 16));
    FieldReader outer(file.read(0, bytes));
    outer.bytes(recoveryVolumeSignature.size());
    const auto headerCrc = outer.fixed<u32>();
    const u64 headerSize = outer.fixed<u32>();
    FieldReader fields(outer.bytes(headerSize));
    if (outer.ranOut() || !checksumHolds(headerCrc, crc32(Bytes(bytes).subspan(12, 4 + headerSize))) ||
        fields.fixed<u8>() != 1)
        return std::nullopt;
    Shape shape{.parityOffset = 16 + headerSize, .paritySize = file.size() - 16 - headerSize};
    shape.dataVolumes = fields.fixed<u16>();
    shape.recoveryVolumes = fields.fixed<u16>();
    const size_t number = fields.fixed<u16>() - shape.dataVolumes;
    const auto parityCrc = fields.fixed<u32>();
    const Bytes table = fields.bytes(tableRowSize * shape.dataVolumes);
    shape.table.assign(table.begin(), table.end());
    if (table.empty() || number >= shape.recoveryVolumes ||
        shape.dataVolumes + shape.recoveryVolumes > 65535 ||
        !checksumHolds(parityCrc, crc32OfRange(file, shape.parityOffset, file.size(), m_control)))
        return std::nullopt;
    return std::pair(std::move(shape), number);
}

RecoveryVolumes::Parsed RecoveryVolumes::parseRar3(const InputFile& file) const {
    std::array<u8, rar3TrailerSize> trailer{};
    if (file.size() <= trailer.size())
        return std::nullopt;
    file.read(file.size() - trailer.size(), trailer);
    const bool hasTrailer =
        checksumHolds(load<u32>(&trailer[3]), crc32OfRange(file, 0, file.size() - 4, m_control));
    const auto counts = hasTrailer ? std::array<size_t, 3>{trailer[0] + 1U, trailer[1] + 1U, trailer[2] + 1U}
                                   : countsInName(file.path()).value_or(std::array<size_t, 3>{});
    const auto [data, recovery, ordinal] = counts;
    if (data == 0 || ordinal == 0 || ordinal > recovery || saturatingAdd(data, recovery) > 255)
        return std::nullopt;
    return std::pair(Shape{.dataVolumes = data,
                           .recoveryVolumes = recovery,
                           .paritySize = file.size(),
                           .hasTrailer = hasTrailer},
                     ordinal - 1);
}

u64 RecoveryVolumes::volumeSize(size_t number) const {
    return knowsVolumes() ? load<u64>(&m_shape.table[tableRowSize * number]) : m_shape.paritySize;
}

bool RecoveryVolumes::isVolumeSound(size_t number, const InputFile& file) const {
    return file.size() == volumeSize(number) && crc32OfRange(file, 0, file.size(), m_control) ==
                                                    load<u32>(&m_shape.table[tableRowSize * number + 8]);
}

std::vector<std::string> RecoveryVolumes::usablePaths() const {
    std::vector<std::string> paths;
    paths.reserve(m_usable.size());
    for (const auto& [number, path] : m_usable)
        paths.push_back(path);
    return paths;
}

bool RecoveryVolumes::wereMadeFor(size_t volumeCount, const Opener& openVolume) const {
    if (m_usable.empty() || volumeCount != dataVolumes())
        return false;
    if (knowsVolumes())
        return std::ranges::all_of(std::views::iota(size_t{0}, volumeCount),
                                   [&](size_t number) { return isVolumeSound(number, *openVolume(number)); });
    // Every file of the set takes part in rebuilding one.
    const std::shared_ptr<InputFile> first = openVolume(0);
    const u64 meaningful = m_shape.paritySize - (m_shape.hasTrailer ? rar3TrailerSize : 0);
    bool matches = first->size() <= m_shape.paritySize;
    rebuild({0}, openVolume, [&](size_t /*number*/, u64 offset, Bytes rebuilt) {
        std::vector<u8> real(std::min(rebuilt.size(), meaningful - std::min(meaningful, offset)));
        first->read(offset, real);
        matches = matches && std::ranges::equal(real, rebuilt.first(real.size()));
    });
    return matches;
}

void RecoveryVolumes::rebuild(const std::vector<size_t>& lost, const Opener& openVolume,
                              const Writer& write) const {
    const size_t data = m_shape.dataVolumes;
    const size_t total = data + m_shape.recoveryVolumes;
    std::vector<size_t> unknowns = lost;
    std::vector<size_t> used;
    for (size_t number = 0; number < m_shape.recoveryVolumes; ++number) {
        if (m_usable.contains(number) && (!knowsVolumes() || used.size() < lost.size()))
            used.push_back(number);
        else if (!knowsVolumes())
            unknowns.push_back(data + number); // In RAR 3's code, every equation involves every file.
    }
    const auto rar3Coefficient = [total](size_t equation, size_t file) {
        return GaloisField::rar3().powerOfTwo((total - 1 - file) * (equation + 1));
    };
    ErasureSolver solver = knowsVolumes()
                               ? ErasureSolver::forRar5(data, used, unknowns, m_control)
                               : ErasureSolver(GaloisField::rar3(), rar3Coefficient, unknowns, m_control);

    // Files are opened anew for each strip: there may be more of them than can be open at once.
    std::vector<u8> strip(std::min(32 * MiB / unknowns.size() / 2 * 2, 1 * MiB));
    const u64 meaningful = m_shape.paritySize - (m_shape.hasTrailer ? rar3TrailerSize : 0);
    m_control.addWork(m_shape.paritySize * data);
    for (u64 offset = 0; offset < m_shape.paritySize; offset += strip.size()) {
        const u64 length = std::min(strip.size(), m_shape.paritySize - offset);
        const MutableBytes buffer =
            MutableBytes(strip).first(std::min(length, meaningful - std::min(meaningful, offset)));
        solver.startStrip(length + length % 2);
        for (size_t number = 0; number < data; ++number) {
            if (!std::ranges::binary_search(lost, number))
                solver.add(number, openVolume(number)->read(offset, buffer));
        }
        for (const size_t number : used)
            solver.add(data + number,
                       m_storage.open(m_usable.at(number))->read(m_shape.parityOffset + offset, buffer));
        for (size_t i = 0; i < lost.size(); ++i) {
            if (offset < volumeSize(lost[i]))
                write(lost[i], offset, solver.solve(i).first(std::min(length, volumeSize(lost[i]) - offset)));
        }
        m_control.advance(length * data);
    }
}

} // namespace rarebit
