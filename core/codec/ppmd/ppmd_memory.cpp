#include "core/codec/ppmd/ppmd_memory.h"

#include <algorithm>

namespace rarebit {
namespace {

constexpr u32 largestBlockUnits = 128;

constexpr auto unitsOfClass = [] {
    std::array<u8, 38> table{1, 2, 3, 4, 6, 8, 10, 12, 15, 18, 21, 24};
    for (size_t i = 12; i < table.size(); ++i)
        table[i] = static_cast<u8>(table[i - 1] + 4);
    return table;
}();

/// The smallest class that holds a number of units.
constexpr auto classOfUnits = [] {
    std::array<u8, largestBlockUnits + 1> table{};
    for (size_t units = 1; units < table.size(); ++units)
        table[units] = static_cast<u8>(std::ranges::lower_bound(unitsOfClass, units) - unitsOfClass.begin());
    return table;
}();

// A free block starts with two zero bytes, which no live block does. Its size and list link follow.
constexpr size_t freeUnitsField = 2;
constexpr size_t freeLinkField = 4;

} // namespace

void PpmdMemory::create(u64 size) {
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
    size /= 128; // So that short inputs run out of memory, which is where the allocator gets hard.
#endif
    m_pages.reserve(size + padding);
    m_size = static_cast<u32>(size);
}

void PpmdMemory::reset() {
    m_textEnd = 0;
    m_floor = m_low = m_size - 7 * unitSize * (m_size / (8 * unitSize)); // An eighth is for the text.
    m_high = m_size;
    m_mergeCredit = 0;
    m_freeLists.fill(0);
}

void PpmdMemory::push(size_t sizeClass, u32 block) {
    store<u16>(base() + block, 0);
    store<u16>(base() + block + freeUnitsField, unitsOfClass[sizeClass]);
    store(base() + block + freeLinkField, m_freeLists[sizeClass]);
    m_freeLists[sizeClass] = block;
}

u32 PpmdMemory::pop(size_t sizeClass) {
    const u32 block = m_freeLists[sizeClass];
    m_freeLists[sizeClass] = load<u32>(base() + block + freeLinkField);
    return block;
}

void PpmdMemory::shelve(u32 block, u32 units) {
    size_t sizeClass = classOfUnits[units];
    const bool exact = unitsOfClass[sizeClass] == units;
    if (!exact)
        --sizeClass;
    push(sizeClass, block);
    if (!exact)
        push(classOfUnits[units - unitsOfClass[sizeClass]], block + unitSize * unitsOfClass[sizeClass]);
}

u32 PpmdMemory::allocateContext() {
    if (m_high != m_low)
        return m_high -= unitSize;
    return m_freeLists[0] != 0 ? pop(0) : allocateScarce(0);
}

u32 PpmdMemory::allocateArray(u32 units) {
    const size_t sizeClass = classOfUnits[units];
    if (m_freeLists[sizeClass] != 0)
        return pop(sizeClass);
    const u32 bytes = unitSize * unitsOfClass[sizeClass];
    if (m_high - m_low < bytes)
        return allocateScarce(sizeClass);
    m_low += bytes;
    return m_low - bytes;
}

[[gnu::noinline, gnu::cold]] u32 PpmdMemory::allocateScarce(size_t sizeClass) {
    if (m_mergeCredit == 0) {
        m_mergeCredit = 255;
        mergeFreeBlocks();
        if (m_freeLists[sizeClass] != 0)
            return pop(sizeClass);
    }
    const u32 units = unitsOfClass[sizeClass];
    for (size_t larger = sizeClass + 1; larger < classCount; ++larger) {
        if (m_freeLists[larger] != 0) {
            const u32 block = pop(larger);
            shelve(block + unitSize * units, unitsOfClass[larger] - units);
            return block;
        }
    }
    --m_mergeCredit;
    if (m_floor - m_textEnd <= unitSize * units)
        return 0;
    return m_floor -= unitSize * units;
}

void PpmdMemory::mergeFreeBlocks() {
    const auto unitsOf = [&](u32 block) -> u32 { return load<u16>(base() + block + freeUnitsField); };
    const auto linkOf = [&](u32 block) { return load<u32>(base() + block + freeLinkField); };

    // Chaining each popped block in front gives the order that the format prescribes.
    u32 first = 0;
    for (size_t sizeClass = 0; sizeClass < classCount; ++sizeClass) {
        while (m_freeLists[sizeClass] != 0) {
            const u32 block = pop(sizeClass);
            store(base() + block + freeLinkField, first);
            first = block;
        }
    }
    // A swallowed block gets size 0. The last unit is the root, so the scan stays within the memory.
    for (u32 block = first; block != 0; block = linkOf(block)) {
        for (u32 units = unitsOf(block); units != 0;) {
            const u32 neighbour = block + unitSize * units;
            if ((neighbour == m_low && m_low != m_high) || load<u16>(base() + neighbour) != 0 ||
                units + unitsOf(neighbour) > 0xFFFF)
                break;
            units += unitsOf(neighbour);
            store<u16>(base() + neighbour + freeUnitsField, 0);
            store(base() + block + freeUnitsField, static_cast<u16>(units));
        }
    }
    // Shelving writes into swallowed blocks, so they leave the chain first.
    const auto survivorFrom = [&](u32 block) {
        while (block != 0 && unitsOf(block) == 0)
            block = linkOf(block);
        return block;
    };
    first = survivorFrom(first);
    for (u32 block = first; block != 0; block = linkOf(block))
        store(base() + block + freeLinkField, survivorFrom(linkOf(block)));
    while (first != 0) {
        u32 block = first;
        first = linkOf(block);
        u32 units = unitsOf(block);
        for (; units > largestBlockUnits; units -= largestBlockUnits, block += unitSize * largestBlockUnits)
            push(classCount - 1, block);
        shelve(block, units);
    }
}

u32 PpmdMemory::enlargeByOneUnit(u32 block, u32 units) {
    if (classOfUnits[units] == classOfUnits[units + 1])
        return block;
    const u32 larger = allocateArray(units + 1);
    if (larger != 0) {
        std::memcpy(base() + larger, base() + block, size_t{unitSize} * units);
        free(block, units);
    }
    return larger;
}

u32 PpmdMemory::shrink(u32 block, u32 oldUnits, u32 newUnits) {
    const size_t oldClass = classOfUnits[oldUnits];
    const size_t newClass = classOfUnits[newUnits];
    if (oldClass == newClass)
        return block;
    if (m_freeLists[newClass] == 0) {
        shelve(block + unitSize * unitsOfClass[newClass],
               u32{unitsOfClass[oldClass]} - unitsOfClass[newClass]);
        return block;
    }
    const u32 smaller = pop(newClass);
    std::memcpy(base() + smaller, base() + block, size_t{unitSize} * newUnits);
    push(oldClass, block);
    return smaller;
}

void PpmdMemory::free(u32 block, u32 units) {
    push(classOfUnits[units], block);
}

} // namespace rarebit
