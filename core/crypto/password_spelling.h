#pragma once

#include "core/crypto/cipher.h"

namespace rarebit {

/// The byte strings that RAR may have made of a password for a cipher, likeliest first. They differ by
/// the system it ran on, which the archive does not record. An ASCII password has one.
std::vector<Secret> spellingsOf(const Secret& password, Cipher cipher);

/// The passwords in a file of one a line, in UTF-8 or UTF-16, with or without a byte-order mark.
/// Trailing spaces may be a slip, so such a line is offered both ways. One in a legacy code page is offered
/// in each likely reading.
std::vector<Secret> parsePasswordList(Bytes file);

} // namespace rarebit
