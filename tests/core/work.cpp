#include "tests/core/work.h"

#include <atomic>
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

int realSha1Init(void* context) RAREBIT_REAL(SHA1_Init);
int countedSha1Init(void* context) RAREBIT_WRAP(SHA1_Init);
int countedSha1Init(void* context) {
    add(counted.hashStarts, 1);
    return realSha1Init(context);
}

int realSha256Init(void* context) RAREBIT_REAL(SHA256_Init);
int countedSha256Init(void* context) RAREBIT_WRAP(SHA256_Init);
int countedSha256Init(void* context) {
    add(counted.hashStarts, 1);
    return realSha256Init(context);
}

void* realNewCipher() RAREBIT_REAL(EVP_CIPHER_CTX_new);
void* countedNewCipher() RAREBIT_WRAP(EVP_CIPHER_CTX_new);
void* countedNewCipher() {
    add(counted.cipherStarts, 1);
    return realNewCipher();
}

int realFstatfs(int file, struct statfs* status) RAREBIT_REAL(fstatfs);
int pretendingFstatfs(int file, struct statfs* status) RAREBIT_WRAP(fstatfs);
int pretendingFstatfs(int file, struct statfs* status) {
    const int result = realFstatfs(file, status);
    status->f_type = pretendedFileSystem.value_or(status->f_type);
    return result;
}

} // namespace rarebit::testing
