#pragma once

#include "core/archive/reading/disk_plan.h"
#include "core/base/system.h"
#include "core/base/worker_thread.h"

#include <condition_variable>
#include <mutex>
#include <set>

namespace rarebit {

/// Reads a plan forward on a thread of its own, for workers that would otherwise fight over a disk's one
/// head.
///
/// It buffers what follows the hindmost worker. One that is further ahead than the buffer waits, so files
/// that are too large for it are decoded one after the other.
class ForwardReader {
public:
    /// One worker's way to the volumes. What is not in the plan, or failed to be read, comes from the disk.
    class Cursor final : public Storage {
    public:
        explicit Cursor(ForwardReader& reader);
        Cursor(const Cursor&) = delete;
        Cursor& operator=(const Cursor&) = delete;
        ~Cursor() override { leave(); }

        /// Keeps the buffer from going on without this entry.
        void moveTo(const Entry& entry);
        /// Before the worker waits for another, who may be waiting for it.
        void leave();

        std::shared_ptr<InputFile> open(const std::string& path) const override;
        std::vector<std::string> list(const std::string& /*folder*/) const override { return {}; }

    private:
        class File;

        /// Needs the reader's lock.
        void place(std::optional<size_t> piece) const;
        size_t readBuffered(u32 volume, u64 offset, MutableBytes buffer) const;

        ForwardReader& m_reader;
        mutable std::optional<size_t> m_piece;
    };

    ForwardReader(const Archive& archive, DiskPlan plan, u64 bufferSize, const JobControl& control);
    /// After its cursors.
    ~ForwardReader();

    /// False if the system allows no further thread, or lacks the memory.
    bool start();

private:
    struct Slot {
        std::optional<size_t> piece;
        Bytes bytes; ///< Empty if they could not be read.
    };

    Slot& slotOf(size_t piece) { return m_slots[piece % m_slots.size()]; }
    std::optional<size_t> nextToRead();
    void readOn() noexcept;

    const Archive& m_archive;
    const DiskPlan m_plan;
    const JobControl& m_control;
    std::unordered_map<std::string_view, u32> m_volumeNumbers;

    std::mutex m_mutex;
    std::vector<Slot> m_slots;
    PageBuffer m_buffer;
    std::multiset<size_t> m_cursors; ///< Their pieces.
    size_t m_hindmost = 0;
    bool m_isStopped = false;
    std::condition_variable m_cursorMoved;
    std::condition_variable m_pieceRead;
    WorkerThreads m_thread;
};

} // namespace rarebit
