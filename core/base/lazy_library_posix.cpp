#include "core/base/error.h"
#include "core/base/lazy_library.h"

#include <dlfcn.h>

namespace rarebit {

void* findInLibrary(const char* library, const char* symbol) {
    void* const handle = dlopen(library, RTLD_LAZY);
    void* const found = handle != nullptr ? dlsym(handle, symbol) : nullptr;
    if (found == nullptr)
        fail({.kind = ErrorKind::MissingLibrary, .text = library});
    return found;
}

} // namespace rarebit
