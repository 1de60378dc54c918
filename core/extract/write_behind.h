#pragma once

#include "core/base/helper_pool.h"
#include "core/extract/entry_receiver.h"

namespace rarebit {

/// Making a small file takes longer than decoding it. So for receivers that are slow per entry, this collects
/// one worker's small entries in memory and passes them on in bundles, which idle workers may take.
class WriteBehind final : public EntryReceiver, private EntrySink {
public:
    WriteBehind(const Archive& archive, const JobControl& control, HelperPool& helpers,
                const ReceiverFactory& makeReceiver);
    WriteBehind(const WriteBehind&) = delete;
    WriteBehind& operator=(const WriteBehind&) = delete;
    /// Drops what has not been passed on.
    ~WriteBehind() override;

    EntrySink* begin(EntryId id) override;
    void end(EntryId id, const std::optional<Error>& error) override;

    /// Lets go of what has been collected, before something that may take long.
    void passOn();
    /// Returns once every entry has been received.
    void finish();

private:
    class Bundle;

    void write(Bytes data) override;
    bool canRestart() const override { return true; }
    void restart() override;

    Bundle& filling() const { return *m_bundles.back(); }
    void addBundle();

    const Archive& m_archive;
    const JobControl& m_control;
    HelperPool& m_helpers;
    const ReceiverFactory& m_makeReceiver;
    std::unique_ptr<EntryReceiver> m_direct;
    /// The last is being filled. The others have been offered, the oldest first.
    std::vector<std::unique_ptr<Bundle>> m_bundles;
    bool m_collecting = false;
    bool m_hasMetCipher = false;
};

} // namespace rarebit
