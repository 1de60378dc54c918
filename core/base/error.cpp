#include "core/base/error.h"

#include <cerrno>
#include <new>

namespace rarebit {

void fail(ErrorKind kind) {
    fail(Error{.kind = kind});
}

void fail(Error error) {
    if (error.kind == ErrorKind::Cancelled)
        throw Failure(std::move(error));
    throw Fault(std::move(error));
}

void failSystem(ErrorKind kind, const std::string& file) {
    const int code = errno;
    // A full disk is a write error, whichever call noticed it.
    if (kind == ErrorKind::CannotCreate && (code == ENOSPC || code == EDQUOT))
        kind = ErrorKind::WriteFailed;
    fail({.kind = kind, .file = file, .systemCode = code});
}

bool endsAllWriting(const Error& error) {
    return error.kind == ErrorKind::WriteFailed &&
           (error.systemCode == ENOSPC || error.systemCode == EDQUOT || error.systemCode == EPIPE);
}

Error currentError() {
    try {
        throw;
    } catch (const Failure& failure) {
        return failure.error();
    } catch (const std::bad_alloc&) {
        return {.kind = ErrorKind::OutOfMemory};
    }
}

} // namespace rarebit
