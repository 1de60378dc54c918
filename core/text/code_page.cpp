#include "core/text/code_page.h"

#include "core/base/error.h"
#include "core/base/lazy_library.h"
#include "core/base/translatable.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <array>
#include <unicode/ucnv.h>

namespace rarebit {
namespace {

constexpr const char* western = RAREBIT_TEXT("Core", "Western");
constexpr const char* centralEuropean = RAREBIT_TEXT("Core", "Central European");
constexpr const char* cyrillic = RAREBIT_TEXT("Core", "Cyrillic");
constexpr const char* greek = RAREBIT_TEXT("Core", "Greek");
constexpr const char* turkish = RAREBIT_TEXT("Core", "Turkish");
constexpr const char* hebrew = RAREBIT_TEXT("Core", "Hebrew");
constexpr const char* arabic = RAREBIT_TEXT("Core", "Arabic");
constexpr const char* japanese = RAREBIT_TEXT("Core", "Japanese");

constexpr auto codePages = std::to_array<CodePageInfo>({
    {"UTF-8", "UTF-8", RAREBIT_TEXT("Core", "Unicode"), false, false},
    {"CP437", "ibm-437", western, true, false},
    {"CP850", "ibm-850", western, true, false},
    {"CP1252", "windows-1252", western, false, true},
    {"CP852", "ibm-852", centralEuropean, true, false},
    {"CP1250", "windows-1250", centralEuropean, false, true},
    {"CP866", "ibm-866", cyrillic, true, false},
    {"CP1251", "windows-1251", cyrillic, false, true},
    {"KOI8-R", "KOI8-R", cyrillic, false, false},
    {"CP737", "ibm-737", greek, true, false},
    {"CP1253", "windows-1253", greek, false, true},
    {"CP857", "ibm-857", turkish, true, false},
    {"CP1254", "windows-1254", turkish, false, true},
    {"CP862", "ibm-862", hebrew, true, false},
    {"CP1255", "windows-1255", hebrew, false, true},
    {"CP720", "ibm-720", arabic, true, false},
    {"CP1256", "windows-1256", arabic, false, true},
    {"CP936", "windows-936", RAREBIT_TEXT("Core", "Simplified Chinese"), true, true},
    {"CP950", "windows-950", RAREBIT_TEXT("Core", "Traditional Chinese"), true, true},
    {"CP932", "windows-932", japanese, true, true},
    {"EUC-JP", "EUC-JP", japanese, false, false},
    {"CP949", "windows-949", RAREBIT_TEXT("Core", "Korean"), true, true},
});

/// IBM's tables have the Greek letter where DOS and Windows have the micro sign.
constexpr std::array<std::string_view, 2> pagesWithMicroSign{"CP437", "CP862"};
constexpr char32_t microSign = 0xB5;
constexpr char32_t greekMu = 0x3BC;

} // namespace

std::span<const CodePageInfo> knownCodePages() {
    return codePages;
}

CodePage::CodePage(const std::string& name) : m_converter(nullptr, ICU(ucnv_close)) {
    const char* converterName = name.c_str();
    for (const CodePageInfo& page : codePages) {
        if (ICU(ucnv_compareNames)(page.name, name.c_str()) == 0) {
            converterName = page.converterName;
            m_extendsAscii = true;
            m_hasMicroSign = std::ranges::count(pagesWithMicroSign, std::string_view(page.name)) > 0;
        }
    }
    UErrorCode status = U_ZERO_ERROR;
    m_converter.reset(name.empty() ? nullptr : ICU(ucnv_open)(converterName, &status));
    if (!m_converter)
        fail({.kind = ErrorKind::UnknownEncoding, .text = name});
    ICU(ucnv_setToUCallBack)(m_converter.get(), ICU(UCNV_TO_U_CALLBACK_STOP), nullptr, nullptr, nullptr,
                             &status);
    ICU(ucnv_setFromUCallBack)(m_converter.get(), ICU(UCNV_FROM_U_CALLBACK_STOP), nullptr, nullptr, nullptr,
                               &status);
}

void CodePage::forEachCharacter(std::string_view bytes, const std::function<void(char32_t, Bytes)>& visit) {
    ICU(ucnv_resetToUnicode)(m_converter.get());
    while (!bytes.empty()) {
        char32_t character = asBytes(bytes)[0];
        size_t length = 1;
        // ASCII bypasses ICU, whose IBM tables swap three control codes.
        if (character >= 0x80 || !m_extendsAscii) {
            const char* next = bytes.data();
            UErrorCode status = U_ZERO_ERROR;
            character = static_cast<char32_t>(
                ICU(ucnv_getNextUChar)(m_converter.get(), &next, bytes.data() + bytes.size(), &status));
            if (status > U_ZERO_ERROR || next == bytes.data()) {
                character = replacementCharacter;
                ICU(ucnv_resetToUnicode)(m_converter.get());
            } else {
                length = static_cast<size_t>(next - bytes.data());
            }
        }
        visit(m_hasMicroSign && character == greekMu ? microSign : character, asBytes(bytes).first(length));
        bytes.remove_prefix(length);
    }
}

std::string CodePage::decode(std::string_view bytes) {
    std::string text;
    forEachCharacter(bytes, [&](char32_t character, Bytes) { appendUtf8(text, character); });
    return text;
}

std::optional<size_t> CodePage::encode(char32_t character, MutableBytes bytes) {
    if (character > 0xFFFF)
        return std::nullopt;
    const auto unit = static_cast<UChar>(m_hasMicroSign && character == microSign ? greekMu : character);
    UErrorCode status = U_ZERO_ERROR;
    const i32 length = ICU(ucnv_fromUChars)(m_converter.get(), reinterpret_cast<char*>(bytes.data()),
                                            static_cast<i32>(bytes.size()), &unit, 1, &status);
    return status > U_ZERO_ERROR ? std::nullopt : std::optional(static_cast<size_t>(length));
}

} // namespace rarebit
