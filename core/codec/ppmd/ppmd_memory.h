#pragma once

#include "core/base/system.h"

#include <array>

namespace rarebit {

/// The memory of a PPMd model. Its every choice is part of the format: the model restarts when the
/// memory runs out, and that must happen at the same symbol as in the compressor.
/// Blocks are named by their offset; 0 means that the allocation failed.
class PpmdMemory {
public:
    static constexpr u32 unitSize = 12;
    /// Readable after any block, for those who look at many entries at once.
    static constexpr u32 padding = 96;

    void create(u64 size);
    void reset();

    u8* base() const { return m_pages.data(); }

    /// Any number will do: a prefetch cannot fault.
    [[gnu::always_inline]] void prefetch(u32 offset) const { __builtin_prefetch(base() + offset); }

    u32 allocateContext();
    u32 allocateArray(u32 units);
    u32 enlargeByOneUnit(u32 block, u32 units);
    u32 shrink(u32 block, u32 oldUnits, u32 newUnits);
    void free(u32 block, u32 units);

    /// The log of decoded bytes grows from offset 0 towards the blocks. False once it reaches them.
    bool appendText(u8 byte) {
        base()[m_textEnd++] = byte;
        return m_textEnd < m_floor;
    }
    void dropLastText() { --m_textEnd; }
    u32 textEnd() const { return m_textEnd; }
    /// Whether a link names a context, rather than a text position or nothing.
    bool isContext(u32 link) const { return link >= m_floor; }

private:
    static constexpr size_t classCount = 38;

    void push(size_t sizeClass, u32 block);
    u32 pop(size_t sizeClass);
    void shelve(u32 block, u32 units);
    u32 allocateScarce(size_t sizeClass);
    void mergeFreeBlocks();

    PageBuffer m_pages;
    u32 m_size = 0;
    u32 m_textEnd = 0;
    u32 m_floor = 0;
    u32 m_low = 0;
    u32 m_high = 0;
    u32 m_mergeCredit = 0;
    std::array<u32, classCount> m_freeLists{};
};

} // namespace rarebit
