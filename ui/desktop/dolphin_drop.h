#pragma once

#include <QObject>

class QMimeData;

namespace rarebit::ui {

/// The D-Bus object through which Dolphin tells one drag where it was dropped.
class DolphinDrop final : public QObject {
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.kde.ark.DndExtract")

public:
    using QObject::QObject;

    /// Does nothing without a session bus.
    void offerIn(QMimeData& data);

public slots:
    /// Dolphin waits for the reply, so this only passes the word on.
    Q_SCRIPTABLE void extractSelectedFilesTo(const QString& destination);

signals:
    /// Empty for a folder that is not on this computer.
    void dropped(const std::string& folder);
};

} // namespace rarebit::ui
