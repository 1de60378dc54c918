#pragma once

#include "core/base/storage.h"

#include <atomic>
#include <functional>
#include <map>

namespace rarebit::testing {

/// Archives in memory, with a hook for faults.
class MemoryStorage final : public Storage {
public:
    explicit MemoryStorage(std::map<std::string, std::string> contents) : files(std::move(contents)) {}

    std::shared_ptr<InputFile> open(const std::string& path) const override;
    std::vector<std::string> list(const std::string& folder) const override;

    std::map<std::string, std::string> files;
    /// Called for every read, on any thread, with the size asked for. Returns the size to give, or throws.
    std::function<size_t(u64 offset, size_t size)> onRead;
    mutable std::atomic<bool> hasSlowSeeks = false;
    mutable std::atomic<u64> bytesRead = 0;
    mutable std::atomic<u64> filesOpened = 0;
};

} // namespace rarebit::testing
