#include "tests/ui/driver.h"
#include "ui/document/reading.h"

#include <QScrollBar>

#include <filesystem>

namespace rarebit::testing {

/// Archives that grow, change, move and go while they are open.
class DiskTest : public WindowFixture {
    Q_OBJECT

    static Blueprint threeFiles() {
        return {.members = {fileNamed("a", randomBytes(1, 500)), fileNamed("b", randomBytes(2, 500)),
                            fileNamed("c")}};
    }

private slots:
    void aDownloadIsFollowedToItsEndAndItsName() {
        const std::string whole = assemble(threeFiles());
        m_scratch->write({{"a.rar.part", whole.substr(0, 300)}});
        openWindow("a.rar.part");
        QCOMPARE(labelIn("problemBanner", "message"),
                 "a.rar.part is cut short. Its download may not have finished.");
        m_scratch->write({{"a.rar.part", whole.substr(0, 800)}});
        QTRY_COMPARE(rows(), "a b");
        QVERIFY(labelIn("problemBanner", "message").contains("still being written"));
        m_scratch->write({{"a.rar.part", whole}});
        std::filesystem::rename(m_scratch->path("a.rar.part"), m_scratch->path("a.rar"));
        QTRY_COMPARE(rows(), "a b c");
        QVERIFY(m_window->windowTitle() == "a.rar" && !isShowing("problemBanner"));
    }

    void aStaleQuickOpenRecordIsCorrected() {
        Blueprint blueprint = threeFiles();
        blueprint.quickOpen = [](Member member) {
            member.name = member.name == "b" ? "x" : member.name;
            return member;
        };
        put(blueprint);
        JobControl control;
        Questions nobody;
        Job job(control, nobody);
        const auto shown =
            ui::currentReading({m_scratch->path("a.rar")}, nullptr, {.isOnlyForShowing = true}, job);
        QCOMPARE(shown->archive().path(1), "x");
        QCOMPARE(ui::currentReading(shown->source, shown, {}, job)->archive().path(1), "b");
        openWindow("a.rar");
        QTRY_COMPARE(rows(), "a b c");
        QVERIFY(labelIn("problemBanner", "message").contains("disagrees with its real headers"));
    }

    void aReloadKeepsSelectionAndPlace() {
        Blueprint blueprint{.members = {fileNamed("closed/x")}};
        for (int i = 100; i < 300; ++i)
            blueprint.members.push_back(fileNamed("d/" + std::to_string(i)));
        browse(blueprint);
        view().expand(view().model()->index(1, 0));
        select({"205", "207"});
        view().scrollTo(view().currentIndex(), QAbstractItemView::PositionAtCenter);
        const QVariant top = view().indexAt({5, 5}).data();
        blueprint.members.insert(blueprint.members.begin(), {fileNamed("d/1"), fileNamed("d/2")});
        put(blueprint);
        trigger("reload");
        QTRY_VERIFY(rows().startsWith("closed d .1 .2 .100"));
        const Selection selection = this->selection();
        QCOMPARE(selection.tree->path(selection.roots.at(0)) + selection.tree->path(selection.roots.at(1)),
                 "d/205d/207"s);
        QCOMPARE(view().indexAt({5, 5}).data(), top);
    }

    void aTaskLooksAtTheDiskFirst() {
        browse(threeFiles());
        select({"b"});
        trigger("extractTo");
        chooseDestination("out");
        put({.members = {fileNamed("new"), fileNamed("other"), fileNamed("b", "replaced")}});
        click("extractDialog", "extract");
        awaitWidget("noticeBanner");
        QCOMPARE(m_scratch->tree("out"), (Files{{"b", "replaced"}}));

        put({.members = {fileNamed("new")}});
        trigger("copy");
        QCOMPARE(causesIn("outcomeDialog"), "Nothing in the archive matches b.");
    }

    void volumesMayArriveDuringTheQuestionOrAfterIt() {
        Files files =
            assembleFiles({.members = {fileNamed("f", "abc"), fileNamed("g")}, .bytesPerVolume = 1});
        m_scratch->write({{"a.part1.rar", files["a.part1.rar"]}});
        openWindow("a.part1.rar");
        awaitWidget("volumeDialog");
        QTest::qWait(200);
        m_scratch->write({{"a.part2.rar", files["a.part2.rar"]}});
        QTRY_COMPARE(labelIn("volumeDialog", "heading"), "The volume a.part3.rar is missing.");
        click("volumeDialog", "skip");
        awaitWidget("problemBanner");
        m_scratch->write({{"a.part3 (1).rar", files["a.part3.rar"]}, {"a.part4.rar", files["a.part4.rar"]}});
        QTRY_COMPARE(rows(), "f g");
        QCOMPARE(labelIn("problemBanner", "message"), "a.part3 (1).rar was used as volume 3.");
    }

    void aLocatedVolumeIsNotAskedForAgain() {
        Files files = assembleFiles({.members = {fileNamed("f", "ab")}, .bytesPerVolume = 1});
        m_scratch->write({{"a.part1.rar", files["a.part1.rar"]}, {"far/a.part2.rar", files["a.part2.rar"]}});
        openWindow("a.part1.rar");
        click("volumeDialog", "skip");
        click("problemBanner", "locate");
        pickInFileChooser(m_scratch->qtPath("far/a.part2.rar"));
        QTRY_VERIFY(!isShowing("problemBanner"));
        m_scratch->write({{"a.part1.rar", files["a.part1.rar"]}});
        trigger("test");
        QCOMPARE(labelIn("integrityDialog", "heading"), "Everything tested is intact.");
    }

    void anArchiveThatGoesKeepsItsRowsUntilItIsBack() {
        put(threeFiles(), "stick/a");
        openWindow("stick/a.rar");
        awaitLoaded();
        std::filesystem::rename(m_scratch->path("stick"), m_scratch->path("away"));
        QVERIFY(labelIn("problemBanner", "message")
                    .startsWith("This is the archive as it was earlier. Cannot open"));
        QCOMPARE(rows(), "a b c");
        std::filesystem::rename(m_scratch->path("away"), m_scratch->path("stick"));
        QTRY_VERIFY(!isShowing("problemBanner"));
    }

    void aChangeDuringATaskIsNotCalledDamage() {
        put(threeFiles());
        Rig rig(Files{});
        const auto reading = ui::currentReading({m_scratch->path("a.rar")}, nullptr, {}, rig.job);
        std::vector<Error> problems{{.kind = ErrorKind::ChecksumMismatch},
                                    {.kind = ErrorKind::WrongPassword}};
        QVERIFY(!ui::blameChange(problems, *reading));
        put(twoFiles());
        QVERIFY(ui::blameChange(problems, *reading));
        QCOMPARE(codesOf(problems), "file_changed wrong_password"s);
    }
};

const bool diskSuite = registerSuite<DiskTest>();

} // namespace rarebit::testing

#include "disk_test.moc"
