#include "core/codec/output/window.h"

#include "core/base/cpu.h"

#include <algorithm>
#include <utility>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace rarebit {
namespace {

constexpr size_t copyWidth = 16;
/// Flushing this often lets checksum and write find the bytes still in the cache.
constexpr u64 flushInterval = 256 * KiB;
/// A token that starts inside the ring may run this far past its end; wrapIfFull() moves that to the front.
constexpr u64 overshoot = TokenBatch::literalCapacity + Token::maxLength + TokenBatch::copyOverrun;
constexpr u64 leastCapacity = 256 * KiB;
static_assert(overshoot < leastCapacity);

struct Pattern {
    std::array<u8, copyWidth> source; ///< Which of the last `distance` bytes each position repeats.
    u8 stride;                        ///< The whole periods in one copy.
};

constexpr auto patterns = [] {
    std::array<Pattern, copyWidth> table{};
    for (size_t distance = 1; distance < copyWidth; ++distance) {
        for (size_t i = 0; i < copyWidth; ++i)
            table[distance].source[i] = static_cast<u8>(i % distance);
        table[distance].stride = static_cast<u8>(copyWidth / distance * distance);
    }
    return table;
}();

using Chunk = u8 __attribute__((vector_size(copyWidth)));

#if defined(__x86_64__)
[[gnu::target("ssse3")]] inline Chunk shuffleChunk(Chunk bytes, Chunk order) {
    return reinterpret_cast<Chunk>(
        _mm_shuffle_epi8(reinterpret_cast<__m128i>(bytes), reinterpret_cast<__m128i>(order)));
}
#endif

template <CpuLevel Level>
[[gnu::always_inline]] inline Chunk spreadPattern(const u8* from, const Pattern& pattern) {
#if defined(__x86_64__)
    if constexpr (Level != CpuLevel::Portable)
        return shuffleChunk(load<Chunk>(from), load<Chunk>(pattern.source.data()));
#endif
    Chunk chunk{};
    for (size_t i = 0; i < copyWidth; ++i)
        chunk[i] = from[pattern.source[i]];
    return chunk;
}

[[gnu::always_inline]] inline void copyChunk(u8* to, const u8* from) {
    store(to, load<Chunk>(from));
}

struct FastRun {
    u8* ring;
    u64 position;
    u64 stop;
    u64 lap;        ///< Added to a source before the ring's start; 0 on the first lap, which leaves it out of
                    ///< bounds.
    u64 lastSource; ///< A match from beyond here could run over the ring's end.
    u32 reach;
    const Token* token;
    const Token* end;
    const u8* literals;
};

/// Executes tokens until one needs care. Copies run up to copyOverrun bytes too far; in the ring that
/// only hits bytes older than the window, because the capacity exceeds the size by as much.
template <CpuLevel Level> [[gnu::always_inline]] inline void executeFastAt(FastRun& shared) {
    FastRun run = shared;
    for (; run.token != run.end && run.position < run.stop; ++run.token) {
        const u64 distance = run.token->distance;
        const u64 length = run.token->length;
        const u64 literalCount = run.token->literals;
        const u64 matchStart = run.position + literalCount;
        const u64 source = matchStart - distance +
                           (run.lap & static_cast<u64>(static_cast<i64>(matchStart - distance) >> 63));
        if (distance - 1 >= run.reach || source > run.lastSource) [[unlikely]]
            break;

        copyChunk(run.ring + run.position, run.literals);
        if (literalCount > copyWidth) [[unlikely]] {
            for (u64 done = copyWidth; done < literalCount; done += 4 * copyWidth)
                std::memcpy(run.ring + run.position + done, run.literals + done, 4 * copyWidth);
        }
        run.literals += literalCount;
        run.position = matchStart + length;

        u8* to = run.ring + matchStart;
        const u8* from = run.ring + source;
        if (distance < copyWidth) [[unlikely]] {
            const Pattern& pattern = patterns[distance];
            const Chunk chunk = spreadPattern<Level>(from, pattern);
            store(to, chunk);
            for (u64 done = pattern.stride; done < length; done += pattern.stride)
                store(to + done, chunk);
            continue;
        }
        copyChunk(to, from);
        copyChunk(to + copyWidth, from + copyWidth);
        if (length > 2 * copyWidth) [[unlikely]] {
            for (u64 done = 2 * copyWidth; done < length; done += 4 * copyWidth) {
                for (u64 chunk = 0; chunk < 4 * copyWidth; chunk += copyWidth)
                    copyChunk(to + done + chunk, from + done + chunk);
            }
        }
    }
    shared = run;
}
static_assert(4 * copyWidth <= TokenBatch::copyOverrun);

RAREBIT_AVX2 void executeFastAvx2(FastRun& run) {
    executeFastAt<CpuLevel::Avx2>(run);
}

void executeFastPortable(FastRun& run) {
    executeFastAt<CpuLevel::Portable>(run);
}

} // namespace

