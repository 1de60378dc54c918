#include "tests/core/work.h"

#include <atomic>
#include <openssl/sha.h>
#include <openssl/types.h>
#include <sys/types.h>
#include <sys/vfs.h>

// The linker sends the calls of this program here: see --wrap in tests/CMakeLists.txt.
#define RAREBIT_REAL(symbol) __asm__("__real_" #symbol)
#define RAREBIT_WRAP(symbol) __asm__("__wrap_" #symbol)

namespace rarebit::testing {
namespace {

struct {
    std::atomic<u64> allocatedBytes, clearedBytes, opens, hashStarts, cipherStarts;
} counted;

/// Relaxed, so that counting orders no threads and hides no race.
void add(std::atomic<u64>& counter, u64 amount) {
    counter.fetch_add(amount, std::memory_order_relaxed);
}

} // namespace

std::optional<long> pretendedFileSystem;

Work workDoneBy(const std::function<void()>& action) {
    counted.allocatedBytes = counted.clearedBytes = counted.opens = counted.hashStarts =
        counted.cipherStarts = 0;
    action();
    return {counted.allocatedBytes, counted.clearedBytes, counted.opens, counted.hashStarts,
            counted.cipherStarts};
}

void* realNew(size_t size) RAREBIT_REAL(_Znwm);
void* countedNew(size_t size) RAREBIT_WRAP(_Znwm);
void* countedNew(size_t size) {
    add(counted.allocatedBytes, size);
    return realNew(size);
}

void* realMemset(void* bytes, int value, size_t size) RAREBIT_REAL(memset);
void* countedMemset(void* bytes, int value, size_t size) RAREBIT_WRAP(memset);
void* countedMemset(void* bytes, int value, size_t size) {
    add(counted.clearedBytes, size);
    return realMemset(bytes, value, size);
}

int realOpenat(int folder, const char* name, int flags, ...) RAREBIT_REAL(openat);
int countedOpenat(int folder, const char* name, int flags, mode_t mode) RAREBIT_WRAP(openat);
int countedOpenat(int folder, const char* name, int flags, mode_t mode) {
    add(counted.opens, 1);
    return realOpenat(folder, name, flags, mode);
}

namespace {

/// Stands in for the one function of OpenSSL with this type, and counts its calls.
template <typename Result, typename... Arguments> void* counting(void* function, std::atomic<u64>& counter) {
    static const auto real = reinterpret_cast<Result (*)(Arguments...)>(function);
    static std::atomic<u64>& calls = counter;
    return reinterpret_cast<void*>(+[](Arguments... arguments) {
        add(calls, 1);
        return real(arguments...);
    });
}

} // namespace

void* realFind(const char* library, const char* symbol) RAREBIT_REAL(_ZN7rarebit13findInLibraryEPKcS1_);
void* countingFind(const char* library, const char* symbol) RAREBIT_WRAP(_ZN7rarebit13findInLibraryEPKcS1_);
void* countingFind(const char* library, const char* symbol) {
    void* const function = realFind(library, symbol);
    const std::string_view name = symbol;
    if (name == "SHA1_Init")
        return counting<int, SHA_CTX*>(function, counted.hashStarts);
    if (name == "SHA256_Init")
        return counting<int, SHA256_CTX*>(function, counted.hashStarts);
    return name == "EVP_CIPHER_CTX_new" ? counting<EVP_CIPHER_CTX*>(function, counted.cipherStarts)
                                        : function;
}

int realFstatfs(int file, struct statfs* status) RAREBIT_REAL(fstatfs);
int pretendingFstatfs(int file, struct statfs* status) RAREBIT_WRAP(fstatfs);
int pretendingFstatfs(int file, struct statfs* status) {
    const int result = realFstatfs(file, status);
    status->f_type = pretendedFileSystem.value_or(status->f_type);
    return result;
}

} // namespace rarebit::testing
