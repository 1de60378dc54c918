#pragma once

namespace rarebit {

/// Loads the shared library if need be, and keeps it. Fails with MissingLibrary.
void* findInLibrary(const char* library, const char* symbol);

} // namespace rarebit

#define RAREBIT_QUOTED(name) #name

/// A library's function with the type that its header declares, looked up at the first call. Loading these
/// three takes as long as testing a small archive, and most archives need none of them.
#define RAREBIT_LAZY(library, function)                                                                      \
    ([] {                                                                                                    \
        static const auto found = reinterpret_cast<decltype(&(function))>(                                   \
            ::rarebit::findInLibrary(library, RAREBIT_QUOTED(function)));                                    \
        return found;                                                                                        \
    }())

#define OPENSSL(function) RAREBIT_LAZY(RAREBIT_OPENSSL_LIBRARY, function)
#define LIBB2(function) RAREBIT_LAZY("libb2.so.1", function)
#define ICU(function) RAREBIT_LAZY(RAREBIT_ICU_LIBRARY, function)
