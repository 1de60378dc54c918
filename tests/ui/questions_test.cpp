#include "tests/ui/driver.h"

namespace rarebit::testing {

/// A question goes away when its reason has.
class QuestionsTest : public WindowFixture {
    Q_OBJECT

private slots:
    void aFileIsMovedOutOfTheWay() {
        m_scratch->write({{"out/two", "old"}});
        browse(twoFiles());
        extractToOut();
        awaitWidget("conflictDialog");
        QVERIFY(QFile::remove(m_scratch->qtPath("out/two")));
        awaitWidget("noticeBanner");
        QCOMPARE(m_scratch->tree("out"), expectedTree(twoFiles().members));
    }

    void theFolderTakesFilesAfterAll() {
        m_scratch->write({{"out", "a file"}});
        browse(twoFiles());
        extractToOut();
        awaitWidget("folderDialog");
        QVERIFY(QFile::remove(m_scratch->qtPath("out")));
        awaitWidget("noticeBanner");
        QCOMPARE(m_scratch->tree("out"), expectedTree(twoFiles().members));
    }

    void aPasswordIsEnteredInAnotherWindow() {
        browse(twoFiles("p"));
        trigger("test");
        awaitWidget("passwordDialog");
        put(twoFiles("p"), "b");
        openWindow("b.rar");
        trigger("extractHere");
        QTRY_VERIFY(m_window->findChild<QWidget*>("password"));
        QTest::keyClicks(m_window->findChild<QWidget*>("password"), "p\r");
        QCOMPARE(labelIn("integrityDialog", "heading"), "Everything tested is intact.");
    }

    void aVolumeArrivesUnderAnotherNameWhileItsQuestionWaits() {
        Files files = assembleFiles({.members = {fileNamed("f", "ab")}, .bytesPerVolume = 1});
        m_scratch->write({{"a.part1.rar", files["a.part1.rar"]}});
        put(twoFiles("p"), "locked");
        const int status = runBatch(ui::Batch::Verb::ExtractHere, {"locked.rar", "a.part1.rar"}, [&] {
            awaitWidget("passwordDialog");
            QTest::qWait(300);
            m_scratch->write({{"a.part2 (1).rar", files["a.part2.rar"]}});
            typeInto("passwordDialog", "password", "p\r");
        });
        QCOMPARE(status, 1);
        QCOMPARE(m_scratch->read("f"), "ab"s);
    }

    void theWorkEndsWhileClosingIsAskedAbout() {
        browse(slowWork());
        trigger("test");
        m_window->close();
        awaitWidget("closeDialog");
        awaitWidget("progressDialog")->close();
        QTRY_VERIFY(!isShowing("closeDialog"));
        QVERIFY(m_window);
    }
};

const bool questionsSuite = registerSuite<QuestionsTest>();

} // namespace rarebit::testing

#include "questions_test.moc"
