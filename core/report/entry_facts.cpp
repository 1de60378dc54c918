#include "core/report/entry_facts.h"

#include "core/base/translatable.h"

#include <algorithm>

namespace rarebit {

const char* typeCode(EntryType type) {
    return std::array{"file", "directory", "symlink", "junction", "hardlink", "copy", "unknown"}.at(
        static_cast<size_t>(type));
}

const char* typeLabel(EntryType type) {
    return std::array{RAREBIT_TEXT("Core", "File"),          RAREBIT_TEXT("Core", "Folder"),
                      RAREBIT_TEXT("Core", "Symbolic link"), RAREBIT_TEXT("Core", "Junction"),
                      RAREBIT_TEXT("Core", "Hard link"),     RAREBIT_TEXT("Core", "Copy of a file"),
                      RAREBIT_TEXT("Core", "Unknown")}
        .at(static_cast<size_t>(type));
}

const char* methodCode(const Entry& entry) {
    return std::array{"store", "fastest", "fast", "normal", "good", "best", "unknown"}.at(
        std::min<size_t>(entry.method, 6));
}

const char* methodLabel(const Entry& entry) {
    return std::array{RAREBIT_TEXT("Core", "Stored"), RAREBIT_TEXT("Core", "Fastest"),
                      RAREBIT_TEXT("Core", "Fast"),   RAREBIT_TEXT("Core", "Normal"),
                      RAREBIT_TEXT("Core", "Good"),   RAREBIT_TEXT("Core", "Best"),
                      RAREBIT_TEXT("Core", "Unknown")}
        .at(std::min<size_t>(entry.method, 6));
}

const char* hostName(Host host) {
    return std::array{"DOS", "OS/2", "Windows", "Unix", "Mac OS", "BeOS", "?"}.at(static_cast<size_t>(host));
}

const char* cipherName(Cipher cipher) {
    return std::array{"", "RAR 1.3", "RAR 1.5", "RAR 2.0", "AES-128", "AES-256", "?"}.at(
        static_cast<size_t>(cipher));
}

const char* containerName(Container container) {
    return std::array{"RAR 1.4", "RAR 1.5-4", "RAR 5"}.at(static_cast<size_t>(container));
}

std::string versionText(unsigned tenths) {
    return std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10);
}

std::string attributesText(const Entry& entry) {
    const std::optional<u32> mode = entry.unixMode();
    if (!mode) {
        std::string letters = "RHSDA";
        constexpr std::array<u32, 5> bits{0x01, 0x02, 0x04, 0x10, 0x20};
        for (size_t i = 0; i < bits.size(); ++i)
            letters[i] = (entry.attributes & bits[i]) != 0 ? letters[i] : '.';
        return letters;
    }
    std::string letters = "-rwxrwxrwx";
    if (!entry.yieldsFile())
        letters[0] = entry.isSymbolicLink() ? 'l' : 'd';
    for (size_t i = 0; i < 9; ++i)
        letters[i + 1] = (*mode & (0400U >> i)) != 0 ? letters[i + 1] : '-';
    for (size_t i = 0; i < 3; ++i) {
        char& execute = letters[3 * i + 3];
        if ((*mode & (04000U >> i)) != 0)
            execute = (execute == 'x' ? "sst" : "SST")[i];
    }
    return letters;
}

std::string ownerText(const Entry& entry) {
    const std::optional<Owner>& owner = entry.details().owner;
    const auto nameOrNumber = [](const std::string& name, std::optional<u64> id) {
        return name.empty() && id ? std::to_string(*id) : name;
    };
    return owner ? nameOrNumber(owner->user, owner->userId) + ':' + nameOrNumber(owner->group, owner->groupId)
                 : "";
}

} // namespace rarebit
