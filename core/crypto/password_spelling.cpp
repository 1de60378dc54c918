#include "core/crypto/password_spelling.h"

#include "core/base/system.h"
#include "core/text/code_page.h"
#include "core/text/detect_code_page.h"
#include "core/text/utf8.h"

#include <algorithm>

namespace rarebit {
namespace {

constexpr size_t longestPassword = 127;

using Characters = std::vector<char32_t, WipingAllocator<char32_t>>;

Characters charactersOf(Bytes password) {
    Characters characters;
    for (std::string_view rest = asText(password); !rest.empty();) {
        const u8 first = asBytes(rest)[0];
        characters.push_back(takeCharacter(rest).value_or(first));
    }
    return characters;
}

void appendCharacter(Secret& secret, char32_t character) {
    std::string bytes;
    appendUtf8(bytes, character);
    secret.insert(secret.end(), bytes.begin(), bytes.end());
    wipe(bytes.data(), bytes.size());
}

/// Windows counts a character beyond U+FFFF twice towards the limit; Unix once.
Secret utf8Spelling(const Characters& characters, bool windows) {
    Secret spelling;
    size_t count = 0;
    for (const char32_t character : characters) {
        count += windows && character > 0xFFFF ? 2 : 1;
        if (count <= longestPassword)
            appendCharacter(spelling, character);
    }
    return spelling;
}

/// Windows makes a surrogate pair of a character beyond U+FFFF; Unix keeps its low half.
Secret utf16Spelling(const Characters& characters, bool windows) {
    Secret spelling;
    const auto addUnit = [&](char32_t unit) {
        spelling.insert(spelling.end(), {static_cast<u8>(unit), static_cast<u8>(unit >> 8)});
    };
    for (const char32_t character : characters) {
        const bool paired = windows && character > 0xFFFF;
        if (paired)
            addUnit(0xD800 + ((character - 0x10000) >> 10));
        addUnit(paired ? 0xDC00 + (character & 0x3FF) : character);
    }
    spelling.resize(std::min(spelling.size(), 2 * longestPassword));
    return spelling;
}

Secret codePageSpelling(const Characters& characters, const char* pageName) {
    CodePage page(pageName);
    Secret spelling;
    KeyBytes<8> bytes;
    for (const char32_t character : characters) {
        const std::optional<size_t> size = page.encode(character, bytes);
        if (!size)
            return {};
        spelling.insert(spelling.end(), bytes.data(), bytes.data() + *size);
    }
    return spelling;
}

void addOnce(std::vector<Secret>& list, Secret secret) {
    if (!secret.empty() && std::ranges::find(list, secret) == list.end())
        list.push_back(std::move(secret));
}

Secret takeWiping(std::string text) {
    Secret secret = makeSecret(text);
    wipe(text.data(), text.size());
    return secret;
}

Secret listAsUtf8(Bytes file) {
    const std::string_view text = asText(file);
    // No password holds a zero byte, but UTF-16 has one in every ASCII character and line end.
    const size_t firstZero = text.find('\0');
    const bool marked = text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF");
    if (!marked && firstZero == std::string_view::npos)
        return makeSecret(text);
    const bool bigEndian = marked ? text.starts_with('\xFE') : firstZero % 2 == 0;
    return takeWiping(utf16BytesToUtf8(file, bigEndian));
}

} // namespace

std::vector<Secret> spellingsOf(const Secret& password, Cipher cipher) {
    const Characters characters = charactersOf(password);
    std::vector<Secret> spellings;
    if (cipher == Cipher::Aes128 || cipher == Cipher::Aes256) {
        for (const bool windows : {true, false})
            addOnce(spellings, cipher == Cipher::Aes128 ? utf16Spelling(characters, windows)
                                                        : utf8Spelling(characters, windows));
        return spellings;
    }
    const auto addCut = [&](Secret spelling) {
        spelling.resize(std::min(spelling.size(), longestPassword));
        addOnce(spellings, std::move(spelling));
    };
    addCut(password);
    if (!isAscii(asText(password))) {
        for (const CodePageInfo& page : knownCodePages())
            addCut(codePageSpelling(characters, page.name));
    }
    return spellings;
}

std::vector<Secret> parsePasswordList(Bytes file) {
    const Secret list = listAsUtf8(file);
    std::vector<Secret> passwords;
    for (std::string_view rest = asText(list); !rest.empty();) {
        std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        if (line.starts_with("\xEF\xBB\xBF"))
            line.remove_prefix(3);
        if (isValidUtf8(line)) {
            const size_t end = line.find_last_not_of(" \t") + 1;
            if (!line.empty())
                passwords.push_back(makeSecret(line));
            if (end > 0 && end < line.size())
                passwords.push_back(makeSecret(line.substr(0, end)));
            continue;
        }
        // A password is too short to be sure of its code page, but a wrong reading only costs a try.
        addOnce(
            passwords,
            takeWiping(CodePage(detectCodePage(line, {.dos = false, .locale = userLocale()})).decode(line)));
        for (const CodePageInfo& page : knownCodePages()) {
            if (page.windows)
                addOnce(passwords, takeWiping(CodePage(page.name).decode(line)));
        }
    }
    return passwords;
}

} // namespace rarebit
