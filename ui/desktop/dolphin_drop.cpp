#include "ui/desktop/dolphin_drop.h"

#include "ui/common/paths.h"
#include "ui/desktop/session_bus.h"

#include <QMimeData>
#include <QUuid>

namespace rarebit::ui {

void DolphinDrop::offerIn(QMimeData& data) {
    std::optional<QDBusConnection> bus = sessionBus();
    const QString path = "/DndExtract/" + QUuid::createUuid().toString(QUuid::Id128);
    if (!bus || !bus->registerObject(path, this, QDBusConnection::ExportScriptableSlots))
        return;
    data.setData("application/x-kde-ark-dndextract-service", bus->baseService().toUtf8());
    data.setData("application/x-kde-ark-dndextract-path", path.toUtf8());
}

void DolphinDrop::extractSelectedFilesTo(const QString& destination) {
    const std::string place = destination.toStdString();
    emit dropped(place.starts_with('/') ? place : pathOfFileUrl(place).value_or(""));
}

} // namespace rarebit::ui
