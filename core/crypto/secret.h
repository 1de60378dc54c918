#pragma once

#include "core/base/bytes.h"

#include <array>
#include <memory>
#include <vector>

namespace rarebit {

/// Zeroes memory in a way that the compiler cannot leave out.
void wipe(void* data, size_t size);

template <typename T> struct WipingAllocator {
    using value_type = T;

    WipingAllocator() = default;
    template <typename U> explicit WipingAllocator(const WipingAllocator<U>& /*other*/) {}

    T* allocate(size_t count) { return std::allocator<T>().allocate(count); }
    void deallocate(T* data, size_t count) {
        wipe(data, count * sizeof(T));
        std::allocator<T>().deallocate(data, count);
    }
    bool operator==(const WipingAllocator&) const = default;
};

/// Bytes that are wiped when they are freed. As a password: UTF-8.
using Secret = std::vector<u8, WipingAllocator<u8>>;

inline Secret makeSecret(std::string_view text) {
    return {text.begin(), text.end()};
}

template <size_t Size> struct KeyBytes : std::array<u8, Size> {
    KeyBytes() : std::array<u8, Size>{} {}
    KeyBytes(const KeyBytes&) = default;
    KeyBytes& operator=(const KeyBytes&) = default;
    ~KeyBytes() { wipe(this->data(), Size); }
};

} // namespace rarebit
