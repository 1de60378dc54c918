#pragma once

#include <functional>
#include <thread>

namespace rarebit {

/// Starts a thread on another core than the caller's, and then lets it go anywhere. Left alone, Linux often
/// keeps both on one core for ten milliseconds, which is all the time that a small archive takes.
std::jthread startOnAnotherCore(std::function<void()> work);

} // namespace rarebit
