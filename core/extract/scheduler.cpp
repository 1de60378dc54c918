#include "core/extract/scheduler.h"

#include "core/archive/reading/forward_reader.h"
#include "core/archive/runs.h"
#include "core/base/limits.h"
#include "core/base/worker_thread.h"
#include "core/extract/write_behind.h"

#include <algorithm>

namespace rarebit {
namespace {

/// Keeps the windows of parallel runs within one limit. A window above the limit runs alone.
class MemoryBudget {
public:
    class Claim {
    public:
        /// A worker that has to wait gives up its place at the disk, for which the others may be waiting.
        Claim(MemoryBudget& budget, u64 size, ForwardReader::Cursor* cursor)
            : m_budget(budget), m_size(size) {
            const auto hasRoom = [&] { return budget.m_used == 0 || budget.m_used + size <= budget.m_limit; };
            std::unique_lock lock(budget.m_mutex);
            if (cursor != nullptr && !hasRoom())
                cursor->leave();
            budget.m_released.wait(lock, hasRoom);
            budget.m_used += size;
        }
        Claim(const Claim&) = delete;
        Claim& operator=(const Claim&) = delete;
        ~Claim() {
            const std::lock_guard lock(m_budget.m_mutex);
            m_budget.m_used -= m_size;
            m_budget.m_released.notify_all();
        }

    private:
        MemoryBudget& m_budget;
        u64 m_size;
    };

    explicit MemoryBudget(u64 limit) : m_limit(limit) {}

private:
    std::mutex m_mutex;
    std::condition_variable m_released;
    u64 m_limit;
    u64 m_used = 0;
};

/// Neighbouring runs that one worker takes together, so that workers seldom meet in one folder.
struct Batch {
    size_t firstRun = 0;
    size_t endRun = 0;
    u64 cost = 0;
    EntryId firstEntry = JobControl::noEntry;
};

class Scheduler {
public:
    Scheduler(const Archive& archive, const std::vector<bool>& wanted, Job& job, bool salvage)
        : m_archive(archive),
          m_wanted(wanted),
          m_job(job),
          m_salvage(salvage),
          m_plan(archive, wanted),
          m_budget(job.memoryLimit),
          m_threads(std::clamp(job.threads, 1U, limits::threads)) {
        formBatches();
    }

    void run(const ReceiverFactory& makeReceiver) {
        orderBatches();
        WorkerThreads others;
        for (unsigned running = 1; running < m_threads; ++running) {
            if (!others.start([&] { work(makeReceiver); }))
                m_threads = running;
        }
        work(makeReceiver);
        others.awaitAll();
        if (m_failure)
            std::rethrow_exception(m_failure);
    }

private:
    void orderBatches() {
        if (startReadingForward()) {
            std::ranges::stable_sort(m_batches, {}, &Batch::firstEntry);
            // Workers that wait behind a long run for their turn at the disk help nobody.
            if (std::ranges::max(m_batches, {}, &Batch::cost).cost > 16 * MiB)
                m_helpers.startHelpers(m_threads);
        } else if (m_threads > 1) {
            // Giants start first, lest one be left running alone; the rest keep the order of the disk.
            std::ranges::stable_partition(
                m_batches, [&](const Batch& batch) { return batch.cost > m_totalCost / m_threads / 8; });
        }
    }

    /// If the disk calls for it.
    bool startReadingForward() {
        std::vector<bool> needed(m_archive.size());
        for (size_t run = 0; run < m_plan.size(); ++run) {
            for (const EntryId id : m_plan.members(run))
                needed[id] = true;
        }
        DiskPlan plan(m_archive, needed);
        if (plan.probeForSlowSeeks(m_job.control) &&
            !m_forward
                 .emplace(m_archive, std::move(plan), std::min(64 * MiB, m_job.memoryLimit / 8),
                          m_job.control)
                 .start())
            m_forward.reset();
        return m_forward.has_value();
    }

