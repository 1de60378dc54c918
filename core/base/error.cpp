#include "core/base/error.h"

#include <algorithm>
#include <array>
#include <cerrno>

namespace rarebit {

const CategoryTraits& traitsOf(Category category) {
    using enum Category;
    // The statuses are UnRAR's, which scripts already know.
    static constexpr auto table = std::to_array<std::pair<Category, CategoryTraits>>({
        {Notice, {.gravity = 0, .exitStatus = 1}},
        {NotFound, {.gravity = 1, .exitStatus = 10, .concernsTheData = true}},
        {Unsupported, {.gravity = 2, .exitStatus = 2, .concernsTheData = true}},
        {Damage, {.gravity = 3, .exitStatus = 3, .concernsTheData = true}},
        {MissingVolume, {.gravity = 4, .exitStatus = 6, .concernsTheData = true}},
        {Password, {.gravity = 5, .exitStatus = 11, .concernsTheData = true, .mayPass = true}},
        {Memory, {.gravity = 6, .exitStatus = 8, .mayPass = true}},
        {Read, {.gravity = 7, .exitStatus = 2, .mayPass = true}},
        {Open, {.gravity = 8, .exitStatus = 6, .mayPass = true}},
        {Create, {.gravity = 9, .exitStatus = 9, .mayPass = true}},
        {Write, {.gravity = 10, .exitStatus = 5, .mayPass = true}},
        {Usage, {.gravity = 11, .exitStatus = 7}},
        {Cancelled, {.gravity = 12, .exitStatus = 255, .mayPass = true}},
    });
    return std::ranges::find(table, category, [](const auto& row) { return row.first; })->second;
}

std::optional<Category> graverOf(std::optional<Category> a, std::optional<Category> b) {
    return !a || (b && traitsOf(*b).gravity > traitsOf(*a).gravity) ? b : a;
}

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
