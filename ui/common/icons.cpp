#include "ui/common/icons.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace rarebit::ui {
namespace {

class PaletteIconEngine final : public QIconEngine {
public:
    explicit PaletteIconEngine(QString resource) : m_resource(std::move(resource)) {}

    QIconEngine* clone() const override { return new PaletteIconEngine(m_resource); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square,
                            pixmap(square.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QString colour =
            QApplication::palette()
                .color(mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText)
                .name();
        const QString key = QString("%1 %2 %3 %4").arg(m_resource, colour).arg(size.width()).arg(mode);
        QPixmap result;
        if (size.isEmpty() || QPixmapCache::find(key, &result))
            return result;
        QFile file(m_resource);
        QByteArray source = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        result = QPixmap(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        painter.setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
        QSvgRenderer(source.replace("currentColor", colour.toLatin1())).render(&painter);
        // Coloured icons could vanish against the selection.
        if (mode == QIcon::Selected &&
            (m_resource.contains("/icons/file") || m_resource.contains("/icons/folder"))) {
            painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
            painter.fillRect(result.rect(), QColor(colour));
        }
        painter.end();
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    QString m_resource;
};

} // namespace

QIcon ownIcon(const QString& name) {
    return QIcon(new PaletteIconEngine(":/icons/" + name + ".svg"));
}

QIcon applicationIcon() {
    return QIcon(":/rarebit.svg");
}

} // namespace rarebit::ui
