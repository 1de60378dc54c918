#include "ui/desktop/theme.h"

#include "ui/desktop/session_bus.h"

#include <QApplication>
#include <QDBusVariant>
#include <QPalette>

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

} // namespace

void applyTheme(const QString& name) {
    static QString current = "system";
    static bool overridden = false;
    current = name;
    const auto override = [](bool dark) {
        overridden = true;
        QApplication::setPalette(paletteFor(dark));
    };
    if (name == "light" || name == "dark") {
        override(name == "dark");
        return;
    }
    if (std::exchange(overridden, false))
        QApplication::setPalette(QPalette()); // One without colours of its own gives way to the desktop's.
    QDBusMessage call = portalCall("Settings", "Read") << "org.freedesktop.appearance" << "color-scheme";
    call.setAutoStartService(false);
    callOnSessionBus(call, qApp, [override](const QDBusMessage& reply) {
        constexpr uint prefersDark = 1;
        QVariant value = reply.arguments().value(0);
        while (value.metaType() == QMetaType::fromType<QDBusVariant>())
            value = value.value<QDBusVariant>().variant();
        if (current == "system" && value.toUInt() == prefersDark && !isDark(QApplication::palette()))
            override(true);
    });
}

} // namespace rarebit::ui
