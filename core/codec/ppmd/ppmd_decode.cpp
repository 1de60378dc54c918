#include "core/codec/ppmd/ppmd_candidates.h"
#include "core/codec/ppmd/ppmd_model.h"

#include <algorithm>

namespace rarebit {
namespace {

constexpr u32 cacheLine = 64;

constexpr auto columnOfParentCount = [] {
    std::array<u8, 257> table{};
    for (size_t count = 2; count < table.size(); ++count)
        table[count] = static_cast<u8>(2 + (count >= 3 ? 2 : 0) + (count >= 12 ? 2 : 0));
    return table;
}();

/// After the first three, each row serves one count more than the row before.
constexpr auto rowOfCandidateCount = [] {
    std::array<u8, 257> table{0, 0, 1, 2};
    for (size_t count = 4, row = 3; count < table.size(); ++count) {
        row += count == 4 + (row - 2) * (row - 1) / 2 ? 1 : 0;
        table[count] = static_cast<u8>(row);
    }
    return table;
}();

} // namespace

/// A model soon outgrows the cache. Where a context has one entry, `entries` is its link: so these are the
/// next byte's context and parent, and else the arrays that an escape or learning will want.
[[gnu::always_inline]] inline void PpmdModel::prefetchAhead(const Context* head) const {
    const Context* const parent = contextAt(head->parent);
    m_memory.prefetch(head->entries);
    m_memory.prefetch(parent->entries);
    m_memory.prefetch(parent->parent);
    m_memory.prefetch(offsetOf(head) - cacheLine); // Those of a phrase were made in turn, from the top down.
}

/// After one escape another is likely, and shorter contexts have longer arrays.
[[gnu::always_inline]] inline void PpmdModel::prefetchParentOf(const Context* context) const {
    const Context* const parent = contextAt(context->parent);
    m_memory.prefetch(parent->entries);
    m_memory.prefetch(parent->entries + cacheLine);
    m_memory.prefetch(parent->parent);
}

[[gnu::always_inline]] inline PpmdModel::Entry* PpmdModel::decodeInSingle(PpmdRangeDecoder& coder,
                                                                          Context* context) {
    Entry* const entry = onlyEntryOf(context);
    const u32 frequency = entry->frequency;
    const u32 column = m_lastWasLikely + columnOfParentCount[contextAt(context->parent)->count] +
                       8 * u32{m_previous >= firstLetter} + 16 * u32{entry->symbol >= firstLetter} +
                       32 * u32{m_streak < 0};
    u16& cell = m_hitChances[frequency - 1][column];
    const u32 chance = cell;
    // A running average: it forgets 1/128, and a hit adds 1/128 of certainty.
    const u32 lowered = chance - ((chance + 32) >> 7);

    coder.scale(binaryScale);
    if (coder.isBelow(chance)) [[likely]] {
        coder.takeLikely(chance);
        cell = static_cast<u16>(lowered + 128);
        entry->frequency = static_cast<u8>(frequency + u32{frequency < 128});
        m_lastWasLikely = 1;
        ++m_streak;
        return entry;
    }
    if (!coder.isBelow(binaryScale))
        fail(ErrorKind::BadCode);
    static constexpr std::array<u8, 16> seeds{25, 14, 9, 7, 5, 5, 4, 4, 4, 3, 3, 3, 2, 2, 2, 2};
    coder.take(chance, binaryScale - chance);
    cell = static_cast<u16>(lowered);
    m_escapeSeed = seeds[lowered >> 10];
    m_lastWasLikely = 0;
    return nullptr;
}

[[gnu::always_inline]] inline PpmdModel::Entry* PpmdModel::decodeInMulti(PpmdRangeDecoder& coder,
                                                                         Context* context) {
    Entry* entry = entriesOf(context);
    const u32 total = context->total;
    u32 sum = entry->frequency;
    m_memory.prefetch(entry[0].link);
    m_memory.prefetch(entry[1].link);
    coder.scale(total);
    if (coder.isBelow(sum)) {
        coder.take(0, sum);
        m_lastWasLikely = u32{2 * sum > total};
        m_streak += m_lastWasLikely;
        entry->frequency = static_cast<u8>(sum + hitGain);
        context->total = static_cast<u16>(total + hitGain);
        return sum + hitGain > maxFrequency ? rescale(context, entry) : entry;
    }
    m_lastWasLikely = 0;
    for (const Entry* const end = entry + context->count; ++entry != end;) {
        const u32 frequency = entry->frequency;
        sum += frequency;
        if (!coder.isBelow(sum))
            continue;
        coder.take(sum - frequency, frequency);
        context->total = static_cast<u16>(total + hitGain);
        Entry hit = *entry;
        hit.frequency = static_cast<u8>(frequency + hitGain);
        // It may change places with the entry before it. No branch could predict that.
        const bool overtakes = hit.frequency > entry[-1].frequency;
        Entry* const place = entry - u32{overtakes};
        *entry = *place;
        *place = hit;
        return hit.frequency > maxFrequency ? rescale(context, place) : place;
    }
    if (!coder.isBelow(total))
        fail(ErrorKind::BadCode);
    coder.take(sum, total - sum);
    return nullptr;
}

PpmdModel::EscapeEstimator& PpmdModel::estimatorFor(const Context* context, u32 excluded) {
    const u32 count = context->count;
    const u32 candidates = count - excluded;
    const u32 column = u32{candidates + count < contextAt(context->parent)->count} +
                       2 * u32{context->total < 11 * count} + 4 * u32{excluded > candidates} +
                       8 * u32{m_previous >= firstLetter};
    return m_estimators[rowOfCandidateCount[candidates]][column];
}

template <typename Candidates> PpmdModel::Entry* PpmdModel::searchParents(Context*& context) {
    for (Candidates candidates;;) {
        const u32 excluded = context->count;
        const Entry* const ruledOut = excluded == 1 ? onlyEntryOf(context) : entriesOf(context);
        do {
            if (context->parent == 0)
                fail(ErrorKind::BadCode);
            context = contextAt(context->parent);
            ++m_orderGap;
        } while (context->count == excluded);

        prefetchParentOf(context);
        const std::span entries(entriesOf(context), context->count);
        m_memory.prefetch(entries[0].link);
        m_memory.prefetch(entries[1].link);
        const u32 sum = candidates.gather(entries, {ruledOut, excluded});

        EscapeEstimator unused{.sum = 0, .shift = 7, .wait = 0};
        EscapeEstimator& estimator = context->count == 256 ? unused : estimatorFor(context, excluded);
        const u32 estimate = estimator.sum >> estimator.shift;
        estimator.sum = static_cast<u16>(estimator.sum - estimate);
        const u32 total = sum + std::max(estimate, 1U);

        m_coder.scale(total);
        if (!m_coder.isBelow(sum)) {
            if (!m_coder.isBelow(total))
                fail(ErrorKind::BadCode);
            m_coder.take(sum, total - sum);
            estimator.sum = static_cast<u16>(estimator.sum + total);
            continue;
        }
        const auto [entry, end] = candidates.pick(m_coder.part());
        m_coder.take(end - entry->frequency, entry->frequency);
        if (estimator.shift < 7 && --estimator.wait == 0) {
            estimator.sum = static_cast<u16>(2 * estimator.sum);
            estimator.wait = static_cast<u8>(3 << estimator.shift++);
        }
        entry->frequency = static_cast<u8>(entry->frequency + hitGain);
        context->total = static_cast<u16>(context->total + hitGain);
        m_streak = m_initialStreak;
        return entry->frequency > maxFrequency ? rescale(context, entry) : entry;
    }
}

RAREBIT_AVX2 PpmdModel::Entry* PpmdModel::searchParentsAvx2(Context*& context) {
    return searchParents<PpmdCandidatesAvx2>(context);
}

[[gnu::noinline]] PpmdModel::Entry* PpmdModel::decodeAfterEscape(Context*& context) {
    return m_hasAvx2 ? searchParentsAvx2(context) : searchParents<PpmdCandidates>(context);
}

[[gnu::always_inline]] inline u32 PpmdModel::decodeWith(PpmdRangeDecoder& coder, Context*& head) {
    prefetchAhead(head);
    Entry* found = head->count == 1 ? decodeInSingle(coder, head) : decodeInMulti(coder, head);
    Context* context = head;
    if (found == nullptr) [[unlikely]] {
        // Through copies, so that the caller's variables can stay in registers.
        Context* reached = head;
        m_coder = coder;
        found = decodeAfterEscape(reached);
        coder = m_coder;
        context = reached;
    }
    m_memory.prefetch(found->link);
    const u32 symbol = m_previous = found->symbol;
    if (m_orderGap == 0 && m_memory.isContext(found->link)) [[likely]]
        head = contextAt(found->link);
    else
        head = update(head, context, found);
    return symbol;
}

[[gnu::always_inline]] inline bool PpmdModel::decodeLiteralsAt(TokenWriter& writer, size_t count,
                                                               u32 escapeByte) {
    PpmdRangeDecoder coder = m_coder;
    Context* head = m_head;
    for (; count > 0; --count) {
        const u32 symbol = decodeWith(coder, head);
        if (symbol == escapeByte) [[unlikely]]
            break;
        writer.literal(symbol); // Not to a copy: what came before a failure must be kept.
    }
    m_coder = coder;
    m_head = head;
    return count > 0;
}

RAREBIT_AVX2 bool PpmdModel::decodeLiteralsAvx2(TokenWriter& writer, size_t count, u32 escapeByte) {
    return decodeLiteralsAt(writer, count, escapeByte);
}

bool PpmdModel::decodeLiterals(TokenWriter& writer, size_t count, u32 escapeByte) {
    return m_hasAvx2 ? decodeLiteralsAvx2(writer, count, escapeByte)
                     : decodeLiteralsAt(writer, count, escapeByte);
}

u32 PpmdModel::decodeByte() {
    return decodeWith(m_coder, m_head);
}

} // namespace rarebit
