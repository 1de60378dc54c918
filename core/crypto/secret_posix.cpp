#include "core/crypto/secret.h"

#include <openssl/crypto.h>

namespace rarebit {

void wipe(void* data, size_t size) {
    OPENSSL_cleanse(data, size);
}

} // namespace rarebit
