// Decodes one image where a fault in a decoder can do no harm. See confine/image_reply.h.

#include "confine/files.h"
#include "confine/image_reply.h"
#include "confine/system_calls.h"

#include <QBuffer>
#include <QGuiApplication>
#include <QImageReader>
#include <QPainter>
#include <QThreadPool>

#include <sys/resource.h>
#include <unistd.h>

namespace {

using namespace rarebit;

void limit(decltype(RLIMIT_CPU) resource, rlim_t most) {
    const rlimit bounds{most, most};
    setrlimit(resource, &bounds);
}

/// No font file can be opened later. So all text is drawn in the default font, whose faces are loaded now,
/// with those that stand in for other scripts.
void loadFonts() {
    QImage canvas(8, 8, QImage::Format_ARGB32_Premultiplied);
    QPainter painter(&canvas);
    for (int weight = QFont::Thin; weight <= QFont::Black; weight += 100) {
        for (const bool italic : {false, true}) {
            QFont font;
            font.setWeight(static_cast<QFont::Weight>(weight));
            font.setItalic(italic);
            painter.setFont(font);
            painter.drawText(
                0, 8, weight == QFont::Normal || weight == QFont::Bold ? "x ж α א ع ก क 日 あ 한" : "x");
        }
    }
}

void confineSelf(const QByteArray& format) {
    // Asking loads the format's plugin.
    QBuffer nothing;
    QImageReader(&nothing, format).canRead();
    QThreadPool::globalInstance()->setMaxThreadCount(2);
    limit(RLIMIT_CORE, 0);
    limit(RLIMIT_CPU, 30);
#ifndef RAREBIT_SANITIZED           // Its shadow memory counts as data.
    limit(RLIMIT_DATA, 1536 * MiB); // Two copies of the largest image at 16 bits a channel, and its file.
#endif
    confine::useNoFiles();
    confine::allowOnlyComputing();
}

QByteArray readInput() {
    QByteArray bytes;
    std::array<char, 64 * KiB> buffer{};
    for (ssize_t count = 0; (count = read(STDIN_FILENO, buffer.data(), buffer.size())) > 0;)
        bytes.append(buffer.data(), count);
    return bytes;
}

bool writeOutput(const void* data, qsizetype size) {
    for (const auto* next = static_cast<const char*>(data); size > 0;) {
        const ssize_t count = write(STDOUT_FILENO, next, static_cast<size_t>(size));
        if (count <= 0)
            return false;
        next += count;
        size -= count;
    }
    return true;
}

int decode(const QByteArray& format, int longestSide) {
    QByteArray bytes = readInput();
    if (format == "svg")
        bytes.replace("font-family=", "data-family=").replace("font-family:", "data-family:");
    QBuffer buffer(&bytes);
    QImageReader::setAllocationLimit(0); // The count of pixels, and our own limit, take its place.
    QImageReader reader(&buffer, format);
    reader.setAutoDetectImageFormat(false);
    reader.setAutoTransform(true);
    QSize full = reader.size();
    if (full.isEmpty() || static_cast<u64>(qint64{full.width()} * full.height()) > confine::mostImagePixels)
        return confine::notAnImage;
    if (const QSize bound(longestSide, longestSide); full.boundedTo(bound) != full)
        reader.setScaledSize(full.scaled(bound, Qt::KeepAspectRatio).expandedTo({1, 1}));
    if (reader.transformation().testFlag(QImageIOHandler::TransformationRotate90))
        full.transpose();
    const QImage image = reader.read().convertToFormat(QImage::Format_ARGB32);
    if (image.isNull())
        return confine::notAnImage;
    full = full.expandedTo(image.size());
    const confine::ImageHeader header{static_cast<u32>(full.width()), static_cast<u32>(full.height()),
                                      static_cast<u32>(image.width()), static_cast<u32>(image.height())};
    return writeOutput(&header, sizeof header) && writeOutput(image.constBits(), image.sizeInBytes()) ? 0 : 1;
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 3)
        return 1;
    closefrom(STDERR_FILENO + 1);
    const QByteArray format = argv[1];
    const int longestSide = QByteArray(argv[2]).toInt();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_NO_GLIB", "1");
    // Only text needs the larger kind of application, which is slower to start.
    const std::unique_ptr<QCoreApplication> application(format == "svg" ? new QGuiApplication(argc, argv)
                                                                        : new QCoreApplication(argc, argv));
    if (format == "svg")
        loadFonts();
    confineSelf(format);
    _exit(decode(format, longestSide));
}
