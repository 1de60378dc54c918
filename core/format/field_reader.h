#pragma once

#include "core/base/bytes.h"

#include <algorithm>

namespace rarebit {

/// Reads a header's fields in order. Past the end it gives zeros and remembers that it ran out.
class FieldReader {
public:
    explicit FieldReader(Bytes bytes) : m_rest(bytes) {}

    Bytes bytes(u64 count) {
        if (count > m_rest.size()) {
            m_ranOut = true;
            m_rest = {};
            return {};
        }
        const Bytes taken = m_rest.first(count);
        m_rest = m_rest.subspan(count);
        return taken;
    }

    template <typename T> T fixed() {
        const Bytes taken = bytes(sizeof(T));
        return taken.empty() ? T{} : load<T>(taken.data());
    }

    /// RAR 5's integer of seven bits a byte.
    u64 vint() {
        u64 value = 0;
        for (unsigned shift = 0; shift < 70; shift += 7) {
            const u8 byte = fixed<u8>();
            value |= u64{byte & 0x7FU} << shift;
            if (byte < 0x80)
                return value;
        }
        m_ranOut = true;
        return 0;
    }

    Bytes rest() const { return m_rest; }
    bool ranOut() const { return m_ranOut; }

private:
    Bytes m_rest;
    bool m_ranOut = false;
};

inline std::string_view textBeforeZero(Bytes bytes) {
    const std::string_view text = asText(bytes);
    return text.substr(0, text.find('\0'));
}

} // namespace rarebit
