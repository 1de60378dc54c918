#include "confine/system_calls.h"
#include "tests/ui/driver.h"
#include "ui/preview/image_decoder.h"

#include <QImageWriter>

namespace rarebit::testing {

/// Images are decoded by a helper, which may fail in any way.
class ImageTest : public WindowFixture {
    Q_OBJECT

    static QByteArray encoded(const char* format, QSize size, QImage::Format depth = QImage::Format_RGB32) {
        QImage image(size, depth);
        image.fill(Qt::red);
        QBuffer buffer;
        QImageWriter writer(&buffer, format);
        writer.setCompression(1);
        return writer.write(image) ? buffer.data() : QByteArray();
    }

    static QByteArray drawing(const QByteArray& body) {
        return "<?xml version='1.0'?>\n<!-- a -->\n<svg xmlns='http://www.w3.org/2000/svg' "
               "xmlns:xlink='http://www.w3.org/1999/xlink' width='40' height='40'>" +
               body + "</svg>";
    }

    static ui::Picture decode(const QByteArray& bytes, int side, const JobControl& control = {}) {
        return ui::ImageDecoder().decode(bytes, {side, side}, ui::Motion::Still, control);
    }

    static bool isBlank(const QImage& image) {
        return std::all_of(image.constBits(), image.constBits() + image.sizeInBytes(),
                           [](uchar byte) { return byte == 0; });
    }

    void replaceHelper(const std::string& script) const {
        m_scratch->write({{"helper", "#!/bin/sh\n" + script}});
        QFile::setPermissions(ui::imageHelperPath() = m_scratch->qtPath("helper"),
                              QFile::ReadOwner | QFile::ExeOwner | QFile::WriteOwner);
    }

    const QString m_realHelper = ui::imageHelperPath();

private slots:
    void everyFormatComesBackAsPixels() {
        for (const char* format : {"png", "jpeg", "bmp", "tiff", "ico", "webp"}) {
            const ui::Picture decoded = decode(encoded(format, {64, 32}), 16);
            QVERIFY2(decoded.fullSize == QSize(64, 32) && decoded.image().size() == QSize(16, 8), format);
            QVERIFY2(qRed(decoded.image().pixel(4, 4)) > 240 && qGreen(decoded.image().pixel(4, 4)) < 15,
                     format);
        }
        const ui::Picture text = decode("BMW is a word", 16);
        QVERIFY(text.image().isNull() && !text.helperFailed);
    }

    void theStatedPixelsHoldAtSixteenBits() {
        // The first has the most pixels that there may be. The others are above the 128 MB at which Qt stops.
        QCOMPARE(decode(encoded("tiff", {8000, 8000}, QImage::Format_Grayscale16), 100).image().size(),
                 QSize(100, 100));
        for (const char* format : {"png", "tiff"})
            QCOMPARE(decode(encoded(format, {4200, 4200}, QImage::Format_RGBA64), 100).image().size(),
                     QSize(100, 100));
    }

    void aDrawingIsShownButReadsNoFile() {
        QCOMPARE(decode(drawing("<rect width='40' height='40' fill='blue'/>"), 99).image().pixel(9, 9),
                 qRgb(0, 0, 255));
        // A font that could not be loaded would draw every letter as the same box.
        for (const QByteArray font :
             {"", "font-family='DejaVu Serif'", "font-style='italic'", "font-weight='200'"}) {
            const auto letter = [&](const char* text) {
                return decode(drawing("<text y='30' font-size='30' " + font + '>' + text + "</text>"), 99)
                    .image();
            };
            QVERIFY2(letter("H") != letter("i"), font);
        }
        QCOMPARE(ui::imageFormatOf("<html><svg width='1'></svg></html>"), "");
        if (!confine::canFilterCalls())
            QSKIP("The kernel cannot confine the helper.");
        m_scratch->write({{"private.png", encoded("png", {40, 40}).toStdString()}});
        const QImage image = decode(drawing("<image width='40' height='40' xlink:href='" +
                                            m_scratch->qtPath("private.png").toUtf8() + "'/>"),
                                    99)
                                 .image();
        QVERIFY(!image.isNull() && isBlank(image));
    }

    void aHelperThatDiesOrLiesFailsOnePreview() {
        const auto restore = qScopeGuard([this] { ui::imageHelperPath() = m_realHelper; });
        const QByteArray png = encoded("png", {4, 4});
        for (const char* script :
             {"kill -SEGV $$", "exec yes", "exit 0",
              R"(printf '\1\0\0\0\1\0\0\0\377\377\0\0\1\0\0\0\1\0\0\0\0\0\0\0'; exec yes)"}) {
            replaceHelper(script);
            QVERIFY2(decode(png, 16).helperFailed, script);
        }
        replaceHelper("exec sleep 600");
        JobControl cancelled;
        cancelled.cancel();
        QVERIFY_THROWS_EXCEPTION(Failure, decode(png, 16, cancelled));

        ui::imageHelperPath() = m_scratch->qtPath("missing");
        browse({.members = {fileNamed("a", png.toStdString()), fileNamed("b", png.toStdString())}});
        select({"a"});
        QTRY_COMPARE(labelIn("sidePanel", "previewMessage"), "This image could not be decoded.");
        ui::imageHelperPath() = m_realHelper;
        select({"b"});
        awaitWidget("previewImage");
    }
};

const bool imageSuite = registerSuite<ImageTest>();

} // namespace rarebit::testing

#include "image_test.moc"
