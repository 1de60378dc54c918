#include "core/crypto/secret.h"

#include <cstring>

namespace rarebit {

void wipe(void* data, size_t size) {
    explicit_bzero(data, size);
}

} // namespace rarebit
