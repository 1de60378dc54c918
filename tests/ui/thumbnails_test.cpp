#include "tests/ui/driver.h"
#include "tests/ui/pictures.h"

#include <QScrollBar>

namespace rarebit::testing {

class ThumbnailsTest : public WindowFixture {
    Q_OBJECT

    ui::Thumbnailer& thumbnailer() const { return pane().grid().thumbnailer(); }

    void openComic(const Blueprint& blueprint) {
        m_scratch->write({{"a.cbr", assemble(blueprint)}});
        openWindow("a.cbr");
        awaitLoaded();
    }

    int thumbnailsAmong(EntryId count) const {
        int made = 0;
        for (EntryId id = 0; id < count; ++id)
            made += thumbnailer().thumbnailOf(id).isNull() ? 0 : 1;
        return made;
    }

private slots:
    void aComicOpensAsThumbnailsInOnePass() {
        openComic(solidPages(120));
        QVERIFY(isShowing("grid") && rows().startsWith("1.png 2.png 3.png"));
        pane().grid().scrollToBottom();
        QTRY_VERIFY(thumbnailer().readCount() > 0 && !thumbnailer().lacksVisible());
        pane().grid().scrollToTop();
        QTRY_COMPARE_WITH_TIMEOUT(thumbnailsAmong(120), 120, 60'000);
        QCOMPARE(thumbnailer().readCount(), 120U);
        QCOMPARE(thumbnailer().thumbnailOf(0).toImage().size(), QSize(101, 60));
        QCOMPARE(m_scratch->tree().size(), 1U);
    }

    void onlyWhatIsNearTheScreenIsDecoded() {
        Blueprint blueprint;
        for (int number = 0; number < 400; ++number)
            blueprint.members.push_back(fileNamed(std::to_string(number) + ".png", pictureFile({600, 300})));
        browse(blueprint);
        QTest::qWait(100);
        QCOMPARE(thumbnailer().readCount(), 0U);
        trigger("asThumbnails");
        pane().grid().scrollToBottom();
        QTRY_COMPARE(thumbnailer().thumbnailOf(399).size(), QSize(144, 72));
        QTRY_VERIFY(!thumbnailer().isBusy());
        QVERIFY(thumbnailer().readCount() < 100);
    }

    void theCurrentPictureStaysInSightWhenTheColumnsChange() {
        openComic(solidPages(120));
        select({"90.png"});
        const ui::ThumbnailGrid& grid = pane().grid();
        for (const int width : {1600, 500}) {
            m_window->resize(width, 500);
            QTest::qWait(20);
            QVERIFY(grid.viewport()->rect().contains(grid.visualRect(grid.currentIndex()).center()));
        }
    }

    void theGridSharesTheSelectionAndShowsAllOfIt() {
        browse({.members = {fileNamed("d/1.png"), fileNamed("d/2.png"), fileNamed("outer")}});
        trigger("expandAll");
        select({"outer", "1.png", "2.png"});
        trigger("asThumbnails");
        QTRY_COMPARE(await<QLabel>("status")->text(), "Selected: 2 files · 2 B");
        QCOMPARE(pane().grid().rootIndex().data(), "d");
        QTest::mouseClick(pane().grid().viewport(), Qt::LeftButton, {}, {50, 50});
        trigger("asList");
        QCOMPARE(view().selectionModel()->selectedRows().value(0).data(), "1.png");
        QCOMPARE(selection().roots.size(), 1U);
    }

    void aSelectedIconTakesTheColourOfSelectedText() {
        browse({.members = {fileNamed("notes")}});
        trigger("asThumbnails");
        select({"notes"});
        const ui::ThumbnailGrid& grid = pane().grid();
        const QPoint centre = grid.visualRect(grid.currentIndex()).center();
        const QImage icon = grid.viewport()->grab({centre - QPoint(30, 30), QSize(60, 60)}).toImage();
        int matching = 0;
        for (int pixel = 0; pixel < 60 * 60; ++pixel)
            matching +=
                icon.pixel(pixel % 60, pixel / 60) == grid.palette().highlightedText().color().rgb() ? 1 : 0;
        QVERIFY(matching > 50);
    }

    void encryptedPicturesAskOnceAndThenAppear() {
        openComic(solidPages(3, "p"));
        click("noticeBanner", "enterPassword");
        typeInto("passwordDialog", "password", "p\r");
        QTRY_COMPARE(thumbnailsAmong(3), 3);
        QVERIFY(!isShowing("noticeBanner"));
    }

    void aGrowingDownloadKeepsItsThumbnails() {
        Blueprint blueprint;
        for (const char* name : {"1.png", "2.png", "3.png"})
            blueprint.members.push_back(fileNamed(name, pictureFile({50, 50})));
        const std::string whole = assemble(blueprint);
        m_scratch->write({{"a.cbr", whole.substr(0, whole.size() - 40)}});
        openWindow("a.cbr");
        awaitLoaded();
        QTRY_VERIFY(thumbnailsAmong(3) == 2 && thumbnailer().errorOf(2));
        m_scratch->write({{"a.cbr", whole}});
        QTRY_COMPARE(thumbnailsAmong(3), 3);
        QCOMPARE(thumbnailer().readCount(), 4U);
    }
};

const bool thumbnailsSuite = registerSuite<ThumbnailsTest>();

} // namespace rarebit::testing

#include "thumbnails_test.moc"
