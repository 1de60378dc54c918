#include "ui/common/icons.h"

#include <QApplication>
#include <QFile>
#include <QHash>
#include <QIconEngine>
#include <QMimeDatabase>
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
        if (mode == QIcon::Selected && m_resource.contains("/icons/f")) {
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

bool hasIconTheme() {
    static const bool present = QIcon::hasThemeIcon("folder") && QIcon::hasThemeIcon("text-x-generic");
    return present;
}

QString ownIconNameFor(const QString& suffix) {
    static constexpr std::array<std::pair<const char*, const char*>, 6> kinds{{
        {"file-text", " txt md nfo diz log csv ini cfg json xml html htm pdf doc docx odt rtf xls xlsx c cpp "
                      "h java css yml "},
        {"file-image", " png jpg jpeg gif bmp webp tif tiff svg ico psd avif heic "},
        {"file-audio", " mp3 flac wav ogg opus m4a aac mid wma "},
        {"file-video", " mp4 mkv avi mov webm wmv mpg mpeg m4v "},
        {"file-archive", " rar cbr zip cbz 7z tar gz bz2 xz zst iso cab deb rev "},
        {"file-program", " exe com dll msi bat cmd ps1 sh py pl js jar appimage so "},
    }};
    for (const auto& [icon, suffixes] : kinds) {
        if (QLatin1String(suffixes).contains(' ' + suffix + ' '))
            return icon;
    }
    return "file";
}

} // namespace

QIcon ownIcon(const QString& name) {
    return QIcon(new PaletteIconEngine(":/icons/" + name + ".svg"));
}

QIcon applicationIcon() {
    return QIcon(":/rarebit.svg");
}

QIcon fileTypeIcon(const QString& fileName) {
    static QHash<QString, QIcon> icons;
    const qsizetype dot = fileName.lastIndexOf('.');
    const QString suffix = dot < 0 ? QString() : fileName.mid(dot + 1, 16).toLower();
    if (const auto known = icons.constFind(suffix); known != icons.constEnd())
        return *known;
    if (icons.isEmpty())
        qAddPostRoutine([] { icons.clear(); });
    QIcon icon = ownIcon(ownIconNameFor(suffix));
    if (hasIconTheme()) {
        const QMimeType type =
            QMimeDatabase().mimeTypeForFile("file." + suffix, QMimeDatabase::MatchExtension);
        icon = QIcon::fromTheme(type.iconName(), QIcon::fromTheme(type.genericIconName(), icon));
    }
    return *icons.insert(suffix, icon);
}

QIcon folderIcon(bool implied) {
    return hasIconTheme() ? QIcon::fromTheme("folder") : ownIcon(implied ? "folder-implied" : "folder");
}

} // namespace rarebit::ui
