#pragma once

#include "core/crypto/cipher.h"

namespace rarebit {

std::unique_ptr<Decryptor> makeRar13Decryptor(Bytes password);
/// RAR 1.4 scrambles packed comments with a fixed key.
std::unique_ptr<Decryptor> makeRar13CommentDecryptor();
std::unique_ptr<Decryptor> makeRar15Decryptor(Bytes password);
std::unique_ptr<Decryptor> makeRar20Decryptor(Bytes password);

} // namespace rarebit
