// Decodes images of one format where a fault in a decoder can do no harm. See confine/image_reply.h.

#include "confine/files.h"
#include "confine/image_reply.h"
#include "confine/system_calls.h"

#include <QBuffer>
#include <QGuiApplication>
#include <QImageReader>
#include <QPainter>
#include <QThreadPool>

#include <cmath>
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
    limit(RLIMIT_CPU, 60);          // The window retires a helper long before that.
#ifndef RAREBIT_SANITIZED           // Its shadow memory counts as data.
    limit(RLIMIT_DATA, 1536 * MiB); // Two copies of the largest image at 16 bits a channel, and its file.
#endif
    confine::useNoFiles();
    confine::allowOnlyComputing();
}

bool readInput(void* data, qsizetype size) {
    for (auto* next = static_cast<char*>(data); size > 0;) {
        const ssize_t count = read(STDIN_FILENO, next, static_cast<size_t>(size));
        if (count <= 0)
            return false;
        next += count;
        size -= count;
    }
    return true;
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

struct Frame {
    QImage image;
    confine::FrameDelay delay = 0;
};

/// A long animation is made smaller rather than shorter.
QSize scaledSizeOf(QSize full, QSize bound, int frames) {
    const QSize size = full.scaled(full.boundedTo(bound), Qt::KeepAspectRatio);
    const double excess = 1.0 * size.width() * size.height() * frames / confine::mostAnimationPixels;
    const double divisor = frames > 1 && excess > 1 ? std::sqrt(excess) : 1;
    return QSize(static_cast<int>(size.width() / divisor), static_cast<int>(size.height() / divisor))
        .expandedTo({1, 1});
}

/// Sets `full` to the image's own size, as it is shown.
std::vector<Frame> decode(const QByteArray& format, QByteArray bytes, const confine::ImageRequest& request,
                          QSize& full) {
    if (format == "svg")
        bytes.replace("font-family=", "data-family=").replace("font-family:", "data-family:");
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer, format);
    reader.setAutoDetectImageFormat(false);
    reader.setAutoTransform(true);
    full = reader.size();
    if (full.isEmpty() || static_cast<u64>(qint64{full.width()} * full.height()) > confine::mostImagePixels)
        return {};
    const int count = request.mostFrames > 1 && reader.supportsAnimation()
                          ? std::clamp(reader.imageCount(), 1, static_cast<int>(request.mostFrames))
                          : 1;
    // Scaling comes before turning.
    const bool isTurned = reader.transformation().testFlag(QImageIOHandler::TransformationRotate90);
    const QSize bound(static_cast<int>(request.mostWidth), static_cast<int>(request.mostHeight));
    if (const QSize size = scaledSizeOf(full, isTurned ? bound.transposed() : bound, count); size != full)
        reader.setScaledSize(size);
    if (isTurned)
        full.transpose();
    std::vector<Frame> frames;
    for (QImage image; std::ssize(frames) < count && !(image = reader.read()).isNull();) {
        if (!frames.empty() && image.size() != frames.front().image.size())
            break;
        image.convertTo(image.hasAlphaChannel() ? QImage::Format_ARGB32 : QImage::Format_RGB32);
        frames.push_back({image, static_cast<u32>(std::max(0, reader.nextImageDelay()))});
    }
    return frames;
}

bool answerNextRequest(const QByteArray& format) {
    confine::ImageRequest request;
    if (!readInput(&request, sizeof request))
        return false;
    QByteArray bytes(request.fileSize, Qt::Uninitialized);
    if (!readInput(bytes.data(), bytes.size()))
        return false;
    QSize full;
    const std::vector<Frame> frames = decode(format, std::move(bytes), request, full);
    const QSize size = frames.empty() ? QSize(0, 0) : frames.front().image.size();
    full = full.expandedTo(size);
    const bool hasAlpha =
        std::ranges::any_of(frames, [](const Frame& frame) { return frame.image.hasAlphaChannel(); });
    const confine::ImageHeader header{static_cast<u32>(full.width()),  static_cast<u32>(full.height()),
                                      static_cast<u32>(size.width()),  static_cast<u32>(size.height()),
                                      static_cast<u32>(frames.size()), hasAlpha ? 1U : 0U};
    return writeOutput(&header, sizeof header) && std::ranges::all_of(frames, [](const Frame& frame) {
               return writeOutput(&frame.delay, sizeof frame.delay) &&
                      writeOutput(frame.image.constBits(), frame.image.sizeInBytes());
           });
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 2)
        return 1;
    closefrom(STDERR_FILENO + 1);
    const QByteArray format = argv[1];
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_NO_GLIB", "1");
    // Only text needs the larger kind of application, which is slower to start.
    const std::unique_ptr<QCoreApplication> application(format == "svg" ? new QGuiApplication(argc, argv)
                                                                        : new QCoreApplication(argc, argv));
    if (format == "svg")
        loadFonts();
    confineSelf(format);
    QImageReader::setAllocationLimit(0); // The count of pixels, and our own limit, take its place.
    while (answerNextRequest(format)) {
    }
    _exit(0);
}
