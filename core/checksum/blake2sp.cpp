#include "core/checksum/blake2sp.h"

#include "core/base/cpu.h"

#include <algorithm>

namespace rarebit {
namespace {

using Lanes = u32 __attribute__((vector_size(32)));
using LaneBytes = u8 __attribute__((vector_size(32)));
using LaneWords = std::array<u32, 8>;

constexpr LaneWords initialWords{0x6A09E667, 0xBB67AE85, 0x3C6EF372, 0xA54FF53A,
                                 0x510E527F, 0x9B05688C, 0x1F83D9AB, 0x5BE0CD19};

/// The message order of each round, one hexadecimal digit a word (RFC 7693).
constexpr std::array<u64, 10> schedule{
    0x0123456789ABCDEF, 0xEA489FD61C02B753, 0xB8C052FDAE367194, 0x7931DCBE265A40F8, 0x905724AFE1BC683D,
    0x2C6A0B834D75FE19, 0xC51FED4A0763928B, 0xDB7EC13950F4862A, 0x6FE9B308C2D714A5, 0xA2847615FB9E3CD0};

/// Per lane: the byte count after this piece, and the two finalisation flags.
struct PieceFlags {
    LaneWords countLow{};
    LaneWords countHigh{};
    LaneWords lastPiece{};
    LaneWords lastNode{};
};

template <CpuLevel Level, int Count>
[[gnu::always_inline]] inline void xorAndRotate(Lanes& value, const Lanes& other) {
    value ^= other;
    // AVX2 has no rotate instruction, but moves whole bytes in one step.
    if constexpr (Level == CpuLevel::Avx2 && Count % 8 == 0) {
        const auto bytes = reinterpret_cast<LaneBytes>(value);
        if constexpr (Count == 8)
            value = reinterpret_cast<Lanes>(
                __builtin_shufflevector(bytes, bytes, 1, 2, 3, 0, 5, 6, 7, 4, 9, 10, 11, 8, 13, 14, 15, 12,
                                        17, 18, 19, 16, 21, 22, 23, 20, 25, 26, 27, 24, 29, 30, 31, 28));
        else
            value = reinterpret_cast<Lanes>(
                __builtin_shufflevector(bytes, bytes, 2, 3, 0, 1, 6, 7, 4, 5, 10, 11, 8, 9, 14, 15, 12, 13,
                                        18, 19, 16, 17, 22, 23, 20, 21, 26, 27, 24, 25, 30, 31, 28, 29));
    } else {
        value = (value >> Count) | (value << (32 - Count));
    }
}

/// Turns eight words of each of the row's eight pieces into eight vectors, one for each word.
[[gnu::always_inline]] inline void transposeWords(const u8* row, Lanes* words) {
    std::array<Lanes, 8> a;
    std::array<Lanes, 8> b;
#pragma GCC unroll 8
    for (size_t leaf = 0; leaf < 8; ++leaf)
        std::memcpy(&a[leaf], row + 64 * leaf, sizeof(Lanes));
#pragma GCC unroll 4
    for (size_t i = 0; i < 8; i += 2) {
        b[i] = __builtin_shufflevector(a[i], a[i + 1], 0, 8, 1, 9, 4, 12, 5, 13);
        b[i + 1] = __builtin_shufflevector(a[i], a[i + 1], 2, 10, 3, 11, 6, 14, 7, 15);
    }
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; ++i) {
        const size_t from = i / 2 * 4 + i % 2;
        a[2 * i] = __builtin_shufflevector(b[from], b[from + 2], 0, 1, 8, 9, 4, 5, 12, 13);
        a[2 * i + 1] = __builtin_shufflevector(b[from], b[from + 2], 2, 3, 10, 11, 6, 7, 14, 15);
    }
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; ++i) {
        words[i] = __builtin_shufflevector(a[i], a[i + 4], 0, 1, 2, 3, 8, 9, 10, 11);
        words[i + 4] = __builtin_shufflevector(a[i], a[i + 4], 4, 5, 6, 7, 12, 13, 14, 15);
    }
}

template <CpuLevel Level>
[[gnu::always_inline]] inline void compressRowAt(Blake2sp::State& state, const u8* row,
                                                 const PieceFlags& flags) {
    std::array<Lanes, 16> message;
    transposeWords(row, message.data());
    transposeWords(row + 32, message.data() + 8);

    std::array<Lanes, 8> before;
    std::array<Lanes, 4> tweaks;
    static_assert(sizeof before == sizeof state && sizeof tweaks == sizeof flags);
    std::memcpy(before.data(), state.data(), sizeof before);
    std::memcpy(tweaks.data(), &flags, sizeof tweaks);
    std::array<Lanes, 16> v;
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; ++i) {
        v[i] = before[i];
        v[i + 8] = (i < 4 ? Lanes{} : tweaks[i - 4]) ^ initialWords[i];
    }
    // Unrolled, every index below is a constant and v lives in registers.
