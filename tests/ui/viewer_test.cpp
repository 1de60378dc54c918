#include "tests/ui/driver.h"
#include "tests/ui/pictures.h"
#include "ui/browser/browser.h"
#include "ui/preview/preview_view.h"

#include <QClipboard>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>
#include <QSpinBox>
#include <QTextBlock>

namespace rarebit::testing {

class ViewerTest : public WindowFixture {
    Q_OBJECT

    static ui::ImageView& image() { return *await<ui::ImageView>("previewImage", awaitWidget("viewer")); }
    static ui::TextView& text() { return *await<ui::TextView>("previewText", awaitWidget("viewer")); }
    static int shownWidth() { return image().picture().fullSize.width(); }

    static QColor centreColour() {
        const QImage screen = image().grab().toImage();
        return screen.pixelColor(screen.rect().center());
    }

    static std::string numberedLines(int count) {
        std::string lines;
        for (int number = 1; number <= count; ++number)
            lines += "line " + std::to_string(number) + " of the long lög\n";
        return lines;
    }

    void lookAt(const QString& name) const {
        select({name});
        press(Qt::Key_Space);
    }

    void searchContents(const QString& wanted) const {
        press(Qt::Key_F, Qt::ControlModifier | Qt::ShiftModifier);
        await<QLineEdit>("search")->setText(wanted);
    }

private slots:
    void pagesTurnInNaturalOrderWhateverTheSorting() {
        browse(solidPages(12));
        view().sortByColumn(0, Qt::DescendingOrder);
        QTRY_VERIFY(rows().endsWith(".1.png"));
        lookAt("9.png");
        QTRY_COMPARE(labelIn("viewer", "viewerPlace"), "9 / 12");
        for (const auto& [key, width] : {std::pair(Qt::Key_Right, 110),
                                         {Qt::Key_Space, 111},
                                         {Qt::Key_Left, 110},
                                         {Qt::Key_Home, 101},
                                         {Qt::Key_PageUp, 101},
                                         {Qt::Key_End, 112}}) {
            image();
            press(key);
            QTRY_COMPARE(shownWidth(), width);
        }
        press(Qt::Key_F11);
        QTRY_VERIFY(m_window->isFullScreen());
        press(Qt::Key_Escape);
        QTRY_VERIFY(!m_window->isFullScreen() && isShowing("tree") && isShowing("search"));
        QCOMPARE(m_window->focusWidget(), &view());
        QCOMPARE(view().currentIndex().data(), "12.png");
    }

    void theNeighboursAreReady() {
        browse(solidPages(12));
        lookAt("5.png");
        QTRY_COMPARE(labelIn("viewer", "viewerPlace"), "5 / 12");
        QTest::qWait(10);
        QTRY_VERIFY(!m_window->findChild<ui::Browser*>()->previews().isBusy());
        m_window->findChild<QAction*>("nextFile")->trigger();
        QCOMPARE(shownWidth(), 106);
        for (const int width : {105, 104}) {
            m_window->findChild<QAction*>("previousFile")->trigger();
            QCOMPARE(shownWidth(), width);
        }
    }

    void zoomingDecodesWhatItShows() {
        browse({.members = {fileNamed("a.png", pictureFile({3000, 2000})),
                            fileNamed("b.png", pictureFile({2000, 3000}))}});
        lookAt("a.png");
        QVERIFY(image().picture().image().width() <= image().width());
        press(Qt::Key_1);
        QTRY_COMPARE(image().picture().image().size(), QSize(3000, 2000));
        press(Qt::Key_Minus);
        QCOMPARE(await<QPushButton>("scale")->text(), "67%");
        press(Qt::Key_W);
        press(Qt::Key_PageDown, Qt::ControlModifier);
        QTRY_COMPARE(shownWidth(), 2000);
        press(Qt::Key_Space);
        QVERIFY(image().verticalScrollBar()->value() > 0 && image().horizontalScrollBar()->maximum() == 0);
    }

