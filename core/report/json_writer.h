#pragma once

#include "core/base/stream.h"

namespace rarebit {

/// Streams JSON: a listing of a million entries never exists in memory as a whole.
/// Control and direction-override characters are escaped, and invalid UTF-8 is replaced.
class JsonWriter {
public:
    explicit JsonWriter(Sink& sink) : m_sink(sink) {}

    /// Pass no key for the outermost value and within arrays.
    void beginObject(std::string_view key = {}) { open(key, '{'); }
    void endObject() { close('}'); }
    void beginArray(std::string_view key) { open(key, '['); }
    void endArray() { close(']'); }

    void text(std::string_view key, std::string_view value);
    void number(std::string_view key, u64 value);
    void flag(std::string_view key, bool value);
    void null(std::string_view key);

private:
    void open(std::string_view key, char bracket);
    void close(char bracket);
    void startValue(std::string_view key);
    void appendEscaped(std::string_view value);

    Sink& m_sink;
    std::string m_buffer;
    unsigned m_depth = 0;
    bool m_empty = true;
};

} // namespace rarebit
