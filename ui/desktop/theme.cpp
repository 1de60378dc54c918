#include "ui/desktop/theme.h"

#include "ui/desktop/session_bus.h"

#include <QApplication>
#include <QDBusVariant>
#include <QPalette>
#include <QPointer>

namespace rarebit::ui {
namespace {

QPalette paletteFor(bool dark) {
    const QColor text = dark ? 0xE8E8EA : 0x1C1C1E;
    QPalette palette(QColor(dark ? 0x414247 : 0xEFEFEF), QColor(dark ? 0x37383C : 0xEFEFEF));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, dark ? 0x7D7F85 : 0xA5A5A8);
    }
    palette.setColor(QPalette::Base, dark ? 0x1D1E20 : 0xFFFFFF);
    palette.setColor(QPalette::AlternateBase, dark ? 0x28292C : 0xF6F6F7);
    palette.setColor(QPalette::ToolTipBase, palette.color(QPalette::Base));
    palette.setColor(QPalette::PlaceholderText, dark ? 0xA4A6AC : 0x68696D);
    palette.setColor(QPalette::Highlight, 0x2F74C0);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, dark ? 0x79B4F5 : 0x1B62B0);
    return palette;
}

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < palette.color(QPalette::WindowText).lightness();
}

struct ThemeState {
    QString chosen = "system";
    bool overridden = false;
    QPointer<PortalSignal> changes;
};

ThemeState& themeState() {
    static ThemeState state;
    return state;
}

void overridePalette(bool dark) {
    themeState().overridden = true;
    QApplication::setPalette(paletteFor(dark));
}

void restorePalette() {
    if (std::exchange(themeState().overridden, false))
        QApplication::setPalette(QPalette()); // One without colours of its own gives way to the desktop's.
}

void followPreference(QVariant scheme, bool hasChanged) {
    constexpr uint prefersDark = 1;
    if (themeState().chosen != "system")
        return;
    while (scheme.metaType() == QMetaType::fromType<QDBusVariant>())
        scheme = scheme.value<QDBusVariant>().variant();
    restorePalette();
    // At the start, "no preference" must not undo a dark theme that the user gave Qt.
    const bool dark = scheme.toUInt() == prefersDark;
    if (dark != isDark(QApplication::palette()) && (dark || hasChanged))
        overridePalette(dark);
}

} // namespace

void applyTheme(const QString& name) {
    themeState().chosen = name;
    if (name == "light" || name == "dark") {
        overridePalette(name == "dark");
        return;
    }
    restorePalette();
    const QVariantList key{"org.freedesktop.appearance", "color-scheme"};
    if (!themeState().changes)
        themeState().changes =
            new PortalSignal(qApp, "Settings", "SettingChanged", [key](const QDBusMessage& change) {
                if (change.arguments().mid(0, 2) == key)
                    followPreference(change.arguments().value(2), true);
            });
    QDBusMessage call = portalCall("Settings", "Read");
    call.setArguments(key);
    call.setAutoStartService(false);
    callOnSessionBus(call, qApp,
                     [](const QDBusMessage& reply) { followPreference(reply.arguments().value(0), false); });
}

} // namespace rarebit::ui
