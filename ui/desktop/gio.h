#pragma once

// GIO has a field of this name, which Qt defines away.
#pragma push_macro("signals")
#undef signals
#include <gio/gio.h>
#pragma pop_macro("signals")

#include <memory>

namespace rarebit::ui {

struct GioRelease {
    void operator()(char* text) const { g_free(text); }
    void operator()(GError* error) const { g_error_free(error); }
    void operator()(void* object) const { g_object_unref(object); }
};

template <typename T> using GioPointer = std::unique_ptr<T, GioRelease>;

} // namespace rarebit::ui