    void animationsPlayAndTransparencyShowsItsGround() {
        // One pixel, red and then blue.
        const QByteArray frame = "21f90400050000002c00000000010001000002";
        const QByteArray gif = QByteArray::fromHex("47494638396101000100800000ff00000000ff" + frame +
                                                   "02440100" + frame + "024c01003b");
        browse({.members = {fileNamed("a.gif", gif.toStdString()),
                            fileNamed("b.png", pictureFile({64, 64}, Qt::transparent))}});
        lookAt("a.gif");
        QCOMPARE(image().picture().frames.size(), 2U);
        image().setZoom({ui::Zoom::Fit::None, 16});
        for (const QColor colour : {Qt::red, Qt::blue, Qt::red})
            waitUntil([&] { return centreColour() == colour; }, "the next frame");
        press(Qt::Key_Right);
        QTRY_COMPARE(shownWidth(), 64);
        const QImage screen = image().grab().toImage();
        QVERIFY(screen.pixel(screen.rect().center()) != screen.pixel(screen.rect().center() + QPoint(8, 0)));
    }

    void proseWrapsAndArtDoesNot() {
        browse({.members = {fileNamed("a.txt", repeated("Gr\xFC\xDF\x65 aus K\xF6ln. ", 50)),
                            fileNamed("b.txt", repeated("═", 500))}});
        lookAt("a.txt");
        QVERIFY(text().horizontalScrollBar()->maximum() == 0 && text().blockCount() == 1);
        choose("textEncodingMenu", "CP1251");
        QTRY_VERIFY(text().toPlainText().startsWith("GrьЯe"));
        press(Qt::Key_A, Qt::ControlModifier);
        press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), text().toPlainText());
        press(Qt::Key_Right);
        QTRY_VERIFY(text().horizontalScrollBar()->maximum() > 0);
    }

    void thePartsOfALongTextJoinUp() {
        const std::string unbroken = repeated("€", 1'200'000);
        for (const std::string& file : {numberedLines(130'000), unbroken}) {
            ui::ImageDecoder decoder;
            ui::Contents contents;
            contents.bytes = QByteArray::fromStdString(file);
            QString joined;
            for (u64 part = 0; part < ui::partCountOf(file.size()); ++part) {
                const ui::Preview preview = ui::interpret(contents, "f", {.part = part}, decoder, {});
                QCOMPARE(preview.reachesEnd, part == 3);
                joined += preview.text;
            }
            QVERIFY((file == unbroken ? joined.remove('\n') : joined).toStdString() == file);
        }
    }

    void findGoesThroughEveryPart() {
        browse({.members = {fileNamed("log", numberedLines(130'000))}});
        lookAt("log");
        QCOMPARE(await<QSpinBox>("part")->text(), "Part 1 / 4");
        press(Qt::Key_F, Qt::ControlModifier);
        typeInto("findBar", "findField", "LINE 129999 \r");
        QTRY_COMPARE(text().textCursor().block().text(), "line 129999 of the long lög");
        typeInto("findBar", "findField", "line 7 \r");
        QTRY_COMPARE(text().textCursor().selectedText() + await<QSpinBox>("part")->text(),
                     "line 7 Part 1 / 4");
        typeInto("findBar", "findField", "absent\r");
        QTRY_COMPARE(labelIn("findBar", "findVerdict"), "Not found");
        press(Qt::Key_Escape);
        QVERIFY(!isShowing("findBar") && isShowing("viewer"));
    }

    void bytesFitTheWidth() {
        browse({.members = {fileNamed("f", repeated("~\2\3", 400))}});
        lookAt("f");
        for (const int width : {1400, 700}) {
            m_window->resize(width, 500);
            const auto* const bytes = await<ui::HexView>("previewBytes", awaitWidget("viewer"));
            const auto used = [&] { return bytes->fontMetrics().horizontalAdvance(bytes->lineText(0)); };
            QTRY_VERIFY(used() < width && used() > width / 2);
        }
    }

    void aTypeThatWeDoNotRenderOffersItsProgram() {
        // GIO has not looked for programs yet, since no earlier test here shows such a type.
        QVERIFY(QDir::home().mkpath("applications"));
        for (const auto& [name, contents] :
             {std::pair("reader.desktop",
                        "[Desktop Entry]\nType=Application\nName=Reader\nExec=xdg-open %f\n"),
              {"mimeapps.list", "[Default Applications]\napplication/pdf=reader.desktop\n"}}) {
            QFile file(QDir::home().filePath("applications/") + name);
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(contents) > 0);
        }
        browse({.members = {fileNamed("paper", "%PDF-1.4\n")}});
        select({"paper"});
        QCOMPARE(await<QPushButton>("openWithProgram")->text(), "Open with Reader");
        QCOMPARE(labelIn("sidePanel", "previewMessage"), "PDF document");
        click("sidePanel", "openWithProgram");
        QTRY_VERIFY(launched().value(0).endsWith("/paper"));
        auto* const menu = m_window->findChild<QMenu*>("openWithMenu");
        emit menu->aboutToShow();
        QTRY_COMPARE(menu->actions().first()->text(), "Reader");
        menu->actions().first()->trigger();
        QTRY_COMPARE(launched().size(), 2);
        click("sidePanel", "showBytes");
        awaitWidget("previewBytes");
    }

    void theShownFileOutlastsANewReadingUnlessItIsGone() {
        browse({.members = {fileNamed("log", numberedLines(500))}});
        lookAt("log");
        text().verticalScrollBar()->setValue(200);
        put({.members = {fileNamed("first"), fileNamed("log", numberedLines(500))}});
        QTRY_COMPARE(labelIn("viewer", "viewerPlace"), "2 / 2");
        QCOMPARE(text().verticalScrollBar()->value(), 200);
        put({.members = {fileNamed("log", "other")}});
        QTRY_COMPARE(text().toPlainText(), "other");
        put({.members = {fileNamed("something else")}});
        QTRY_VERIFY(!isShowing("viewer") && isShowing("tree"));
    }

    void aHitHasItsLineAndOpensThere() {
        browse({.members = {fileNamed("d/log", numberedLines(130'000)), fileNamed("hay"),
                            fileNamed("program", "\0\1\2Line 100000 "s)}});
        searchContents("LINE 100000 ");
        QTRY_COMPARE(rows(), "log program");
        select({"log"});
        QCOMPARE(view().currentIndex().data(Qt::AccessibleDescriptionRole),
                 "100,000: line 100000 of the long lög");
        press(Qt::Key_Down);
        press(Qt::Key_Return);
        QTRY_COMPARE(text().textCursor().selectedText(), "line 100000 ");
        press(Qt::Key_Left);
        awaitWidget("previewBytes", awaitWidget("viewer"));
        press(Qt::Key_Escape);
        trigger("matchCase");
        QTRY_COMPARE(await<QLabel>("status")->text(), "Matches: 0");
    }

    void hitsAppearWhileTheSearchGoesOn() {
        browse(slowWork());
        searchContents("x");
        QTRY_VERIFY(rows().startsWith("first") && await<QLabel>("status")->text().contains("Searching…"));
        press(Qt::Key_Escape);
        QTRY_VERIFY(!await<QLabel>("status")->text().contains("Searching…") && rows().contains("skipped"));
    }

    void whatCouldNotBeSearchedIsNamed() {
        browse({.members = {{.name = "bad", .contents = "hay", .crc = 1},
                            {.name = "locked", .contents = "needle", .password = "p"}}});
        searchContents("needle");
        QCOMPARE(labelIn("unsearchedBanner", "message"), "2 files could not be searched: bad, locked");
        click("unsearchedBanner", "enterPassword");
        typeInto("passwordDialog", "password", "p\r");
        QTRY_COMPARE(rows(), "locked");
        QTRY_COMPARE(labelIn("unsearchedBanner", "message"), "1 file could not be searched: bad");
        click("unsearchedBanner", "unsearchedDetails");
        QVERIFY(causesIn("outcomeDialog").endsWith("|bad"));
        put({.members = {fileNamed("new", "needle")}});
        QTRY_VERIFY(rows() == "new" && !isShowing("unsearchedBanner"));
    }
};

const bool viewerSuite = registerSuite<ViewerTest>();

} // namespace rarebit::testing

#include "viewer_test.moc"
