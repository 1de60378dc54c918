#pragma once

#include "core/archive/cache/block_cache.h"
#include "core/archive/reading/run_reader.h"

#include <functional>

namespace rarebit {

/// Cuts the bytes of a run's members into the cache's blocks.
class PassWriter final : public EntrySink {
public:
    using Publish = std::function<void(std::vector<u8> block)>;

    /// `expectedSize` only saves memory.
    PassWriter(const Archive& archive, u64 expectedSize, Publish publish)
        : m_archive(archive), m_expectedSize(expectedSize), m_publish(std::move(publish)) {}

    /// Reads the reader's next member, which is `id`.
    std::optional<Error> readMember(RunReader& reader, EntryId id);
    u64 size() const { return m_published + m_pending.size(); }
    void finish();

private:
    void write(Bytes data) override;
    bool canRestart() const override { return m_holdsBack || m_trustsPassword; }
    void restart() override;
    void append(Bytes data);

    const Archive& m_archive;
    u64 m_expectedSize;
    Publish m_publish;
    std::vector<u8> m_pending;
    u64 m_published = 0;
    u64 m_memberStart = 0;

    // A cipher that cannot tell a wrong password must not show a reader what that makes of the bytes.
    bool m_holdsBack = false; ///< A small member waits for its verdict.
    std::vector<u8> m_held;
    bool m_trustsPassword =
        false; ///< A large one goes out at once if there is but one password, which has worked.
    bool m_trustFailed = false;
};

} // namespace rarebit