#pragma GCC unroll 10
    for (const u64 order : schedule) {
#pragma GCC unroll 8
        for (size_t step = 0; step < 8; ++step) {
            const size_t slant = step / 4;
            Lanes& a = v[step % 4];
            Lanes& b = v[4 + (step + slant) % 4];
            Lanes& c = v[8 + (step + 2 * slant) % 4];
            Lanes& d = v[12 + (step + 3 * slant) % 4];
            a = a + message[(order >> (60 - 8 * step)) & 15] + b;
            xorAndRotate<Level, 16>(d, a);
            c += d;
            xorAndRotate<Level, 12>(b, c);
            a = a + message[(order >> (56 - 8 * step)) & 15] + b;
            xorAndRotate<Level, 8>(d, a);
            c += d;
            xorAndRotate<Level, 7>(b, c);
        }
    }
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; ++i) {
        const Lanes after = before[i] ^ v[i] ^ v[i + 8];
        std::memcpy(state[i].data(), &after, sizeof after);
    }
}

RAREBIT_AVX512 void compressRowAvx512(Blake2sp::State& state, const u8* row, const PieceFlags& flags) {
    compressRowAt<CpuLevel::Avx512>(state, row, flags);
}

RAREBIT_AVX2 void compressRowAvx2(Blake2sp::State& state, const u8* row, const PieceFlags& flags) {
    compressRowAt<CpuLevel::Avx2>(state, row, flags);
}

void compressRowPortable(Blake2sp::State& state, const u8* row, const PieceFlags& flags) {
    compressRowAt<CpuLevel::Portable>(state, row, flags);
}

void compressRow(Blake2sp::State& state, const u8* row, const PieceFlags& flags) {
    static const auto best = std::array{compressRowPortable, compressRowAvx2, compressRowAvx512}.at(
        static_cast<size_t>(cpuLevel()));
    best(state, row, flags);
}

Blake2sp::State initialTreeState(u32 depth) {
    Blake2sp::State state{};
    for (u32 lane = 0; lane < 8; ++lane) {
        const LaneWords parameters{0x02080020, 0, lane, 0x20000000 + (depth << 16)};
        for (size_t word = 0; word < 8; ++word)
            state[word][lane] = initialWords[word] ^ parameters[word];
    }
    return state;
}

Blake2sp::Digest laneDigest(const Blake2sp::State& state, size_t lane) {
    Blake2sp::Digest digest{};
    for (size_t word = 0; word < 8; ++word)
        store(&digest[4 * word], state[word][lane]);
    return digest;
}

/// The root is an ordinary BLAKE2s over the leaves' digests; it runs in lane 0.
Blake2sp::Digest rootDigest(const std::array<Blake2sp::Digest, 8>& leaves) {
    Blake2sp::State root = initialTreeState(1);
    std::array<u8, 512> row{};
    PieceFlags flags;
    for (size_t leaf = 0; leaf < 8; leaf += 2) {
        std::ranges::copy(leaves[leaf + 1], std::ranges::copy(leaves[leaf], row.begin()).out);
        flags.countLow[0] += 64;
        flags.lastPiece[0] = flags.lastNode[0] = leaf == 6 ? ~0U : 0;
        compressRow(root, row.data(), flags);
    }
    return laneDigest(root, 0);
}

} // namespace

Blake2sp::Blake2sp() : m_state(initialTreeState(0)) {}

void Blake2sp::compressRows(const u8* data, size_t rows) {
    PieceFlags flags;
    for (size_t row = 0; row < rows; ++row) {
        m_leafLength += 64;
        flags.countLow.fill(static_cast<u32>(m_leafLength));
        flags.countHigh.fill(static_cast<u32>(m_leafLength >> 32));
        compressRow(m_state, data + row * rowSize, flags);
    }
}

void Blake2sp::update(Bytes data) {
    while (!data.empty()) {
        if (m_heldSize == rowSize && data.size() >= rowSize) {
            const size_t direct = data.size() / rowSize - 1;
            compressRows(m_held.data(), 1);
            compressRows(data.data(), direct);
            data = data.subspan(direct * rowSize);
            m_heldSize = 0;
        }
        const size_t taken = std::min(data.size(), rowSize - m_heldSize % rowSize);
        std::memcpy(&m_held[m_heldSize], data.data(), taken);
        m_heldSize += taken;
        data = data.subspan(taken);
        if (m_heldSize == m_held.size()) {
            compressRows(m_held.data(), 1);
            std::memcpy(m_held.data(), &m_held[rowSize], rowSize);
            m_heldSize = rowSize;
        }
    }
}

Blake2sp::Digest Blake2sp::finish() {
    std::ranges::fill(std::span(m_held).subspan(m_heldSize), u8{0});
    const auto heldAt = [&](size_t start) {
        return std::min<size_t>(64, m_heldSize - std::min(start, m_heldSize));
    };

    std::array<Digest, 8> leaves{};
    for (size_t row = 0; row < 2; ++row) {
        PieceFlags flags;
        for (size_t leaf = 0; leaf < 8; ++leaf) {
            const u64 length = m_leafLength + 64 * row + heldAt(row * rowSize + 64 * leaf);
            const size_t lastRow = heldAt(rowSize + 64 * leaf) > 0 ? 1 : 0;
            flags.countLow[leaf] = static_cast<u32>(length);
            flags.countHigh[leaf] = static_cast<u32>(length >> 32);
            flags.lastPiece[leaf] = row == lastRow ? ~0U : 0;
        }
        flags.lastNode[7] = flags.lastPiece[7];
        compressRow(m_state, &m_held[row * rowSize], flags);
        for (size_t leaf = 0; leaf < 8; ++leaf) {
            if (flags.lastPiece[leaf] != 0)
                leaves[leaf] = laneDigest(m_state, leaf);
        }
    }
    return rootDigest(leaves);
}

} // namespace rarebit
