#pragma once

#include "core/base/scratch_file.h"

#include <list>
#include <map>
#include <memory>
#include <mutex>
#include <set>
#include <vector>

namespace rarebit {

/// Decoded bytes, in blocks. The latest stay in memory, and older ones move to a scratch file. When room runs
/// out, blocks are lost one by one: first those that have been read, then those that are least likely to be
/// read soon. Any thread may use it.
class BlockCache {
public:
    static constexpr size_t blockSize = 256 * KiB;

    using Contents = std::shared_ptr<const std::vector<u8>>;
    struct Key {
        u64 stream = 0;
        u64 index = 0;
        auto operator<=>(const Key&) const = default;
    };
    struct Limits {
        u64 memory = 48 * MiB;
        /// Besides, it takes at most 7/8 of the room on the disk, and blocks that have been read a quarter.
        u64 disk = ~u64{0};
    };
    struct Worth {
        bool mayGoToDisk = true; ///< If not, it is quicker decoded again.
        bool isUnread = true;
        u64 distance =
            0; ///< In blocks, from the last one before it that was read. Readers tend to go on forward.
    };

    explicit BlockCache(Limits limits) : m_limits(limits) {}

    /// A block that is there already only takes the new worth.
    void put(Key key, Contents bytes, Worth worth);
    /// False if the block is lost.
    bool read(Key key, size_t offset, MutableBytes buffer);
    void markRead(Key key);
    void drop(u64 stream);
    /// Whether the last block that left the memory has cost an unread one.
    bool isFull() const;

private:
    struct Block {
        Contents bytes; ///< Null once it is on the disk.
        Worth worth;
        size_t slot = 0;
        std::list<Key>::iterator place{}; ///< In its queue, if it has one.
    };
    using Blocks = std::map<Key, Block>;

    std::list<Key>& queueOf(const Block& block);
    void enqueue(Blocks::iterator block);
    void dequeue(Blocks::iterator block);
    void lose(Blocks::iterator block);
    Blocks::iterator nextToLeaveMemory();
    void moveToDisk(Blocks::iterator block);
    bool makeRoomOnDisk(const Worth* newcomer);

    const Limits m_limits;
    mutable std::mutex m_mutex;
    Blocks m_blocks;
    // The oldest first.
    std::list<Key> m_readInMemory;
    std::list<Key> m_unreadInMemory;
    std::list<Key> m_readOnDisk;
    std::set<std::pair<u64, Key>> m_unreadOnDisk; ///< By distance.
    u64 m_memoryUsed = 0;
    std::unique_ptr<const ScratchFile> m_file;
    size_t m_slotCount = 0;
    std::vector<size_t> m_freeSlots;
    bool m_isFull = false;
};

} // namespace rarebit
