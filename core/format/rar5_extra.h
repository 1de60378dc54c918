#pragma once

#include "core/format/field_reader.h"
#include "core/format/header.h"

namespace rarebit::rar5 {

void readMainExtra(Bytes area, ArchiveFlags& archive);
/// Returns the service data record, if there is one.
Bytes readFileExtra(Bytes area, Header& header);
/// The fields shared by the archive encryption header and the file encryption record. Returns the flags.
u64 readEncryption(FieldReader& fields, bool withIv, CipherParameters& parameters);
/// Restores the bytes of a Unix name that were not UTF-8, which RAR maps to private characters.
void restoreMappedBytes(std::string& name);

} // namespace rarebit::rar5
