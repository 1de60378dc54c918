#pragma once

#include "core/base/helper_pool.h"
#include "core/codec/bits/flat_literals.h"
#include "core/codec/output/filters.h"

#include <exception>
#include <functional>
#include <memory>
#include <mutex>

namespace rarebit {

/// The four codes that a block announces. Whichever thread first needs them builds them.
class Rar5Codes {
public:
    Rar5Codes(Bytes payload, bool wideDistances);
    /// Fails, for every caller, if the description is invalid.
    void ensureBuilt();
    u64 descriptionBits() const { return m_descriptionBits; }

    PrefixCode<10, 306> main;
    PrefixCode<9, 80> distance;
    PrefixCode<6, 16> low;
    PrefixCode<7, 44> length;
    FlatLiterals flatLiterals;

private:
    /// 20 helper lengths of up to 8 bits, then 446 symbols of up to 22.
    static constexpr size_t longestDescription = (20 * 8 + 446 * 22) / 8 + 1;

    void build();

    std::array<u8, longestDescription + BitCursor::padding> m_description;
    bool m_wideDistances;
    u64 m_descriptionBits = 0;
    std::mutex m_mutex;
    bool m_built = false;
};

/// The recent distances, newest first, and the latest match length.
template <typename Distance> struct RecentMatches {
    std::array<Distance, 4> distances{};
    u32 length = 0;
};

/// One block of a RAR 5 stream, and its tokens. Parsing needs nothing of the blocks before but their
/// codes, so any thread can do it ahead of time: recent distances that it inherits stay indirect.
class Rar5Block final : public HelperPool::Task {
public:
    struct DeclaredFilter {
        size_t tokensBefore = 0;
        Filter filter; ///< Its start counts from the output of those tokens.
    };

    /// Takes the payload from `read`, which fills what it is given or fails. Memory grows as the bytes
    /// arrive, not by what the header claims.
    Bytes loadPayload(size_t payloadSize, unsigned bitsInLastByte,
                      const std::function<void(MutableBytes)>& read);
    void setCodes(std::shared_ptr<Rar5Codes> codes, bool describedHere);
    size_t payloadSize() const { return m_payloadSize; }

    /// Parses the next batch: the whole block, unless it is unusually large.
    void run() noexcept override;
    bool hasMore() const { return m_position < m_endPosition && !failure; }

    TokenBatch batch;
    size_t tokenCount = 0;
    std::vector<DeclaredFilter> filters;
    RecentMatches<u32> recent;  ///< After the batch. Length 0 means that it had no match.
    std::exception_ptr failure; ///< What stopped reading or parsing; the tokens before it are good.

private:
    void parseBatch(TokenWriter& writer);
    void parseRareToken(BitCursor& cursor, TokenWriter& writer);
    u32 parseFarDistance(BitCursor& cursor, unsigned slot);

    std::vector<u8> m_payload;
    size_t m_payloadSize = 0;
    std::shared_ptr<Rar5Codes> m_codes;
    bool m_startsWithCodes = false;
    i64 m_position = 0;
    i64 m_endPosition = 0;
};

} // namespace rarebit