    void formBatches() {
        constexpr u64 costPerEntry = 8 * KiB;
        constexpr u64 costPerKey = 1 * MiB;
        constexpr u64 batchCost = 1 * MiB;
        for (size_t run = 0; run < m_plan.size(); ++run) {
            u64 cost = 0;
            for (const EntryId id : m_plan.members(run)) {
                const Entry& entry = m_archive.entry(id);
                cost = saturatingAdd(
                    cost,
                    saturatingAdd(workOf(entry), entry.cipher == Cipher::Aes128 ? costPerKey : costPerEntry));
            }
            if (m_batches.empty() || saturatingAdd(m_batches.back().cost, cost) > batchCost)
                m_batches.push_back({run, run, 0});
            m_batches.back().endRun = run + 1;
            m_batches.back().cost += cost;
            m_batches.back().firstEntry = std::min(m_batches.back().firstEntry, m_plan.members(run).front());
            m_totalCost = saturatingAdd(m_totalCost, cost);
        }
        m_job.control.addWork(workOf(m_archive, m_plan));
        if (m_batches.size() <= 1 && m_totalCost < batchCost / 4)
            m_threads = 1;
    }

    void work(const ReceiverFactory& makeReceiver) noexcept {
        ++m_reading;
        try {
            WriteBehind receiver(m_archive, m_job.control, m_helpers, makeReceiver);
            const auto cursor = m_forward ? std::make_unique<ForwardReader::Cursor>(*m_forward) : nullptr;
            RunReader reader(m_archive, m_job, m_helpers, m_salvage, cursor.get());
            for (size_t batch = m_nextBatch++; batch < m_batches.size(); batch = m_nextBatch++) {
                for (size_t run = m_batches[batch].firstRun; run < m_batches[batch].endRun && !m_stopped;
                     ++run)
                    readRun(m_plan.members(run), reader, cursor.get(), receiver);
            }
            receiver.finish();
        } catch (...) {
            if (!m_stopped.exchange(true))
                m_failure = std::current_exception();
        }
        // Whoever comes later finds no batch, so the last reader to leave can close the pool.
        if (--m_reading == 0)
            m_helpers.close();
        else
            m_helpers.serve();
    }

    void readRun(std::span<const EntryId> members, RunReader& reader, ForwardReader::Cursor* cursor,
                 WriteBehind& receiver) {
        // A worker keeps a window up to this size for its next run, outside the budget.
        const u64 keptWindow = std::min(32 * MiB, m_job.memoryLimit / m_threads / 2);
        const u64 windowSize = windowSizeOf(m_archive, members);
        if (windowSize > keptWindow)
            receiver.passOn(); // The memory may have to be asked for, or waited for.
        std::optional<MemoryBudget::Claim> claim;
        const std::optional<Error> refusal = faultOf([&] {
            m_job.approveWindow(windowSize);
            if (windowSize > keptWindow)
                claim.emplace(m_budget, windowSize, cursor);
        });
        if (cursor != nullptr)
            cursor->moveTo(m_archive.entry(members.front()));
        reader.start(members);
        for (const EntryId id : members) {
            if (m_stopped)
                break;
            if (m_wanted[id])
                receiver.end(id, refusal ? refusal : readWanted(id, reader, receiver));
            else if (!refusal)
                reader.skipNext();
        }
        if (claim)
            reader.releaseWindow();
    }

    static std::optional<Error> readWanted(EntryId id, RunReader& reader, EntryReceiver& receiver) {
        EntrySink* sink = nullptr;
        try {
            sink = receiver.begin(id);
        } catch (const Fault& failure) {
            if (!endsAllWriting(failure.error()))
                reader.skipNext();
            return failure.error();
        }
        return reader.readNext(sink);
    }

    const Archive& m_archive;
    const std::vector<bool>& m_wanted;
    Job& m_job;
    bool m_salvage;
    RunPlan m_plan;
    MemoryBudget m_budget;
    std::atomic<unsigned> m_threads;
    std::vector<Batch> m_batches;
    u64 m_totalCost = 0;
    std::optional<ForwardReader> m_forward;
    HelperPool m_helpers;
    std::atomic<size_t> m_nextBatch = 0;
    std::atomic<unsigned> m_reading = 0;
    std::atomic<bool> m_stopped = false;
    std::exception_ptr m_failure;
};

} // namespace

void readEntries(const Archive& archive, const std::vector<bool>& wanted, Job& job, bool salvage,
                 const ReceiverFactory& makeReceiver) {
    Scheduler(archive, wanted, job, salvage).run(makeReceiver);
}

} // namespace rarebit
