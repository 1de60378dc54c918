#include "core/archive/cache/block_cache.h"

#include "core/base/error.h"

namespace rarebit {

std::list<BlockCache::Key>& BlockCache::queueOf(const Block& block) {
    if (!block.bytes)
        return m_readOnDisk;
    return block.worth.isUnread ? m_unreadInMemory : m_readInMemory;
}

void BlockCache::enqueue(Blocks::iterator block) {
    auto& [key, kept] = *block;
    if (!kept.bytes && kept.worth.isUnread)
        m_unreadOnDisk.emplace(kept.worth.distance, key);
    else
        kept.place = queueOf(kept).insert(queueOf(kept).end(), key);
}

void BlockCache::dequeue(Blocks::iterator block) {
    const auto& [key, kept] = *block;
    if (!kept.bytes && kept.worth.isUnread)
        m_unreadOnDisk.erase({kept.worth.distance, key});
    else
        queueOf(kept).erase(kept.place);
}

void BlockCache::lose(Blocks::iterator block) {
    dequeue(block);
    if (const Contents& bytes = block->second.bytes) {
        m_memoryUsed -= bytes->capacity();
    } else {
        m_freeSlots.push_back(block->second.slot);
        m_file->discard(block->second.slot * blockSize, blockSize);
    }
    m_blocks.erase(block);
}

void BlockCache::put(Key key, Contents bytes, Worth worth) {
    const std::lock_guard lock(m_mutex);
    const auto [block, isNew] = m_blocks.try_emplace(key, Block{std::move(bytes), worth});
    if (isNew)
        m_memoryUsed += block->second.bytes->capacity();
    else
        dequeue(block);
    block->second.worth = worth;
    enqueue(block);
    while (m_memoryUsed > m_limits.memory && m_readInMemory.size() + m_unreadInMemory.size() > 1)
        moveToDisk(nextToLeaveMemory());
}

BlockCache::Blocks::iterator BlockCache::nextToLeaveMemory() {
    // Two that have been read stay, since the kernel may ask for a part of them again.
    if (m_readInMemory.size() > 2 || m_unreadInMemory.empty())
        return m_blocks.find(m_readInMemory.front());
    // The newer half is what has been decoded ahead, or passed last.
    auto farthest = m_blocks.find(m_unreadInMemory.front());
    auto key = m_unreadInMemory.begin();
    for (size_t left = m_isFull ? std::min<size_t>(m_unreadInMemory.size() / 2, 256) : 0; left > 0; --left) {
        if (const auto other = m_blocks.find(*key++);
            other->second.worth.distance > farthest->second.worth.distance)
            farthest = other;
    }
    return farthest;
}

void BlockCache::moveToDisk(Blocks::iterator block) {
    Block& kept = block->second;
    if (kept.worth.isUnread && kept.worth.mayGoToDisk)
        m_isFull = false;
    bool isWritten = false;
    faultOf([&] {
        if (!kept.worth.mayGoToDisk || m_limits.disk < blockSize)
            return;
        if (!m_file)
            m_file = std::make_unique<const ScratchFile>();
        if (!makeRoomOnDisk(&kept.worth))
            return;
        if (m_freeSlots.empty())
            m_freeSlots.push_back(m_slotCount++);
        m_file->write(m_freeSlots.back() * blockSize, *kept.bytes);
        isWritten = true;
    });
    if (!isWritten) {
        m_isFull = m_isFull || (kept.worth.isUnread && kept.worth.mayGoToDisk);
        lose(block);
        return;
    }
    dequeue(block);
    m_memoryUsed -= std::exchange(kept.bytes, nullptr)->capacity();
    kept.slot = m_freeSlots.back();
    m_freeSlots.pop_back();
    enqueue(block);
}

/// Also without a newcomer: the copy that we serve may be filling this very disk, and matters more than its
/// cache. False if the newcomer is worth less than all that is there.
bool BlockCache::makeRoomOnDisk(const Worth* newcomer) {
    const auto used = [this] { return (m_slotCount - m_freeSlots.size()) * blockSize; };
    const u64 room = saturatingAdd(m_file->freeSpace().value_or(~u64{0}), used());
    const auto exceeds = [&](u64 share) {
        return used() + (newcomer != nullptr ? blockSize : 0) > std::min(share, m_limits.disk);
    };
    while (exceeds(room / 4) && !m_readOnDisk.empty())
        lose(m_blocks.find(m_readOnDisk.front()));
    if (newcomer != nullptr && !newcomer->isUnread)
        return !exceeds(room / 4);
    while (exceeds(room / 8 * 7)) {
        m_isFull = true;
        if (m_unreadOnDisk.empty() ||
            (newcomer != nullptr && m_unreadOnDisk.rbegin()->first <= newcomer->distance))
            return false;
        lose(m_blocks.find(m_unreadOnDisk.rbegin()->second));
    }
    return true;
}

bool BlockCache::read(Key key, size_t offset, MutableBytes buffer) {
    std::unique_lock lock(m_mutex);
    const auto block = m_blocks.find(key);
    if (block == m_blocks.end())
        return false;
    if (const Contents bytes = block->second.bytes) {
        lock.unlock();
        std::memcpy(buffer.data(), bytes->data() + offset, buffer.size());
        return true;
    }
    const bool hasFailed =
        faultOf([&] { m_file->read(block->second.slot * blockSize + offset, buffer); }).has_value();
    if (hasFailed)
        lose(block);
    makeRoomOnDisk(nullptr);
    return !hasFailed;
}

void BlockCache::markRead(Key key) {
    const std::lock_guard lock(m_mutex);
    if (const auto block = m_blocks.find(key); block != m_blocks.end()) {
        dequeue(block);
        block->second.worth.isUnread = false;
        enqueue(block);
    }
}

void BlockCache::drop(u64 stream) {
    const std::lock_guard lock(m_mutex);
    for (auto block = m_blocks.lower_bound({stream});
         block != m_blocks.end() && block->first.stream == stream;)
        lose(block++);
    if (m_file && m_freeSlots.size() == m_slotCount) {
        m_file.reset();
        m_freeSlots.clear();
        m_slotCount = 0;
    }
}

bool BlockCache::isFull() const {
    const std::lock_guard lock(m_mutex);
    return m_isFull;
}

} // namespace rarebit
