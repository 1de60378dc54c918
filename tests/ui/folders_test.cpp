#include "tests/ui/driver.h"
#include "ui/common/file_types.h"
#include "ui/common/settings.h"

#include <QClipboard>
#include <QToolButton>

namespace rarebit::testing {

/// Walking the folders of an archive.
class FoldersTest : public WindowFixture {
    Q_OBJECT

    static Blueprint library() {
        return {.members = {fileNamed("b/ch10/p1.txt"), fileNamed("b/ch2/p2.txt"), fileNamed("b/ch2/p10.md"),
                            fileNamed("b/z.txt"), fileNamed("a&b/x.qqq"), folder("empty"),
                            fileNamed("top.c")}};
    }

    QStringList crumbs() const {
        QList<QToolButton*> buttons = awaitWidget("pathBar")->findChildren<QToolButton*>();
        buttons.removeIf([](const QToolButton* button) { return !button->isVisible(); });
        std::ranges::sort(buttons, {}, &QWidget::x);
        QStringList texts;
        for (const QToolButton* button : buttons)
            texts << button->text();
        return texts;
    }

    void enter(const QString& name) const {
        select({name});
        press(Qt::Key_Return);
    }

private slots:
    void keysEnterAndLeaveFolders() {
        browse(library());
        enter("b");
        enter("ch2");
        QCOMPARE(rows(), "p2.txt p10.md");
        QCOMPARE(crumbs(), (QStringList{"a.rar", "b", "ch2"}));
        QTRY_COMPARE(await<QLabel>("status")->text(), "2 files · 2 B");
        press(Qt::Key_Backspace);
        QCOMPARE(rows() + '|' + view().currentIndex().data().toString(), "ch2 ch10 z.txt|ch2");
        press(Qt::Key_Left, Qt::AltModifier);
        QCOMPARE(crumbs().last(), "ch2");
        press(Qt::Key_Right, Qt::AltModifier);
        press(Qt::Key_Backspace);
        press(Qt::Key_Backspace);
        enter("a&b");
        QCOMPARE(crumbs(), (QStringList{"a.rar", "a&&b"}));
    }

    void aLongPathKeepsItsEndInSight() {
        browse({.members = {fileNamed(repeated("a rather long name/", 12) + "last/f")}});
        await<QLineEdit>("search")->setText("last");
        QTRY_COMPARE(rows(), "last");
        enter("last");
        QTRY_COMPARE(rows(), "f");
        QVERIFY(crumbs().first() == "…" && crumbs().last() == "last" && crumbs().size() < 8);
        QVERIFY(await<QLineEdit>("search")->text().isEmpty());
    }

    void theEnteredFolderOutlastsANewReadingUnlessItIsGone() {
        browse(library());
        enter("b");
        Blueprint changed = library();
        changed.members.insert(changed.members.begin(), {fileNamed("0/first"), fileNamed("b/new")});
        put(changed);
        QTRY_COMPARE(rows(), "ch2 ch10 new z.txt");
        put({.members = {fileNamed("other")}});
        QTRY_COMPARE(rows(), "other");
        QCOMPARE(crumbs(), QStringList("a.rar"));
    }

    void expandAllAndTheFlatListShowEveryFile() {
        browse(library());
        trigger("expandAll");
        QCOMPARE(rows(), "a&b .x.qqq b .ch2 ..p2.txt ..p10.md .ch10 ..p1.txt .z.txt empty top.c");
        trigger("collapseAll");
        trigger("allFiles");
        QTRY_COMPARE(rows(), "top.c x.qqq z.txt p2.txt p10.md p1.txt");
        select({"p1.txt", "top.c"});
        trigger("copyPath");
        QTRY_COMPARE(QApplication::clipboard()->text(), "b/ch10/p1.txt\ntop.c");
        select({"p10.md"});
        trigger("showInFolder");
        QTRY_COMPARE(rows(), "p2.txt p10.md");
        QCOMPARE(view().currentIndex().data(), "p10.md");
    }

    void expandAllSaysWhenItStops() {
        Blueprint blueprint;
        for (int i = 0; i < 9000; ++i)
            blueprint.members.push_back(fileNamed(std::to_string(i) + "/f"));
        browse(blueprint);
        trigger("expandAll");
        QVERIFY(labelIn("noticeBanner", "message").contains("too many") && rows().startsWith("0 .f 1 .f"));
    }

    void typesComeFromTheMimeDatabase() {
        const auto nameOf = [](const char* file) { return ui::typeName(ui::typeByName(file), file); };
        QCOMPARE(nameOf("IMG_1.JPG"), "JPEG image");
        QCOMPARE(nameOf("x.qqq") + ", " + nameOf("x"), "QQQ file, File");
        QCOMPARE(ui::typeByName("v1.2.tar.gz").name(), "application/x-compressed-tar");
        QCOMPARE(ui::typeByName("Makefile").name(), "text/x-makefile");
        browse({.members = {fileNamed("a.txt"), fileNamed("b.jpg"), fileNamed("c.md")}});
        view().sortByColumn(static_cast<int>(ui::Column::Type), Qt::AscendingOrder);
        QTRY_COMPARE(rows(), "b.jpg c.md a.txt");
    }

    void theSidePanelGivesWayInANarrowWindow() {
        browse(library());
        m_window->resize(640, 400);
        QTRY_VERIFY(!isShowing("sidePanel"));
        trigger("sidePanelAction");
        QVERIFY(isShowing("sidePanel"));
        m_window->resize(1100, 400);
        m_window->resize(640, 400);
        QTRY_VERIFY(!isShowing("sidePanel"));
        m_window->resize(1100, 400);
        QTRY_VERIFY(isShowing("sidePanel") && ui::settings::sidePanel.get());
    }

    void helpLeadsToTheGuideAndTheKeys() {
        openWindow({});
        trigger("keysAction");
        const QStringList keys = tableRows("keysDialog", "keys");
        QVERIFY(keys.contains("View File|Space") && keys.contains("Actual Size|1"));
        trigger("guideAction");
        QVERIFY(awaitWidget("guide")->property("plainText").toString().contains("Extract Here"));
    }
};

const bool foldersSuite = registerSuite<FoldersTest>();

} // namespace rarebit::testing

#include "folders_test.moc"
