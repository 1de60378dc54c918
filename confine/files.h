#pragma once

#include <string>

/// Landlock. A limit binds the calling thread and all that it starts, for good. Where the kernel lacks
/// Landlock, these do nothing.
namespace rarebit::confine {

/// Version 1, before Linux 5.19, does not count: it forbids every link and move between two folders.
bool canLimitFiles();

/// Files that are open already stay writable. Nowhere, if `folder` is empty or cannot be opened.
void writeOnlyBelow(const std::string& folder);
void useNoFiles();

} // namespace rarebit::confine
