#include "ui/preview/image_decoder.h"

#include "confine/image_reply.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QFileInfo>
#include <QProcess>
#include <QRegularExpression>

namespace rarebit::ui {
namespace {

constexpr int helperPatienceMilliseconds = 30'000;

bool startsAsSvg(const QByteArray& start) {
    // Only a declaration, a document type and comments may come first: a web page can hold a drawing too.
    static const QRegularExpression opening(
        R"(^(\xEF\xBB\xBF)?(\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE svg[^>\[]*(\[.*?\])?\s*>)*+<svg[\s>])",
        QRegularExpression::DotMatchesEverythingOption);
    return opening.match(QString::fromLatin1(start.left(4096))).hasMatch();
}

/// What it takes to find Qt and the fonts, and nothing that the user would mind it knowing.
QProcessEnvironment helperEnvironment() {
    QProcessEnvironment environment;
    for (const char* name :
         {"LD_LIBRARY_PATH", "QT_PLUGIN_PATH", "HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"}) {
        if (qEnvironmentVariableIsSet(name))
            environment.insert(name, qEnvironmentVariable(name));
    }
    environment.insert("LC_ALL", "C.UTF-8");
    return environment;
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

QString& imageHelperPath() {
    static QString path = [] {
        const QString beside = QCoreApplication::applicationDirPath() + "/rarebit-image-helper";
        return QFileInfo::exists(beside)
                   ? beside
                   : QCoreApplication::applicationDirPath() + "/" RAREBIT_HELPERS "/rarebit-image-helper";
    }();
    return path;
}

DecodedImage decodeImage(const QByteArray& bytes, int longestSide, const JobControl& control) {
    const QByteArray format = imageFormatOf(bytes);
    if (format.isEmpty())
        return {};
    QProcess helper;
    helper.setProcessEnvironment(helperEnvironment());
    helper.setStandardErrorFile(QProcess::nullDevice());
    helper.start(imageHelperPath(), {format, QString::number(longestSide)});
    helper.write(bytes);
    helper.closeWriteChannel();
    const auto side = static_cast<u32>(longestSide);
    const QDeadlineTimer deadline(helperPatienceMilliseconds);
    while (!helper.waitForFinished(20) && helper.state() != QProcess::NotRunning) {
        if (control.isCancelled() || deadline.hasExpired() ||
            static_cast<u64>(helper.bytesAvailable()) > confine::longestImageReply(side))
            helper.kill();
    }
    control.checkpoint();

    const bool ended =
        helper.error() != QProcess::FailedToStart && helper.exitStatus() == QProcess::NormalExit;
    if (ended && helper.exitCode() == confine::notAnImage)
        return {};
    const QByteArray output = helper.readAllStandardOutput();
    const std::optional<confine::ImageReply> reply =
        confine::parseImageReply(asBytes({output.constData(), static_cast<size_t>(output.size())}), side);
    if (!ended || helper.exitCode() != 0 || !reply)
        return {.image = {}, .helperFailed = true};
    const confine::ImageHeader& header = reply->header;
    const QImage borrowed(reply->pixels.data(), static_cast<int>(header.width),
                          static_cast<int>(header.height), QImage::Format_ARGB32);
    return {borrowed.copy(), QSize(static_cast<int>(header.fullWidth), static_cast<int>(header.fullHeight))};
}

} // namespace rarebit::ui
