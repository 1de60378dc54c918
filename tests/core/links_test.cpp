#include "core/extract/file_writer.h"
#include "tests/harness/harness.h"

#include <sys/stat.h>
#include <unistd.h>

namespace rarebit::testing {

/// Links, and names that would lead out of the destination.
class LinksTest : public QObject {
    Q_OBJECT

private slots:
    void noNameLeavesTheDestination() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            Rig rig({.container = container,
                     .members = {fileNamed("../up"),
                                 fileNamed("/root"),
                                 fileNamed("d/../../deep"),
                                 {.name = "C:/drive", .host = Host::Windows},
                                 {.name = "//host/share", .host = Host::Windows},
                                 fileNamed(".."),
                                 folder("../..")}});
            rig.extract();
            QCOMPARE(std::ranges::count(rig.report.problems, ErrorKind::Renamed, &Error::kind), 6);
            QCOMPARE(rig.scratch.tree(), (Files{{"out", "/"},
                                                {"out/up", "x"},
                                                {"out/root", "x"},
                                                {"out/d", "/"},
                                                {"out/d/deep", "x"},
                                                {"out/drive", ""},
                                                {"out/host", "/"},
                                                {"out/host/share", ""},
                                                {"out/_", "x"}}));
        }
        Rig backslashes({.members = {fileNamed("..\\unix"), {.name = "..\\windows", .host = Host::Windows}}});
        backslashes.extract();
        QCOMPARE(backslashes.extracted(), (Files{{"..\\unix", "x"}, {".._windows", ""}}));
    }

    void nothingIsWrittenThroughALink() {
        Rig rig({.members = {symlinkTo("own", "real"), fileNamed("own/f"), fileNamed("door/f"),
                             fileNamed("window"), folder("real")}});
        rig.scratch.write(
            {{"outside/keep", "mine"}, {"out/door", "-> ../outside"}, {"out/window", "-> ../outside/keep"}});
        QCOMPARE(rig.extract({.conflictRule = ConflictRule::Replace}), "own:renamed door:renamed");
        QCOMPARE(rig.scratch.tree("outside"), (Files{{"keep", "mine"}}));
        QCOMPARE(rig.extracted(), (Files{{"own (2)", "-> real"},
                                         {"own", "/"},
                                         {"own/f", "x"},
                                         {"door", "-> ../outside"},
                                         {"door (2)", "/"},
                                         {"door (2)/f", "x"},
                                         {"window", "x"},
                                         {"real", "/"}}));
    }

    void linksThatLeadOutsideAreSkipped() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            Rig rig({.container = container,
                     .members = {symlinkTo("d/up", ".."), symlinkTo("d/fine", "../d/./up/d"),
                                 symlinkTo("absolute", "/etc"), symlinkTo("drive", "C:/x"),
                                 symlinkTo("d/far", "../../x"), symlinkTo("chain", "d/up/.."),
                                 symlinkTo("viaDisk", "door/x"), symlinkTo("viaUnsafe", "absolute/passwd"),
                                 symlinkTo("outAndIn", "../out/d"), symlinkTo("knot", "knot/../d")}});
            rig.scratch.write({{"out/door", "-> /etc"}});
            QCOMPARE(rig.extract(),
                     "absolute:unsafe_link drive:unsafe_link d/far:unsafe_link chain:unsafe_link "
                     "viaDisk:unsafe_link viaUnsafe:unsafe_link outAndIn:unsafe_link knot:unsafe_link");
            QCOMPARE(
                rig.extracted(),
                (Files{{"d", "/"}, {"d/up", "-> .."}, {"d/fine", "-> ../d/./up/d"}, {"door", "-> /etc"}}));
        }
    }

    void anInnerClimbIsResolvedBeforeTheLinkIsWritten() {
        Rig rig(
            {.members = {fileNamed("a/b/f"), symlinkTo("short", "a/b"), symlinkTo("viaLink", "short/../g"),
                         symlinkTo("unborn", "later/.."), symlinkTo("a/b/side", "../x/..//y/"),
                         symlinkTo("viaOld", "old/../h"), symlinkTo("loop", "loop"),
                         symlinkTo("ping", "pong"), symlinkTo("pong", "ping")}});
        rig.scratch.write({{"out/old", "-> p/q"}});
        QCOMPARE(rig.extract(), "");
        QCOMPARE(rig.extracted(), (Files{{"a", "/"},
                                         {"a/b", "/"},
                                         {"a/b/f", "x"},
                                         {"a/b/side", "-> ../y/"},
                                         {"short", "-> a/b"},
                                         {"viaLink", "-> a/g"},
                                         {"unborn", "-> ."},
                                         {"old", "-> p/q"},
                                         {"viaOld", "-> p/h"},
                                         {"loop", "-> loop"},
                                         {"ping", "-> pong"},
                                         {"pong", "-> ping"}}));
    }

    void aLaterArchiveCannotBendALinkOutside() {
        Rig rig({.members = {{.name = "d/x", .contents = "x", .crc = 1}, symlinkTo("l", "d/../mine")}});
        QCOMPARE(rig.extract(), "d/x:checksum_mismatch");
        rig.storage->files["b.rar"] = assemble({.members = {symlinkTo("d", ".")}});
        rig.open("b.rar");
        QCOMPARE(rig.extract(), "");
        QCOMPARE(rig.extracted(), (Files{{"d", "-> ."}, {"l", "-> mine"}}));
    }

    void outsideLinksAreMadeOnRequestButNeverWrittenThrough() {
        Rig rig({.members = {symlinkTo("door", "../outside"), symlinkTo("winding", "a/../../outside")}});
        rig.scratch.write({{"outside", "/"}});
        QCOMPARE(rig.extract({.outsideLinks = true}), "");
        rig.storage->files["b.rar"] =
            assemble({.members = {fileNamed("door/f"), symlinkTo("own", "../outside"), fileNamed("own/f")}});
        rig.open("b.rar");
        QCOMPARE(rig.extract({.conflictRule = ConflictRule::Replace, .outsideLinks = true}),
                 "door:renamed own:renamed");
        QCOMPARE(rig.scratch.tree("outside"), Files());
        QCOMPARE(rig.extracted(), (Files{{"door", "-> ../outside"},
                                         {"winding", "-> a/../../outside"},
                                         {"door (2)", "/"},
                                         {"door (2)/f", "x"},
                                         {"own", "/"},
                                         {"own/f", "x"},
                                         {"own (2)", "-> ../outside"}}));
    }

    void hardLinksAndCopiesComeOnlyFromTheArchive() {
        const Blueprint blueprint{
            .members = {fileNamed("f", "data"), linkTo(EntryType::HardLink, "d/hard", "f", 4),
                        linkTo(EntryType::Copy, "copy", "f", 4),
                        linkTo(EntryType::HardLink, "stolen", "../secret", 4),
                        linkTo(EntryType::Copy, "read", "mine", 4), linkTo(EntryType::Copy, "bomb", "f", 1)}};
        Rig rig(blueprint);
        rig.scratch.write({{"secret", "mine"}, {"out/mine", "mine"}});
        QCOMPARE(rig.extract(), "stolen:missing_source read:missing_source bomb:data_too_long");
        QCOMPARE(rig.extracted(),
                 (Files{{"f", "data"}, {"d", "/"}, {"d/hard", "data"}, {"copy", "data"}, {"mine", "mine"}}));
        QCOMPARE(rig.statusOf("d/hard").st_ino, rig.statusOf("f").st_ino);
        QCOMPARE(rig.statusOf("copy").st_nlink, 1U);

        Rig alone(blueprint);
        alone.scratch.write({{"out/f", "not the archive's"}});
        QCOMPARE(alone.extract({}, {"copy", "d"}), "");
        QCOMPARE(alone.extracted(),
                 (Files{{"f", "not the archive's"}, {"d", "/"}, {"d/hard", "data"}, {"copy", "data"}}));
    }

    void hardLinksWriteNoMoreThanTheArchiveStates() {
        Member unsized = fileNamed("unsized", "data");
        unsized.sizeUnknown = true;
        Rig rig({.members = {fileNamed("f", "data"), linkTo(EntryType::Copy, "small", "f", 0),
                             linkTo(EntryType::HardLink, "ofSmall", "small", 0),
                             linkTo(EntryType::HardLink, "middle", "f", 0),
                             linkTo(EntryType::HardLink, "end", "middle", 0), unsized,
                             linkTo(EntryType::Copy, "ofUnsized", "unsized", 0)}});
        QCOMPARE(rig.extract({}, {"f", "*mall", "end", "ofUnsized", "unsized"}),
                 "small:data_too_long ofSmall:data_too_long ofUnsized:data_too_long");
        QCOMPARE(rig.extracted(), (Files{{"f", "data"}, {"end", "data"}, {"unsized", "data"}}));
        QCOMPARE(rig.statusOf("end").st_ino, rig.statusOf("f").st_ino);
    }

    void aCancelIsHeardAmongTheLinksOfOneFile() {
        Blueprint blueprint{.members = {fileNamed("f")}};
        for (int i = 0; i < 100; ++i)
            blueprint.members.push_back(linkTo(EntryType::HardLink, std::to_string(i), "f", 1));
        Rig rig(blueprint);
        const Selection selection = rig.select();
        ReportBuilder report(rig.open());
        const Folder root = Folder::create(rig.scratch.path("out"));
        const ExtractOptions options;
        const OutputPlan plan(selection, options, {}, root, rig.job, report);
        Outputs outputs(plan);
        OutputTree tree(plan, root, options, report);
        FileWriter writer(tree, outputs, rig.control);
        writer.begin(0)->write(asBytes("x"s));
        rig.control.cancel();
        QVERIFY_THROWS_EXCEPTION(Failure, writer.end(0, std::nullopt));
        QCOMPARE(rig.extracted(), (Files{{"f", "x"}}));
    }
};

const bool linksSuite = registerSuite<LinksTest>();

} // namespace rarebit::testing

#include "links_test.moc"
