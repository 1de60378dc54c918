#pragma once

#include "core/format/entry.h"

/// Names for what headers hold. Codes are stable, for JSON; labels are English, and translatable.
namespace rarebit {

const char* typeCode(EntryType type);
const char* typeLabel(EntryType type);
const char* methodCode(const Entry& entry);
const char* methodLabel(const Entry& entry);
const char* hostName(Host host);
const char* cipherName(Cipher cipher);
const char* containerName(Container container);
/// "2.9" for 29.
std::string versionText(unsigned tenths);
/// "-rw-r--r--" from Unix, "RHSDA" with dots from elsewhere.
std::string attributesText(const Entry& entry);
/// "user:group", by name or else by number; empty if none is stored.
std::string ownerText(const Entry& entry);

} // namespace rarebit
