#include "core/checksum/blake2sp.h"

#include "core/base/cpu.h"
#include "core/base/lazy_library.h"

#include <algorithm>
#include <blake2.h>

namespace rarebit {
namespace {

using Lanes = u32 __attribute__((vector_size(32)));
using LaneBytes = u8 __attribute__((vector_size(32)));
/// Word-major: state[word][leaf].
using LaneState = std::array<std::array<u32, 8>, 8>;

constexpr std::array<u32, 8> initialWords{0x6A09E667, 0xBB67AE85, 0x3C6EF372, 0xA54FF53A,
                                          0x510E527F, 0x9B05688C, 0x1F83D9AB, 0x5BE0CD19};

/// The message order of each round, one hexadecimal digit a word (RFC 7693).
constexpr std::array<u64, 10> schedule{
    0x0123456789ABCDEF, 0xEA489FD61C02B753, 0xB8C052FDAE367194, 0x7931DCBE265A40F8, 0x905724AFE1BC683D,
    0x2C6A0B834D75FE19, 0xC51FED4A0763928B, 0xDB7EC13950F4862A, 0x6FE9B308C2D714A5, 0xA2847615FB9E3CD0};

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
[[gnu::always_inline]] inline void compressRowAt(LaneState& state, const u8* row, u64 leafLength) {
    std::array<Lanes, 16> message;
    transposeWords(row, message.data());
    transposeWords(row + 32, message.data() + 8);

    std::array<Lanes, 8> before;
    static_assert(sizeof before == sizeof state);
    std::memcpy(before.data(), state.data(), sizeof before);
    const std::array<u32, 8> counter{
        0, 0, 0, 0, static_cast<u32>(leafLength), static_cast<u32>(leafLength >> 32)};
    std::array<Lanes, 16> v;
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; ++i) {
        v[i] = before[i];
        v[i + 8] = Lanes{} ^ (counter[i] ^ initialWords[i]);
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

RAREBIT_AVX512 void compressRowAvx512(LaneState& state, const u8* row, u64 leafLength) {
    compressRowAt<CpuLevel::Avx512>(state, row, leafLength);
}

RAREBIT_AVX2 void compressRowAvx2(LaneState& state, const u8* row, u64 leafLength) {
    compressRowAt<CpuLevel::Avx2>(state, row, leafLength);
}

blake2s_state startNode(u8 depth, u8 number, bool isLast) {
    blake2s_param parameters{};
    parameters.digest_length = parameters.inner_length = sizeof(Blake2sp::Digest);
    parameters.fanout = 8;
    parameters.depth = 2;
    parameters.node_depth = depth;
    parameters.node_offset[0] = number;
    blake2s_state node{};
    LIBB2(blake2s_init_param)(&node, &parameters);
    node.last_node = isLast ? 1 : 0;
    return node;
}

Blake2sp::Digest finishNode(blake2s_state& node) {
    Blake2sp::Digest digest{};
    LIBB2(blake2s_final)(&node, digest.data(), digest.size());
    return digest;
}

} // namespace

struct Blake2sp::Leaves : std::array<blake2s_state, 8> {};

Blake2sp::Blake2sp() : m_leaves(std::make_unique<Leaves>()) {
    for (u8 leaf = 0; leaf < 8; ++leaf)
        (*m_leaves)[leaf] = startNode(0, leaf, leaf == 7);
}

Blake2sp::~Blake2sp() = default;

void Blake2sp::dealOut(Bytes data) {
    for (size_t start = 0; start < data.size(); start += BLAKE2S_BLOCKBYTES)
        LIBB2(blake2s_update)(&(*m_leaves)[start / BLAKE2S_BLOCKBYTES % 8], &data[start],
                              std::min<size_t>(BLAKE2S_BLOCKBYTES, data.size() - start));
}

void Blake2sp::compressRows(const u8* data, size_t rows) {
    if (cpuLevel() == CpuLevel::Portable) {
        dealOut({data, rows * rowSize});
        return;
    }
    // libb2 gets no byte before finish(), so its leaves hold back none: their words and count are all there
    // is.
    Leaves& leaves = *m_leaves;
    LaneState state;
    for (size_t i = 0; i < 64; ++i)
        state[i / 8][i % 8] = leaves[i % 8].h[i / 8];
    u64 leafLength = u64{leaves[0].t[1]} << 32 | leaves[0].t[0];
    const auto compressRow = cpuLevel() == CpuLevel::Avx512 ? compressRowAvx512 : compressRowAvx2;
    for (size_t row = 0; row < rows; ++row)
        compressRow(state, data + row * rowSize, leafLength += BLAKE2S_BLOCKBYTES);
    for (size_t i = 0; i < 64; ++i)
        leaves[i % 8].h[i / 8] = state[i / 8][i % 8];
    for (blake2s_state& leaf : leaves) {
        leaf.t[0] = static_cast<u32>(leafLength);
        leaf.t[1] = static_cast<u32>(leafLength >> 32);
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
    dealOut(Bytes(m_held).first(m_heldSize));
    blake2s_state root = startNode(1, 0, true);
    for (blake2s_state& leaf : *m_leaves)
        LIBB2(blake2s_update)(&root, finishNode(leaf).data(), sizeof(Digest));
    return finishNode(root);
}

} // namespace rarebit
