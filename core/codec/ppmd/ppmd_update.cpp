#include "core/codec/ppmd/ppmd_model.h"

#include <algorithm>

namespace rarebit {

void PpmdModel::create(unsigned maxOrder, u64 memorySize) {
    discard();
    m_memory.create(memorySize);
    m_maxOrder = maxOrder;
    restart();
}

[[gnu::noinline]] void PpmdModel::restart() {
    m_memory.reset();
    m_head = contextAt(m_memory.allocateContext());
    *m_head = {.count = 256, .total = 257, .entries = m_memory.allocateArray(128), .parent = 0};
    for (u32 symbol = 0; symbol < 256; ++symbol)
        entriesOf(m_head)[symbol] = {static_cast<u8>(symbol), 1, 0};

    m_orderGap = m_maxOrder;
    m_previous = m_lastWasLikely = 0;
    m_streak = m_initialStreak = -i64{std::min(m_maxOrder, 12U)} - 1;

    static constexpr auto initialHitChances = [] {
        constexpr std::array<u32, 8> escapes{0x3CDD, 0x1F3F, 0x59BF, 0x48F3, 0x64A1, 0x5ABC, 0x6632, 0x6051};
        decltype(m_hitChances) table{};
        for (u32 row = 0; row < table.size(); ++row) {
            for (size_t column = 0; column < table[row].size(); ++column)
                table[row][column] = static_cast<u16>(binaryScale - escapes[column % 8] / (row + 2));
        }
        return table;
    }();
    m_hitChances = initialHitChances;
    for (u32 row = 0; row < m_estimators.size(); ++row)
        m_estimators[row].fill({.sum = static_cast<u16>(8 * (5 * row + 10)), .shift = 3, .wait = 4});
}

/// Every symbol of a context is in its parent too, so the searches that we make always end.
inline PpmdModel::Entry* PpmdModel::findEntry(Context* context, u8 symbol) const {
    return context->count == 1 ? onlyEntryOf(context) : entryWith(symbol, entriesOf(context));
}

[[gnu::noinline]] PpmdModel::Entry* PpmdModel::rescale(Context* context, Entry* found) {
    Entry* const entries = entriesOf(context);
    const u32 oldCount = context->count;
    std::rotate(entries, found, found + 1);
    entries->frequency = static_cast<u8>(entries->frequency + hitGain);

    u32 escape = context->total + hitGain;
    u32 sum = 0;
    for (u32 i = 0; i < oldCount; ++i) {
        Entry entry = entries[i];
        escape -= entry.frequency;
        entry.frequency = static_cast<u8>((entry.frequency + u32{m_orderGap != 0}) >> 1);
        sum += entry.frequency;
        u32 place = i;
        for (; place > 0 && entries[place - 1].frequency < entry.frequency; --place)
            entries[place] = entries[place - 1];
        entries[place] = entry;
    }
    u32 count = oldCount;
    while (entries[count - 1].frequency == 0)
        --count;
    escape += oldCount - count;
    context->count = static_cast<u16>(count);

    if (count == 1) {
        Entry only = *entries;
        do {
            only.frequency = static_cast<u8>(only.frequency - (only.frequency >> 1));
            escape >>= 1;
        } while (escape > 1);
        m_memory.free(context->entries, (oldCount + 1) / 2);
        *onlyEntryOf(context) = only;
        return onlyEntryOf(context);
    }
    context->total = static_cast<u16>(sum + escape - (escape >> 1));
    context->entries = m_memory.shrink(context->entries, (oldCount + 1) / 2, (count + 1) / 2);
    return entriesOf(context);
}

/// A byte that is still rare in its context counts half in the parent too. Returns its entry there.
inline PpmdModel::Entry* PpmdModel::creditParent(const Context* context, u8 symbol) {
    Context* const parent = contextAt(context->parent);
    Entry* entry = findEntry(parent, symbol);
    if (parent->count == 1) {
        entry->frequency = static_cast<u8>(entry->frequency + u32{entry->frequency < 32});
        return entry;
    }
    // It overtakes the entry before it if it is as frequent. No branch could predict that.
    const Entry* const before = entry - u32{entry != entriesOf(parent)};
    Entry credited = *entry;
    Entry* const place = entry - (u32{entry != before} & u32{credited.frequency >= before->frequency});
    const u32 gain = 2 * u32{credited.frequency < maxFrequency - 9};
    credited.frequency = static_cast<u8>(credited.frequency + gain);
    parent->total = static_cast<u16>(parent->total + gain);
    *entry = *place;
    *place = credited;
    return place;
}

/// Turns the text position that `found` links to into contexts. Returns the longest; 0 without memory.
/// `inParent` is the same symbol's entry in the parent, if that is known already.
u32 PpmdModel::grow(Context* context, Entry* found, Entry* inParent, bool includeFound) {
    const u32 textPosition = found->link;
    std::array<Entry*, 65> waiting; // One for each order at most.
    size_t waitingCount = 0;
    if (includeFound)
        waiting[waitingCount++] = found;

    Context* base = context;
    for (Entry* entry = inParent; base->parent != 0; entry = nullptr) {
        base = contextAt(base->parent);
        if (entry == nullptr)
            entry = findEntry(base, found->symbol);
        if (entry->link != textPosition) {
            base = contextAt(entry->link);
            break;
        }
        waiting[waitingCount++] = entry;
    }
    if (waitingCount == 0)
        return offsetOf(base);

    Entry successor{m_memory.base()[textPosition], 0, textPosition + 1};
    successor.frequency = findEntry(base, successor.symbol)->frequency;
    if (base->count > 1) { // The new contexts inherit the odds that the byte has in their parent.
        const u32 own = successor.frequency - 1U;
        const u32 others = u32{base->total} - base->count - own;
        successor.frequency = static_cast<u8>(
            1 + (2 * own <= others ? u32{5 * own > others} : (2 * own + 3 * others - 1) / (2 * others)));
    }
    u32 parent = offsetOf(base);
    while (waitingCount > 0) {
        const u32 child = m_memory.allocateContext();
        if (child == 0)
            return 0;
        contextAt(child)->count = 1;
        contextAt(child)->parent = parent;
        *onlyEntryOf(contextAt(child)) = successor;
        waiting[--waitingCount]->link = parent = child;
    }
    return parent;
}

/// Adds the symbol found in `context` to a longer context that lacked it. False without memory.
inline bool PpmdModel::addSymbol(Context* lacking, const Context* context, Entry found, u32 link) {
    const u32 count = lacking->count;
    const u32 foundCount = context->count;
    u32 total = 0;
    if (count == 1) {
        const u32 array = m_memory.allocateArray(1);
        if (array == 0)
            return false;
        Entry only = *onlyEntryOf(lacking);
        only.frequency = static_cast<u8>(only.frequency < 30 ? 2 * only.frequency : 120);
        lacking->entries = array;
        *entriesOf(lacking) = only;
        total = only.frequency + m_escapeSeed + u32{foundCount > 3};
    } else {
        const u32 array =
            count % 2 == 0 ? m_memory.enlargeByOneUnit(lacking->entries, count / 2) : lacking->entries;
        if (array == 0)
            return false;
        lacking->entries = array;
        total = lacking->total;
        total += u32{2 * count < foundCount} + 2 * (u32{4 * count <= foundCount} & u32{total <= 8 * count});
    }
    // The likelier the byte was where it was found, the higher it starts here, from 1 to 7.
    const u32 weight = 2 * found.frequency * (total + 6);
    const u32 rest = context->total - foundCount - (found.frequency - 1U) + total;
    const u32 frequency = 1 + u32{weight > rest} + u32{weight >= 4 * rest} + u32{weight >= 6 * rest} +
                          u32{weight >= 9 * rest} + u32{weight >= 12 * rest} + u32{weight >= 15 * rest};
    lacking->total = static_cast<u16>(total + std::max(frequency, 3U));
    entriesOf(lacking)[count] = {found.symbol, static_cast<u8>(frequency), link};
    lacking->count = static_cast<u16>(count + 1);
    return true;
}

/// Out of line, like rescale(), so that the loop over the symbols keeps its variables in registers. All that
/// it calls often is inlined into it.
[[gnu::noinline, gnu::flatten]] PpmdModel::Context* PpmdModel::update(Context* head, Context* context,
                                                                      Entry* found) {
    const auto startAfresh = [&] {
        restart();
        return m_head;
    };
    Entry* const inParent =
        found->frequency < 31 && context->parent != 0 ? creditParent(context, found->symbol) : nullptr;

    if (m_orderGap == 0) {
        const u32 next = grow(context, found, inParent, false);
        found->link = next;
        return next != 0 ? contextAt(next) : startAfresh();
    }
    if (m_memory.isContext(found->link)) {
        m_memory.prefetch(contextAt(found->link)->entries);
        m_memory.prefetch(contextAt(found->link)->parent);
    }
    if (!m_memory.appendText(found->symbol))
        return startAfresh();

    u32 newLink = m_memory.textEnd();
    u32 next = found->link;
    if (next == 0) {
        found->link = newLink;
        next = offsetOf(context);
    } else {
        if (!m_memory.isContext(next))
            next = grow(context, found, inParent, true);
        if (next == 0)
            return startAfresh();
        if (--m_orderGap == 0) {
            newLink = next;
            if (head != context)
                m_memory.dropLastText();
        }
    }
    for (Context* lacking = head; lacking != context; lacking = contextAt(lacking->parent)) {
        if (!addSymbol(lacking, context, *found, newLink))
            return startAfresh();
    }
    return contextAt(next);
}

} // namespace rarebit
