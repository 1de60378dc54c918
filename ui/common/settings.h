#pragma once

#include "ui/common/paths.h"

#include <QSettings>

namespace rarebit::ui {

/// One remembered choice. Keys and the meaning of their values are a promise: see docs/architecture.md.
template <typename T> struct Setting {
    const char* key;
    T fallback{};

    T get() const { return QSettings().value(key, QVariant::fromValue(fallback)).template value<T>(); }

    void set(const T& value) const {
        QSettings store;
        if (!store.contains("formatVersion"))
            store.setValue("formatVersion", 1);
        store.setValue(key, QVariant::fromValue(value));
    }
};

/// Paths, the newest first. One that is not UTF-8 is stored as a file URL.
struct RecentPaths {
    Setting<QStringList> stored;

    Paths get() const {
        Paths paths;
        for (const QString& text : stored.get())
            paths.push_back(pathOfFileUrl(text.toStdString()).value_or(text.toStdString()));
        return paths;
    }

    void add(const std::string& path) const {
        remove(path);
        stored.set((QStringList(textOf(path)) + stored.get()).mid(0, 10));
    }

    void remove(const std::string& path) const {
        QStringList texts = stored.get();
        texts.removeAll(textOf(path));
        stored.set(texts);
    }

    static QString textOf(const std::string& path) {
        const QString text = QString::fromStdString(path);
        return text.toStdString() == path ? text : fileUrl(path);
    }
};

namespace settings {

inline const Setting<QByteArray> geometry{"window/geometry"};
inline const Setting<bool> sidePanel{"window/sidePanel", true};
inline const Setting<int> sidePanelWidth{"window/sidePanelWidth", 300};
/// "name:width" for each visible column, in order.
inline const Setting<QStringList> columns{"tree/columns"};
inline const Setting<QString> sortColumn{"tree/sortColumn", "name"};
inline const Setting<bool> sortDescending{"tree/sortDescending"};
inline const RecentPaths recentArchives{{"recent/archives"}};
inline const RecentPaths recentDestinations{{"recent/destinations"}};
inline const Setting<bool> intoSubfolder{"extract/intoSubfolder", true};
inline const Setting<bool> keepPaths{"extract/keepPaths", true};
inline const Setting<QString> conflictRule{"extract/conflictRule", "ask"};
inline const Setting<bool> keepBroken{"extract/keepBroken"};
inline const Setting<bool> openWhenDone{"extract/openWhenDone"};
inline const Setting<bool> closeWhenDone{"extract/closeWhenDone"};
inline const Setting<QString> theme{"appearance/theme", "system"};
inline const Setting<QString> language{"appearance/language"};
inline const Setting<bool> remembersPasswords{"desktop/remembersPasswords"};
inline const Setting<bool> offeredToBeDefault{"desktop/offeredToBeDefault"};

} // namespace settings
} // namespace rarebit::ui
