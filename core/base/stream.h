#pragma once

#include "core/base/bytes.h"

#include <string>
#include <utility>

namespace rarebit {

class Source {
public:
    virtual ~Source() = default;
    /// The next piece, valid until the next call; empty at the end.
    virtual Bytes next() = 0;
};

class Sink {
public:
    virtual ~Sink() = default;
    virtual void write(Bytes data) = 0;
};

class MemorySource final : public Source {
public:
    explicit MemorySource(Bytes data) : m_data(data) {}
    Bytes next() override { return std::exchange(m_data, {}); }

private:
    Bytes m_data;
};

/// Keeps the first `limit` bytes.
class StringSink final : public Sink {
public:
    explicit StringSink(size_t limit) : m_limit(limit) {}
    void write(Bytes data) override { m_text.append(asText(data).substr(0, m_limit - m_text.size())); }
    std::string take() { return std::exchange(m_text, {}); }

private:
    size_t m_limit;
    std::string m_text;
};

} // namespace rarebit
