#include "core/text/wording.h"

#include "core/text/utf8.h"

#include <array>
#include <system_error>

namespace rarebit {

std::string Wording::englishSize(u64 bytes) {
    if (bytes < KiB)
        return std::to_string(bytes) + " B";
    const auto power = static_cast<size_t>(63 - std::countl_zero(bytes)) / 10;
    const u64 tenths = ((bytes >> (10 * (power - 1))) * 10 + KiB / 2) / KiB;
    return std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10) +
           std::array{" KiB", " MiB", " GiB", " TiB", " PiB", " EiB"}.at(power - 1);
}

std::string Wording::describe(const Error& error) const {
    const auto valueOf = [&](std::string_view name) {
        if (name == "file")
            return visibleText(error.file);
        if (name == "text" || name == "expected")
            return visibleText(name == "text" ? error.text : error.expected);
        if (name == "number" || name == "limit")
            return std::to_string(name == "number" ? error.number : error.limit);
        if (name == "size" || name == "sizeLimit")
            return formatSize(name == "size" ? error.number : error.limit);
        return std::generic_category().message(error.systemCode);
    };
    // One pass, so that braces in a name are never taken for a placeholder.
    const std::string message = translate(messageOf(error.kind));
    std::string sentence;
    for (std::string_view rest = message;;) {
        const size_t open = rest.find('{');
        const size_t close = rest.find('}', open);
        if (close == std::string_view::npos)
            return sentence.append(rest);
        sentence.append(rest.substr(0, open)).append(valueOf(rest.substr(open + 1, close - open - 1)));
        rest.remove_prefix(close + 1);
    }
}

std::string Wording::describeWithEntry(const Error& error) const {
    return error.entryPath.empty() ? describe(error) : visibleText(error.entryPath) + ": " + describe(error);
}

} // namespace rarebit