void Window::reset(u64 size) {
    m_size = size;
    m_capacity = std::max(size + 2 * TokenBatch::copyOverrun, leastCapacity);
    m_lapStart = m_position = m_flushed = 0;
    // Growing in steps spares a run of ever larger files from mapping fresh memory for each.
    if (m_memory.size() < m_capacity + overshoot)
        m_memory.reserve(size < 32 * MiB ? std::bit_ceil(m_capacity + overshoot) : m_capacity + overshoot);
}

void Window::execute(const TokenBatch& batch, size_t first, size_t last, const u8*& literals) {
    static const auto executeFast = cpuLevel() == CpuLevel::Portable ? executeFastPortable : executeFastAvx2;
    const Token* token = batch.tokens.data() + first;
    const Token* const end = batch.tokens.data() + last;
    while (token != end) {
        const bool wrapped = m_lapStart != 0;
        FastRun run{.ring = m_memory.data(),
                    .position = m_position,
                    .stop = std::min(m_capacity, m_flushed + flushInterval),
                    .lap = wrapped ? m_capacity : 0,
                    .lastSource = wrapped ? m_capacity - Token::maxLength : m_capacity,
                    .reach = static_cast<u32>(std::min<u64>(m_size, Token::firstIndirect - 1)),
                    .token = token,
                    .end = end,
                    .literals = literals};
        executeFast(run);
        token = run.token;
        literals = run.literals;
        m_position = run.position;
        if (m_position >= run.stop)
            flush();
        else if (token != end)
            executeCarefully(batch, *token++, literals);
    }
}

void Window::executeCarefully(const TokenBatch& batch, const Token& token, const u8*& literals) {
    u8* const ring = m_memory.data();
    std::memcpy(ring + m_position, literals, token.literals);
    literals += token.literals;
    m_position += token.literals;

    u64 distance = token.distance;
    u64 length = token.length;
    if (distance >= Token::firstIndirect) {
        distance = batch.indirectDistances[distance - Token::firstIndirect];
        length = length == 0 ? batch.inheritedLength : length;
    }
    if (distance == 0 || distance > std::min(m_size, total())) {
        std::memset(ring + m_position, 0, length);
        m_position += length;
        return;
    }
    for (const u64 end = m_position + length; m_position < end; ++m_position)
        ring[m_position] = ring[m_position - distance + (m_position < distance ? m_capacity : 0)];
}

void Window::flush() {
    const u64 start = std::exchange(m_flushed, m_position);
    const Bytes fresh(m_memory.data() + start, m_position - start);
    if (!fresh.empty())
        m_sink->write(fresh);
    wrapIfFull();
}

void Window::wrapIfFull() {
    if (m_position < m_capacity)
        return;
    m_flushed = m_position -= m_capacity;
    m_lapStart += m_capacity;
    std::memcpy(m_memory.data(), m_memory.data() + m_capacity, m_position);
}

void Window::skip(u64 zeros) {

    do {
        wrapIfFull();
        const u64 count = std::min(zeros, m_capacity - m_position);
        std::memset(m_memory.data() + m_position, 0, count);
        m_flushed = m_position += count;
        zeros -= count;
    } while (zeros > 0);
}

} // namespace rarebit
