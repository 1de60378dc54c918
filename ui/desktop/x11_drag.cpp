#include "ui/desktop/x11_drag.h"

#include "ui/common/paths.h"

#include <QGuiApplication>
#include <QTimer>

#include <cstdlib>
#include <xcb/xcb.h>

namespace rarebit::ui {
namespace {

template <typename Reply> auto owned(Reply* reply) {
    return std::unique_ptr<Reply, void (*)(void*)>(reply, std::free);
}

class XcbDrag final : public X11Drag, private QAbstractNativeEventFilter {
public:
    XcbDrag(xcb_connection_t* connection, const std::string& suggestedName, Handlers handlers)
        : m_connection(connection), m_handlers(std::move(handlers)) {
        qApp->installNativeEventFilter(this);
        // The source is a hidden window of Qt's, which shows itself by owning the selection once the drag
        // runs.
        QTimer::singleShot(0, this, [this, name = QByteArray::fromStdString(suggestedName)] {
            const auto reply = owned(xcb_get_selection_owner_reply(
                m_connection, xcb_get_selection_owner(m_connection, m_selection), nullptr));
            m_source = reply ? reply->owner : 0;
            m_allTypes = readProperty(m_source, m_typeList);
            // Without the zero, PCManFM reads on past the name.
            writeProperty(m_source, m_directSave, atom("text/plain"), name + '\0');
        });
    }

    void stopWatchingPointer() override { m_watching = false; }

private:
    xcb_atom_t atom(const char* name) const {
        const auto reply = owned(xcb_intern_atom_reply(
            m_connection, xcb_intern_atom(m_connection, 0, static_cast<uint16_t>(qstrlen(name)), name),
            nullptr));
        return reply ? reply->atom : 0;
    }

    QByteArray readProperty(xcb_window_t window, xcb_atom_t property) const {
        const auto reply = owned(xcb_get_property_reply(
            m_connection,
            xcb_get_property(m_connection, 0, window, property, XCB_GET_PROPERTY_TYPE_ANY, 0, 8192),
            nullptr));
        return reply ? QByteArray(static_cast<const char*>(xcb_get_property_value(reply.get())),
                                  xcb_get_property_value_length(reply.get()))
                     : QByteArray();
    }

    void writeProperty(xcb_window_t window, xcb_atom_t property, xcb_atom_t type,
                       const QByteArray& value) const {
        const uint8_t itemBits = type == XCB_ATOM_ATOM ? 32 : 8;
        xcb_change_property(m_connection, XCB_PROP_MODE_REPLACE, window, property, type, itemBits,
                            static_cast<uint32_t>(value.size() * 8 / itemBits), value.constData());
        xcb_flush(m_connection);
    }

    bool nativeEventFilter(const QByteArray& /*eventType*/, void* message, qintptr* /*result*/) override {
        const auto* event = static_cast<const xcb_generic_event_t*>(message);
        const int type = event->response_type & 0x7F;
        if (type == XCB_SELECTION_REQUEST)
            return serve(*static_cast<const xcb_selection_request_event_t*>(message));
        if (m_watching && m_source != 0 && (type == XCB_MOTION_NOTIFY || type == XCB_GE_GENERIC))
            offerTypesForWindowUnderPointer();
        return false;
    }

    /// Some file managers know XDS but prefer a list of files; they are offered nothing else.
    void offerTypesForWindowUnderPointer() {
        xcb_window_t window = xcb_setup_roots_iterator(xcb_get_setup(m_connection)).data->root;
        QByteArray windowClass;
        while (window != 0 && windowClass.isEmpty()) {
            const auto pointer = owned(
                xcb_query_pointer_reply(m_connection, xcb_query_pointer(m_connection, window), nullptr));
            window = pointer ? pointer->child : 0;
            windowClass = window != 0 ? readProperty(window, XCB_ATOM_WM_CLASS).toLower() : QByteArray();
        }
        const QByteArray program = windowClass.left(windowClass.indexOf('\0'));
        const bool directOnly = program == "thunar" || program == "caja" || program == "pcmanfm";
        if (std::exchange(m_directOnly, directOnly) != directOnly)
            writeProperty(m_source, m_typeList, XCB_ATOM_ATOM,
                          directOnly
                              ? QByteArray(reinterpret_cast<const char*>(&m_directSave), sizeof m_directSave)
                              : m_allTypes);
    }

    bool serve(const xcb_selection_request_event_t& request) {
        if (request.selection != m_selection)
            return false;
        if (request.target == m_uriList) {
            m_handlers.provideUriList(
                [this, request](const QByteArray& list) { answer(request, m_uriList, list); });
            return true;
        }
        if (request.target != m_directSave)
            return false;
        // The target has replaced our name with the URL that it would save to.
        const std::string url = readProperty(m_source, m_directSave).split('\0').first().toStdString();
        const std::optional<std::string> path = pathOfFileUrl(url);
        answer(request, XCB_ATOM_STRING, path ? "S" : "E");
        if (isUrl(url))
            m_handlers.saveInto(parentOf(path.value_or("")));
        return true;
    }

    void answer(const xcb_selection_request_event_t& request, xcb_atom_t type, const QByteArray& data) const {
        const xcb_atom_t property = request.property != 0 ? request.property : request.target;
        if (!data.isEmpty())
            writeProperty(request.requestor, property, type, data);
        // X reads 32 bytes of every event, whatever its own size.
        struct {
            xcb_selection_notify_event_t event;
            std::array<char, 32 - sizeof(xcb_selection_notify_event_t)> padding;
        } const notice{{XCB_SELECTION_NOTIFY, 0, 0, request.time, request.requestor, request.selection,
                        request.target, data.isEmpty() ? 0 : property},
                       {}};
        xcb_send_event(m_connection, 0, request.requestor, XCB_EVENT_MASK_NO_EVENT,
                       reinterpret_cast<const char*>(&notice));
        xcb_flush(m_connection);
    }

    xcb_connection_t* m_connection;
    Handlers m_handlers;
    xcb_atom_t m_selection = atom("XdndSelection");
    xcb_atom_t m_typeList = atom("XdndTypeList");
    xcb_atom_t m_directSave = atom(directSaveFormat);
    xcb_atom_t m_uriList = atom("text/uri-list");
    xcb_window_t m_source = 0;
    QByteArray m_allTypes;
    bool m_directOnly = false;
    bool m_watching = true;
};

} // namespace

std::unique_ptr<X11Drag> X11Drag::create(const std::string& suggestedName, Handlers handlers) {
    const auto* x11 = QGuiApplication::platformName() == "xcb"
                          ? qGuiApp->nativeInterface<QNativeInterface::QX11Application>()
                          : nullptr;
    return x11 != nullptr ? std::make_unique<XcbDrag>(x11->connection(), suggestedName, std::move(handlers))
                          : nullptr;
}

} // namespace rarebit::ui
