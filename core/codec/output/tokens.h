#pragma once

#include "core/base/bytes.h"

#include <array>
#include <vector>

namespace rarebit {

/// Some literals, then a match. Every decoder turns its bits into these; the Window turns them into bytes.
struct Token {
    /// From here on, `distance` is an index into TokenBatch::indirectDistances.
    static constexpr u32 firstIndirect = 0xFFFE0000;
    static constexpr size_t maxLength = 4100;

    u32 distance; ///< 0 is out of range, like any distance before the start: the match is all zeros.
    u16 length;
    u16 literals;
};

struct TokenBatch {
    static constexpr size_t tokenCapacity = 40 * KiB;
    static constexpr size_t literalCapacity = 0xFFFF; ///< So that any run fits Token::literals.
    static constexpr size_t copyOverrun = 64;

    // Left uninitialised, so that only the pages in use cost memory.
    std::array<Token, tokenCapacity + 1> tokens;
    std::array<u8, literalCapacity + copyOverrun> literals;

    /// Distances that need more than 32 bits, or that were not yet known when the batch was made.
    std::vector<u64> indirectDistances;
    /// Stands in for length 0 in a token with an indirect distance.
    u16 inheritedLength = 0;
};

/// Appends to a TokenBatch. Its user checks room(). Hot loops work on a copy, which stays in registers.
class TokenWriter {
public:
    TokenWriter() = default;
    explicit TokenWriter(TokenBatch& batch)
        : m_token(batch.tokens.data()), m_literal(batch.literals.data()), m_runStart(m_literal) {}

    [[gnu::always_inline]] void literal(u32 byte) { *m_literal++ = static_cast<u8>(byte); }

    /// For writing several at once, of which only some may be kept.
    u8* nextLiteral() const { return m_literal; }
    void keepLiterals(u64 count) { m_literal += count; }

    [[gnu::always_inline]] void match(u32 distance, u32 length) {
        *m_token++ = {distance, static_cast<u16>(length), static_cast<u16>(m_literal - m_runStart)};
        m_runStart = m_literal;
    }

    /// Gives the trailing literals a token. The batch always has room for one of these.
    void closeRun() {
        if (m_literal != m_runStart)
            match(0, 0);
    }

    size_t tokenCount(const TokenBatch& batch) const {
        return static_cast<size_t>(m_token - batch.tokens.data());
    }

    /// How many more literals and matches surely fit.
    size_t room(const TokenBatch& batch) const {
        const size_t literalRoom =
            TokenBatch::literalCapacity - static_cast<size_t>(m_literal - batch.literals.data());
        const size_t tokenRoom = TokenBatch::tokenCapacity - tokenCount(batch);
        return literalRoom < tokenRoom ? literalRoom : tokenRoom;
    }

private:
    Token* m_token = nullptr;
    u8* m_literal = nullptr;
    u8* m_runStart = nullptr;
};

} // namespace rarebit
