#include "core/extract/write_behind.h"

#include <algorithm>

namespace rarebit {
namespace {

constexpr u64 largestSmallEntry = 64 * KiB;
constexpr size_t bytesPerBundle = 128 * KiB;
constexpr size_t entriesPerBundle = 16;
constexpr size_t mostBundles = 8;

} // namespace

class WriteBehind::Bundle final : public HelperPool::Task {
public:
    Bundle(const ReceiverFactory& makeReceiver, const JobControl& control)
        : m_makeReceiver(makeReceiver), m_control(control) {}

    void append(Bytes data) { m_bytes.insert(m_bytes.end(), data.begin(), data.end()); }
    void restartEntry() { m_bytes.resize(m_entries.empty() ? 0 : m_entries.back().end); }
    void endEntry(EntryId id, const std::optional<Error>& error) {
        m_entries.push_back({id, m_bytes.size(), error});
    }
    bool isEmpty() const { return m_entries.empty(); }
    bool isFull() const { return m_entries.size() >= entriesPerBundle || m_bytes.size() >= bytesPerBundle; }

    /// With a receiver of its own, and only for now: each holds folders open.
    void run() noexcept override {
        try {
            emptyInto(*m_makeReceiver());
        } catch (...) {
            m_failure = std::current_exception();
        }
    }

    void emptyInto(EntryReceiver& receiver) noexcept {
        try {
            size_t start = 0;
            for (const Decoded& entry : m_entries) {
                m_control.checkpoint();
                const std::optional<Error> refusal =
                    deliver(receiver, entry.id, Bytes(m_bytes).subspan(start, entry.end - start));
                receiver.end(entry.id, refusal ? refusal : entry.error);
                start = entry.end;
            }
        } catch (...) {
            m_failure = std::current_exception();
        }
        m_entries.clear();
        m_bytes.clear();
    }

    void failIfJobEnded() const {
        if (m_failure)
            std::rethrow_exception(m_failure);
    }

private:
    struct Decoded {
        EntryId id;
        size_t end;
        std::optional<Error> error;
    };

    static std::optional<Error> deliver(EntryReceiver& receiver, EntryId id, Bytes contents) {
        try {
            if (EntrySink* const sink = receiver.begin(id); sink != nullptr && !contents.empty())
                sink->write(contents);
            return std::nullopt;
        } catch (const Fault& failure) {
            return failure.error();
        }
    }

    const ReceiverFactory& m_makeReceiver;
    const JobControl& m_control;
    std::vector<u8> m_bytes;
    std::vector<Decoded> m_entries;
    std::exception_ptr m_failure;
};

WriteBehind::WriteBehind(const Archive& archive, const JobControl& control, HelperPool& helpers,
                         const ReceiverFactory& makeReceiver)
    : m_archive(archive),
      m_control(control),
      m_helpers(helpers),
      m_makeReceiver(makeReceiver),
      m_direct(makeReceiver()) {
    addBundle();
}

WriteBehind::~WriteBehind() {
    for (const auto& bundle : m_bundles)
        m_helpers.withdraw(*bundle);
}

EntrySink* WriteBehind::begin(EntryId id) {
    const Entry& entry = m_archive.entry(id);
    m_collecting = m_direct->isSlowPerEntry() && entry.sizeKnown && entry.size <= largestSmallEntry;
    const bool mayAskForPassword = entry.isEncrypted() && !std::exchange(m_hasMetCipher, true);
    if (!m_collecting || mayAskForPassword)
        passOn();
    return m_collecting ? this : m_direct->begin(id);
}

void WriteBehind::write(Bytes data) {
    filling().append(data);
}

void WriteBehind::restart() {
    filling().restartEntry();
}

void WriteBehind::end(EntryId id, const std::optional<Error>& error) {
    if (std::exchange(m_collecting, false))
        filling().endEntry(id, error);
    else
        m_direct->end(id, error);
    if (filling().isFull())
        passOn();
    filling().failIfJobEnded();
}

void WriteBehind::passOn() {
    if (filling().isEmpty())
        return;
    if (!m_helpers.hasHelpers()) {
        filling().emptyInto(*m_direct);
        return;
    }
    m_helpers.offer(filling());
    // One for each helper and one to fill, and one that we can take ourselves rather than wait.
    if (m_bundles.size() < std::min(m_helpers.helperCount() + 2, mostBundles)) {
        addBundle();
    } else {
        std::ranges::rotate(m_bundles, m_bundles.begin() + 1);
        m_helpers.complete(filling());
    }
}

void WriteBehind::addBundle() {
    m_bundles.push_back(std::make_unique<Bundle>(m_makeReceiver, m_control));
}

void WriteBehind::finish() {
    filling().emptyInto(*m_direct);
    for (const auto& bundle : m_bundles) {
        m_helpers.complete(*bundle);
        bundle->failIfJobEnded();
    }
}

} // namespace rarebit
