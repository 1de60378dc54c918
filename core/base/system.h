#pragma once

#include "core/base/bytes.h"

#include <optional>
#include <string>

namespace rarebit {

/// Memory straight from the system: a page costs nothing until it is touched.
class PageBuffer {
public:
    PageBuffer() = default;
    explicit PageBuffer(size_t size) { reserve(size); }
    PageBuffer(const PageBuffer&) = delete;
    PageBuffer& operator=(const PageBuffer&) = delete;
    ~PageBuffer() { release(); }

    /// Makes room for `size` bytes. The contents are lost if it has to grow.
    void reserve(size_t size);
    void release();
    u8* data() const { return m_data; }
    size_t size() const { return m_size; }

private:
    u8* m_data = nullptr;
    size_t m_size = 0;
};

u64 physicalMemory();
// These two respect the control group's limits.
unsigned availableCores();
u64 availableMemory();
/// How much of that no program needs now, and the system can use for its cache of files.
u64 spareMemory();
/// The user's locale for text, such as "ru_RU"; empty if there is none.
std::string userLocale();
/// Seconds since 1970 in UTC, for wall-clock seconds in the user's time zone.
i64 localToUtc(i64 wallSeconds);
i64 utcToLocal(i64 seconds);
std::optional<u32> userIdNamed(const std::string& name);
std::optional<u32> groupIdNamed(const std::string& name);

} // namespace rarebit
