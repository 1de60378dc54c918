#pragma once

#include "core/base/scratch_file.h"

#include <list>
#include <map>
#include <memory>
#include <mutex>
#include <vector>

namespace rarebit {

/// Decoded bytes, in blocks. The latest stay in memory, and older ones move to a scratch file for as long as
/// the disk can spare the room. A block that finds none is lost, and must be decoded again.
/// Any thread may use it.
class BlockCache {
public:
    static constexpr size_t blockSize = 256 * KiB;

    struct Key {
        u64 stream = 0;
        u64 index = 0;

        auto operator<=>(const Key&) const = default;
    };

    struct Limits {
        u64 memory = 48 * MiB;
        u64 disk = ~u64{0}; ///< Besides, it stops growing at a quarter of what is free.
    };

    explicit BlockCache(Limits limits) : m_limits(limits) {}

    /// A block that is not `worthDisk` is quicker decoded again.
    void put(Key key, std::shared_ptr<const std::vector<u8>> bytes, bool worthDisk);
    /// False if the block is lost.
    bool read(Key key, size_t offset, MutableBytes buffer);
    void drop(u64 stream);
    /// Whether it now loses a block for each new one.
    bool isFull() const;

private:
    struct InMemory {
        Key key;
        std::shared_ptr<const std::vector<u8>> bytes;
        bool worthDisk;
    };

    void moveToDisk(const InMemory& block, std::unique_lock<std::mutex>& lock);
    std::optional<size_t> takeSlot();
    bool mayGrow();
    void giveUpDisk();

    const Limits m_limits;
    std::mutex m_writing; ///< Taken first. Readers go on while a block is written.
    mutable std::mutex m_mutex;
    std::list<InMemory> m_newestFirst;
    std::map<Key, std::list<InMemory>::iterator> m_inMemory;
    u64 m_memoryUsed = 0;

    std::shared_ptr<const ScratchFile> m_file;
    std::map<Key, size_t> m_onDisk;
    std::vector<Key> m_slots;
    std::vector<size_t> m_freeSlots;
    size_t m_nextVictim = 0;
    bool m_isFull = false;
};

} // namespace rarebit
