#include "core/report/json_writer.h"

#include "core/checksum/checksum.h"
#include "core/text/utf8.h"

namespace rarebit {

namespace {
/// Values nested deeper than this stay on one line: one entry, one line.
constexpr unsigned brokenDepth = 2;
} // namespace

void JsonWriter::startValue(std::string_view key) {
    if (!m_empty)
        m_buffer += m_depth > brokenDepth ? ", " : ",";
    if (m_depth > 0 && m_depth <= brokenDepth)
        m_buffer.append(1, '\n').append(size_t{2} * m_depth, ' ');
    m_empty = false;
    if (!key.empty())
        m_buffer.append(1, '"').append(key).append("\": ");
}

void JsonWriter::open(std::string_view key, char bracket) {
    startValue(key);
    m_buffer += bracket;
    ++m_depth;
    m_empty = true;
}

void JsonWriter::close(char bracket) {
    if (--m_depth < brokenDepth && !m_empty)
        m_buffer.append(1, '\n').append(size_t{2} * m_depth, ' ');
    m_buffer += bracket;
    m_empty = false;
    if (m_depth == 0)
        m_buffer += '\n';
    if (m_depth == 0 || m_buffer.size() >= 64 * KiB) {
        m_sink.write(asBytes(m_buffer));
        m_buffer.clear();
    }
}

void JsonWriter::appendEscaped(std::string_view value) {
    while (!value.empty()) {
        const char32_t character = takeCharacter(value).value_or(replacementCharacter);
        if (character == '"' || character == '\\' || character == '\n')
            m_buffer.append(1, '\\').push_back(character == '\n' ? 'n' : static_cast<char>(character));
        else if (isHiddenCharacter(character))
            m_buffer +=
                "\\u" + hexOf(std::array{static_cast<u8>(character >> 8), static_cast<u8>(character)});
        else
            appendUtf8(m_buffer, character);
    }
}

void JsonWriter::text(std::string_view key, std::string_view value) {
    startValue(key);
    m_buffer += '"';
    u8 unusual = 0;
    for (const u8 byte : asBytes(value))
        unusual |= byte < 0x20 || byte >= 0x7F || byte == '"' || byte == '\\' ? 1U : 0U;
    if (unusual == 0)
        m_buffer += value;
    else
        appendEscaped(value);
    m_buffer += '"';
}

void JsonWriter::number(std::string_view key, u64 value) {
    startValue(key);
    m_buffer += std::to_string(value);
}

void JsonWriter::flag(std::string_view key, bool value) {
    startValue(key);
    m_buffer += value ? "true" : "false";
}

void JsonWriter::null(std::string_view key) {
    startValue(key);
    m_buffer += "null";
}

} // namespace rarebit
