#pragma once

#include "core/format/field_reader.h"
#include "core/format/header.h"

namespace rarebit::rar4 {

/// Reads a file header or a sub-block from its eighth byte on. Stops before a nested comment.
void readFileFields(FieldReader& fields, u16 flags, bool isSubBlock, Header& header);
/// Reads an old-style comment block, if `block` starts with a sound one.
std::optional<EmbeddedComment> readCommentBlock(Bytes block);
/// Sets a name from before RAR 5 that has no Unicode form.
void setEightBitName(std::string_view name, Header& header);

} // namespace rarebit::rar4
