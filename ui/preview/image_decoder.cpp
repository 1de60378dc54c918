#include "ui/preview/image_decoder.h"

#include "confine/image_reply.h"
#include "core/text/utf8.h"
#include "ui/common/background.h"

#include <QRegularExpression>

namespace rarebit::ui {
namespace {

constexpr u32 mostAnimationFrames = 2000;
constexpr size_t mostIdleHelpers = 4;

bool startsAsSvg(const QByteArray& start) {
    // Only a declaration, a document type and comments may come first: a web page can hold a drawing too.
    static const QRegularExpression opening(
        R"(^(\xEF\xBB\xBF)?(\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE svg[^>\[]*(\[.*?\])?\s*>)*+<svg[\s>])",
        QRegularExpression::DotMatchesEverythingOption);
    return opening.match(QString::fromLatin1(start.left(4096))).hasMatch();
}

template <typename T> MutableBytes bytesOf(T& value) {
    return {reinterpret_cast<u8*>(&value), sizeof value};
}

/// As in web browsers, for which animations are made, a tiny delay means a tenth of a second.
int millisecondsOf(confine::FrameDelay delay) {
    return delay <= 10 ? 100 : static_cast<int>(std::min(delay, 600'000U));
}

/// Nothing if the helper failed.
std::optional<Picture> exchange(HelperProcess& helper, confine::ImageRequest request, const QByteArray& bytes,
                                const JobControl& control) {
    helper.beginExchange();
    confine::ImageHeader header;
    if (!helper.send(bytesOf(request), control) ||
        !helper.send(asBytes({bytes.constData(), request.fileSize}), control) ||
        !helper.receive(bytesOf(header), control))
        return std::nullopt;
    if (header.frames == 0)
        return Picture();
    if (!confine::isWithinBounds(header, request))
        return std::nullopt;
    Picture picture{{}, QSize(static_cast<int>(header.fullWidth), static_cast<int>(header.fullHeight))};
    while (picture.frames.size() < header.frames) {
        confine::FrameDelay delay = 0;
        QImage image(static_cast<int>(header.width), static_cast<int>(header.height),
                     header.hasAlpha != 0 ? QImage::Format_ARGB32 : QImage::Format_RGB32);
        if (image.isNull() || !helper.receive(bytesOf(delay), control) ||
            !helper.receive({image.bits(), static_cast<size_t>(image.sizeInBytes())}, control))
            return std::nullopt;
        if (image.hasAlphaChannel())
            image.convertTo(QImage::Format_ARGB32_Premultiplied); // What painting wants.
        picture.frames.push_back({image, millisecondsOf(delay)});
    }
    return picture;
}

} // namespace

QByteArray imageFormatOf(const QByteArray& start) {
    constexpr auto formats =
        std::to_array<std::pair<std::string_view, const char*>>({{"\x89PNG", "png"},
                                                                 {"\xFF\xD8\xFF", "jpeg"},
                                                                 {"GIF8", "gif"},
                                                                 {"BM", "bmp"},
                                                                 {"II*", "tiff"},
                                                                 {{"MM\0*", 4}, "tiff"},
                                                                 {{"\0\0\1\0", 4}, "ico"}});
    for (const auto& [magic, format] : formats) {
        if (start.startsWith(QByteArrayView(magic.data(), static_cast<qsizetype>(magic.size()))))
            return format;
    }
    if (start.startsWith("RIFF") && start.mid(8, 4) == "WEBP")
        return "webp";
    return startsAsSvg(start) ? "svg" : "";
}

bool isPictureName(std::string_view name) {
    constexpr std::string_view suffixes = ".png.apng.jpg.jpeg.jpe.jfif.gif.bmp.tif.tiff.ico.webp.svg.";
    const size_t dot = name.rfind('.');
    return dot != std::string_view::npos &&
           suffixes.find(asciiLowerCase(name.substr(dot)) + '.') != std::string_view::npos;
}

/// The last owner may be the window's thread, which must not wait for processes to end.
ImageDecoder::~ImageDecoder() {
    if (!m_idle.empty())
        workerPool().start([idle = std::make_shared<decltype(m_idle)>(std::move(m_idle))] { idle->clear(); });
}

std::unique_ptr<HelperProcess> ImageDecoder::takeIdle(const QByteArray& format) {
    const std::lock_guard lock(m_mutex);
    const auto idle = std::ranges::find(m_idle, format, &HelperProcess::format);
    if (idle == m_idle.end())
        return nullptr;
    std::unique_ptr<HelperProcess> helper = std::move(*idle);
    m_idle.erase(idle);
    return helper;
}

void ImageDecoder::keepIdle(std::unique_ptr<HelperProcess> helper) {
    const std::lock_guard lock(m_mutex);
    if (m_idle.size() == mostIdleHelpers)
        m_idle.erase(m_idle.begin());
    m_idle.push_back(std::move(helper));
}

Picture ImageDecoder::decode(const QByteArray& bytes, QSize bound, Motion motion, const JobControl& control) {
    const QByteArray format = imageFormatOf(bytes);
    if (format.isEmpty())
        return {};
    const confine::ImageRequest request{
        static_cast<u32>(bytes.size()), static_cast<u32>(std::max(1, bound.width())),
        static_cast<u32>(std::max(1, bound.height())), motion == Motion::Animated ? mostAnimationFrames : 1};
    std::unique_ptr<HelperProcess> helper = takeIdle(format);
    if (!helper)
        helper = std::make_unique<HelperProcess>(format);
    const std::optional<Picture> picture = exchange(*helper, request, bytes, control);
    // One that has met a broken file is not trusted with another.
    if (picture && !picture->frames.empty() && helper->endExchange())
        keepIdle(std::move(helper));
    control.checkpoint();
    return picture.value_or(Picture{.frames = {}, .helperFailed = true});
}

} // namespace rarebit::ui
