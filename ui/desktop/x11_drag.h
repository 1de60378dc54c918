#pragma once

#include <QAbstractNativeEventFilter>
#include <QByteArray>
#include <QObject>

#include <functional>
#include <memory>

namespace rarebit::ui {

inline constexpr const char* directSaveFormat = "XdndDirectSave0";

/// What Qt's X11 drag lacks: the direct save protocol (XDS), answers to requests without a timestamp, as
/// Nautilus makes them, and answers that wait for a worker while the window goes on.
class X11Drag : public QObject {
public:
    using UriListReply = std::function<void(const QByteArray&)>;

    struct Handlers {
        std::function<void(const std::string& folder)> saveInto;
        /// The target wants the list of files. An empty reply refuses.
        std::function<void(const UriListReply&)> provideUriList;
    };

    /// Null on other platforms. Make it just before the drag starts, and keep it until the target is done.
    static std::unique_ptr<X11Drag> create(const std::string& suggestedName, Handlers handlers);
    virtual void stopWatchingPointer() = 0;
};

} // namespace rarebit::ui
