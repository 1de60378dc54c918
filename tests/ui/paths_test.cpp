#include "tests/harness/harness.h"
#include "ui/common/paths.h"

namespace rarebit::testing {

class PathsTest : public QObject {
    Q_OBJECT

private slots:
    void urlsKeepEveryByte() {
        const std::string path = "/caf\xE9/100% #1?";
        QCOMPARE(ui::fileUrl(path), "file:///caf%E9/100%25%20%231%3F");
        QCOMPARE(ui::pathOfFileUrl(ui::fileUrl(path).toStdString()), path);
        QCOMPARE(ui::pathOfFileUrl("file://localhost/50%zz%00%"), "/50%zz%00%"s);
        QCOMPARE(ui::pathOfFileUrl("file:/a%41"), "/aA"s);
        QVERIFY(!ui::pathOfFileUrl("file://elsewhere.invalid/a") && !ui::pathOfFileUrl("smb://host/a"));
    }

    void relativePathsKeepWhatALinkCouldChange() {
        QCOMPARE(ui::absolutePath("./../x//link/../y/", "/a/b"), "/a/x/link/../y"s);
        QCOMPARE(ui::absolutePath("/x", "/a"), "/x"s);
        QCOMPARE(ui::absolutePath("part:1/x.rar", "/a"), "/a/part:1/x.rar"s);
        QCOMPARE(ui::absolutePath("smb://host/x", "/a"), "smb://host/x"s);
    }

    void lostBytesAreRecoveredWhereOneNameFits() {
        const Scratch scratch;
        scratch.write({{"caf\xE9/\xFC.rar", ""}, {"x\xE8", "/"}, {"x\xE9", "/"}});
        QCOMPARE(ui::recoverPath(scratch.path("caf\uFFFD/\uFFFD.rar")), scratch.path("caf\xE9/\xFC.rar"));
        QCOMPARE(ui::recoverPath(scratch.path("caf\uFFFD/new")), scratch.path("caf\xE9/new"));
        QCOMPARE(ui::recoverPath(scratch.path("x\uFFFD")), scratch.path("x\uFFFD"));
    }
};

const bool pathsSuite = registerSuite<PathsTest>();

} // namespace rarebit::testing

#include "paths_test.moc"
