#pragma once

#include "core/base/bytes.h"

#include <functional>
#include <memory>
#include <optional>
#include <string>

struct UConverter;

namespace rarebit {

struct CodePageInfo {
    const char* name;
    const char* converterName; ///< ICU's. Its aliases pick IBM's tables for some Windows pages.
    const char* script;        ///< For menus; translatable.
    bool dos;
    bool windows;
};

/// The pages that are detected and offered in menus.
std::span<const CodePageInfo> knownCodePages();

/// Converts between UTF-8 and a legacy encoding. One object serves one thread.
class CodePage {
public:
    /// Takes the names of knownCodePages() and any other that ICU knows. Fails with UnknownEncoding.
    explicit CodePage(const std::string& name);

    std::string decode(std::string_view bytes);
    /// Calls `visit` with each character and its bytes. Invalid bytes give the replacement character.
    void forEachCharacter(std::string_view bytes, const std::function<void(char32_t, Bytes)>& visit);
    /// Nothing if the page lacks the character. Returns the number of bytes.
    std::optional<size_t> encode(char32_t character, MutableBytes bytes);

private:
    std::unique_ptr<UConverter, void (*)(UConverter*)> m_converter;
    bool m_extendsAscii = false;
    bool m_hasMicroSign = false;
};

} // namespace rarebit
