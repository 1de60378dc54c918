#pragma once

#include "core/base/cpu.h"
#include "core/codec/ppmd/ppmd_entry.h"

#include <array>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace rarebit {

/// An entry, and the sum of the candidates' frequencies up to and including its own.
struct PpmdPick {
    PpmdEntry* entry;
    u32 end;
};

/// After an escape: the entries of a context, less those that the longer context has ruled out.
class PpmdCandidates {
public:
    /// Returns the sum of their frequencies.
    u32 gather(std::span<PpmdEntry> entries, std::span<const PpmdEntry> excluded) {
        m_entries = entries.data();
        m_allowed.fill(0xFF);
        for (const PpmdEntry& entry : excluded)
            m_allowed[entry.symbol] = 0;
        u32 sum = 0;
        for (const PpmdEntry& entry : entries)
            sum += shareOf(entry);
        return sum;
    }

    /// `value` is below that sum.
    PpmdPick pick(u32 value) const {
        PpmdPick found{m_entries, shareOf(*m_entries)};
        while (found.end <= value)
            found.end += shareOf(*++found.entry);
        return found;
    }

private:
    u32 shareOf(const PpmdEntry& entry) const { return entry.frequency & m_allowed[entry.symbol]; }

    PpmdEntry* m_entries;
    std::array<u8, 256> m_allowed; ///< All ones or zero, so that masking a frequency needs no branch.
};

#if defined(__x86_64__)

/// The same in groups of sixteen entries. Most contexts are one group, and so have no loop to mispredict.
class PpmdCandidatesAvx2 {
public:
    RAREBIT_AVX2 u32 gather(std::span<PpmdEntry> entries, std::span<const PpmdEntry> excluded) {
        m_entries = entries.data();
        const __m128i lastIndex = _mm_set1_epi8(static_cast<char>(entries.size() - 1));
        const __m128i firstExcluded = groupAt(excluded.data()).symbols;
        __m128i indices = _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
        __m128i sums = _mm_setzero_si128();
        for (size_t first = 0; first < entries.size(); first += groupSize) {
            const auto [symbols, frequencies] = groupAt(&entries[first]);
            __m128i ruledOut = foundAmong(firstExcluded, excluded.size(), symbols);
            for (size_t more = groupSize; more < excluded.size(); more += groupSize) [[unlikely]]
                ruledOut |= foundAmong(groupAt(&excluded[more]).symbols, excluded.size() - more, symbols);
            const __m128i exists = _mm_cmpeq_epi8(_mm_min_epu8(indices, lastIndex), indices);
            const __m128i shares = frequencies & exists & ~ruledOut;
            store(&m_shares[first], shares);
            sums += _mm_sad_epu8(shares, _mm_setzero_si128());
            indices = _mm_add_epi8(indices, _mm_set1_epi8(groupSize));
        }
        return static_cast<u32>(sums[0] + sums[1]);
    }

    RAREBIT_AVX2 PpmdPick pick(u32 value) const {
        u32 start = 0;
        for (size_t first = 0;; first += groupSize) {
            const __m256i sums = runningSums(load<__m128i>(&m_shares[first]));
            // The comparison is signed, but 256 frequencies of at most 127 stay below 2^15.
            const __m256i beyond =
                _mm256_cmpgt_epi16(sums, _mm256_set1_epi16(static_cast<short>(value - start)));
            std::array<u16, groupSize> ends;
            std::memcpy(ends.data(), &sums, sizeof sums);
            if (const auto bytes = static_cast<u32>(_mm256_movemask_epi8(beyond)); bytes != 0) {
                const size_t index = static_cast<size_t>(std::countr_zero(bytes)) / 2;
                return {m_entries + first + index, start + ends[index]};
            }
            start += ends.back();
        }
    }

private:
    static constexpr size_t groupSize = 16;
    static_assert(groupSize * sizeof(PpmdEntry) <= PpmdMemory::padding);

    struct Group {
        __m128i symbols;
        __m128i frequencies;
    };

    /// Eight entries fill three pieces of 16 bytes, and no two of them begin at the same place of a piece.
    /// So two blends lay their first words side by side, and a shuffle sorts those.
    RAREBIT_AVX2 static Group groupAt(const PpmdEntry* entries) {
        const auto* const pieces = reinterpret_cast<const __m128i_u*>(&entries->symbol);
        __m256i words = _mm256_loadu2_m128i(pieces + 3, pieces);
        words = _mm256_blend_epi16(words, _mm256_loadu2_m128i(pieces + 4, pieces + 1), 0b1001'0010);
        words = _mm256_blend_epi16(words, _mm256_loadu2_m128i(pieces + 5, pieces + 2), 0b0010'0100);
        const __m128i order = _mm_setr_epi8(0, 6, 12, 2, 8, 14, 4, 10, 1, 7, 13, 3, 9, 15, 5, 11);
        const __m256i sorted = _mm256_permute4x64_epi64(
            _mm256_shuffle_epi8(words, _mm256_broadcastsi128_si256(order)), 0b11'01'10'00);
        return {_mm256_castsi256_si128(sorted), _mm256_extracti128_si256(sorted, 1)};
    }

    /// All ones for each of `bytes` that is among the first `setSize` of `set`.
    RAREBIT_AVX2 static __m128i foundAmong(__m128i set, size_t setSize, __m128i bytes) {
        return _mm_cmpestrm(set, static_cast<int>(setSize), bytes, groupSize,
                            _SIDD_CMP_EQUAL_ANY | _SIDD_UNIT_MASK);
    }

    RAREBIT_AVX2 static __m256i runningSums(__m128i bytes) {
        __m256i sums = _mm256_cvtepu8_epi16(bytes);
        sums = _mm256_add_epi16(sums, _mm256_slli_si256(sums, 2));
        sums = _mm256_add_epi16(sums, _mm256_slli_si256(sums, 4));
        sums = _mm256_add_epi16(sums, _mm256_slli_si256(sums, 8));
        // That summed each half by itself: the upper one still lacks the total of the lower.
        const __m256i totals = _mm256_shuffle_epi8(sums, _mm256_set1_epi16(0x0F0E));
        return _mm256_add_epi16(sums, _mm256_permute2x128_si256(totals, totals, 0x08));
    }

    PpmdEntry* m_entries;
    std::array<u8, 256> m_shares; ///< Frequencies, or 0 for what is no candidate.
};

#else
using PpmdCandidatesAvx2 = PpmdCandidates;
#endif

} // namespace rarebit
