#pragma once

#include "tests/support/streams.h"

#include <memory>

namespace rarebit::testing {

class BitWriter {
public:
    void put(u64 value, unsigned width) {
        while (width-- > 0) {
            if (m_count++ % 8 == 0)
                m_bytes += '\0';
            m_bytes.back() =
                static_cast<char>(m_bytes.back() | ((value >> width) & 1) << (7 - (m_count - 1) % 8));
        }
    }
    void align() { m_count = 8 * m_bytes.size(); }
    size_t bitCount() const { return m_count; }
    const std::string& bytes() const { return m_bytes; }

private:
    std::string m_bytes;
    size_t m_count = 0;
};

/// Writes one generation's bit stream. It keeps its codes from member to member.
class StreamWriter {
public:
    virtual ~StreamWriter() = default;
    virtual std::string write(const Script& script) = 0;
};

std::unique_ptr<StreamWriter> makeStreamWriter(Codec codec);

} // namespace rarebit::testing
