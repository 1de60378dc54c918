#include "core/archive/cache/block_cache.h"

#include "core/base/error.h"

namespace rarebit {

void BlockCache::put(Key key, std::shared_ptr<const std::vector<u8>> bytes, bool worthDisk) {
    const std::lock_guard writing(m_writing);
    std::unique_lock lock(m_mutex);
    m_memoryUsed += bytes->capacity();
    m_newestFirst.push_front({key, std::move(bytes), worthDisk});
    m_inMemory[key] = m_newestFirst.begin();
    while (m_memoryUsed > m_limits.memory && m_newestFirst.size() > 1) {
        const InMemory oldest = m_newestFirst.back();
        if (oldest.worthDisk)
            moveToDisk(oldest, lock);
        if (const auto kept = m_inMemory.extract(oldest.key)) {
            m_memoryUsed -= oldest.bytes->capacity();
            m_newestFirst.erase(kept.mapped());
        }
    }
}

void BlockCache::moveToDisk(const InMemory& block, std::unique_lock<std::mutex>& lock) {
    try {
        const std::optional<size_t> slot = takeSlot();
        if (!slot)
            return;
        const std::shared_ptr<const ScratchFile> file = m_file;
        lock.unlock();
        file->write(*slot * blockSize, *block.bytes);
        lock.lock();
        if (file != m_file)
            return;
        if (!m_inMemory.contains(block.key)) {
            m_freeSlots.push_back(*slot); // Its stream was dropped meanwhile.
            return;
        }
        m_slots[*slot] = block.key;
        m_onDisk[block.key] = *slot;
    } catch (const Fault&) {
        if (!lock)
            lock.lock();
        giveUpDisk();
    }
}

std::optional<size_t> BlockCache::takeSlot() {
    m_isFull = m_freeSlots.empty() && !mayGrow();
    if (!m_freeSlots.empty()) {
        const size_t slot = m_freeSlots.back();
        m_freeSlots.pop_back();
        return slot;
    }
    if (!m_isFull) {
        m_slots.emplace_back();
        return m_slots.size() - 1;
    }
    if (m_slots.empty())
        return std::nullopt;
    m_nextVictim = (m_nextVictim + 1) % m_slots.size();
    m_onDisk.erase(m_slots[m_nextVictim]);
    return m_nextVictim;
}

/// The copy that we serve may be going to this very disk, and matters more than its cache.
bool BlockCache::mayGrow() {
    const u64 size = (m_slots.size() + 1) * blockSize;
    if (size > m_limits.disk)
        return false;
    if (!m_file)
        m_file = std::make_shared<const ScratchFile>();
    const u64 free = m_file->freeSpace().value_or(~u64{0});
    if (free < size)
        giveUpDisk();
    return size <= free / 4;
}

void BlockCache::giveUpDisk() {
    m_file.reset();
    m_onDisk.clear();
    m_slots.clear();
    m_freeSlots.clear();
    m_isFull = true;
}

bool BlockCache::read(Key key, size_t offset, MutableBytes buffer) {
    std::unique_lock lock(m_mutex);
    if (const auto found = m_inMemory.find(key); found != m_inMemory.end()) {
        m_newestFirst.splice(m_newestFirst.begin(), m_newestFirst, found->second);
        const std::shared_ptr<const std::vector<u8>> bytes = found->second->bytes;
        lock.unlock();
        std::memcpy(buffer.data(), bytes->data() + offset, buffer.size());
        return true;
    }
    const auto found = m_onDisk.find(key);
    if (found == m_onDisk.end())
        return false;
    try {
        m_file->read(found->second * blockSize + offset, buffer);
        return true;
    } catch (const Fault&) {
        giveUpDisk();
        return false;
    }
}

void BlockCache::drop(u64 stream) {
    const std::lock_guard lock(m_mutex);
    for (auto block = m_inMemory.lower_bound({stream});
         block != m_inMemory.end() && block->first.stream == stream;) {
        m_memoryUsed -= block->second->bytes->capacity();
        m_newestFirst.erase(block->second);
        block = m_inMemory.erase(block);
    }
    for (auto block = m_onDisk.lower_bound({stream});
         block != m_onDisk.end() && block->first.stream == stream;) {
        m_freeSlots.push_back(block->second);
        block = m_onDisk.erase(block);
    }
    if (m_onDisk.empty() && !m_slots.empty())
        giveUpDisk();
    m_isFull = m_isFull && m_freeSlots.empty() && !m_slots.empty();
}

bool BlockCache::isFull() const {
    const std::lock_guard lock(m_mutex);
    return m_isFull;
}

} // namespace rarebit
