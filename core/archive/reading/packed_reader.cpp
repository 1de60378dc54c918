#include "core/archive/reading/packed_reader.h"

#include "core/archive/reading/verification.h"

#include <algorithm>

namespace rarebit {
namespace {

/// Small enough to stay in the second-level cache from the read to the write.
constexpr size_t readSize = 256 * KiB;

Error truncationOf(const Volume& volume) {
    return {.kind = ErrorKind::Truncated, .file = volume.path, .number = volume.size};
}

} // namespace

std::optional<Error> gapIn(const Entry& entry, std::span<const Volume> volumes) {
    if (entry.splitBefore)
        return volumeError(volumes, u64{entry.volume} - 1);
    if (!entry.isSplit())
        return entry.truncated ? std::optional(truncationOf(volumes[entry.volume])) : std::nullopt;
    u64 expected = entry.volume;
    for (const Part& part : entry.details().parts) {
        if (part.volume != expected)
            return volumeError(volumes, expected);
        if (saturatingAdd(part.offset, part.size) > volumes[part.volume].size)
            return truncationOf(volumes[part.volume]);
        ++expected;
    }
    return entry.splitAfter ? std::optional(volumeError(volumes, expected)) : std::nullopt;
}

void PackedReader::open(const Entry& entry, const Keys* keys) {
    m_parts = {};
    m_partIndex = m_carrySize = 0;
    if (entry.splitBefore)
        fail(volumeError(m_opener.volumes(), u64{entry.volume} - 1));
    m_buffer.reserve(readSize);
    m_keys = keys != nullptr ? std::optional(*keys) : std::nullopt;
    m_decryptor = keys != nullptr ? makeDecryptor(entry.details().encryption, *keys) : nullptr;
    m_entry = &entry;
    m_parts = partsOf(entry, m_onlyPart);
    startPart();
}

std::optional<Error> PackedReader::takeDamageIn(const Entry& entry) {
    const auto damaged = m_damagedParts.extract(placeOf(entry));
    return damaged ? std::optional(volumeError(m_opener.volumes(), damaged.mapped())) : std::nullopt;
}

void PackedReader::startPart() {
    m_partDone = 0;
    m_opener.confirmHeaderOf(part());
    m_partHasher.start(checksumKindOf(part(), m_keys ? &*m_keys : nullptr));
}

/// Verifies the part and moves to the next. False after the last.
bool PackedReader::finishPart() {
    if (!partIsSound(part(), m_partHasher.finish(), m_keys ? &*m_keys : nullptr)) {
        if (m_strict)
            fail(volumeError(m_opener.volumes(), part().volume));
        m_damagedParts.try_emplace(placeOf(*m_entry), part().volume);
    }
    const u64 nextVolume = u64{part().volume} + 1;
    if (const Entry* const grown =
            m_partIndex + 1 == m_parts.size() && m_entry->splitAfter && awaitPart ? awaitPart() : nullptr) {
        m_entry = grown;
        m_parts = grown->details().parts;
    }
    const bool isLast = m_partIndex + 1 == m_parts.size();
    if (isLast ? m_entry->splitAfter : m_parts[m_partIndex + 1].volume != nextVolume)
        fail(volumeError(m_opener.volumes(), nextVolume));
    if (++m_partIndex < m_parts.size())
        startPart();
    return !isLast;
}

size_t PackedReader::readStored(MutableBytes buffer) {
    if (m_partIndex >= m_parts.size())
        return 0;
    while (m_partDone == part().size) {
        if (!finishPart())
            return 0;
    }
    m_control.checkpoint();
    const Volume& volume = m_opener.volumes()[part().volume];
    const u64 offset = part().offset + m_partDone;
    if (offset >= volume.size)
        fail(truncationOf(volume));
    const Bytes data =
        m_opener.open(part().volume)
            .read(offset,
                  buffer.first(std::min({buffer.size(), part().size - m_partDone, volume.size - offset})));
    m_partHasher.update(data);
    m_partDone += data.size();
    return data.size();
}

Bytes PackedReader::next() {
    const MutableBytes buffer(m_buffer.data(), readSize);
    if (!m_decryptor)
        return buffer.first(readStored(buffer));

    size_t size = m_carrySize;
    std::memcpy(buffer.data(), m_carry.data(), m_carry.size());
    do {
        const size_t count = readStored(buffer.subspan(size));
        if (count == 0)
            return {};
        size += count;
    } while (size < m_decryptor->blockSize());
    m_carrySize = size % m_decryptor->blockSize();
    const MutableBytes whole = buffer.first(size - m_carrySize);
    std::memcpy(m_carry.data(), whole.data() + whole.size(), m_carrySize);
    m_decryptor->decrypt(whole);
    return whole;
}

PackedReader::Blame PackedReader::blame(const Entry& entry) {
    if (!entry.isSplit())
        return {.volume = entry.volume};
    const std::vector<Part>& parts = entry.details().parts;
    const bool strict = std::exchange(m_strict, true);
    Blame blame;
    try {
        open(entry, nullptr);
        while (m_partIndex + 1 < parts.size() && !next().empty()) {
        }
        const auto unproven = [](const Part& piece) {
            return piece.checksum.kind == ChecksumKind::None || piece.checksumKeyed;
        };
        if (std::ranges::count_if(parts, unproven) == 1)
            blame.volume = parts.back().volume;
    } catch (const Fault& failure) {
        if (failure.error().kind == ErrorKind::DamagedVolume)
            blame = {.volume = static_cast<u32>(failure.error().number - 1), .certain = true};
    }
    m_strict = strict;
    m_parts = {};
    return blame;
}

} // namespace rarebit
