#include "core/base/descriptor.h"
#include "core/extract/file_writer.h"
#include "tests/core/work.h"
#include "tests/harness/harness.h"

#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

namespace rarebit::testing {

class ExtractTest : public QObject {
    Q_OBJECT

    static struct stat statusOf(const Rig& rig, const std::string& name) {
        struct stat status{};
        lstat(rig.scratch.path("out/" + name).c_str(), &status);
        return status;
    }

private slots:
    void timesAndModesAreRestoredWithoutSetIdBits() {
        Rig rig({.members = {folder("locked", 02555),
                             {.name = "locked/tool",
                              .attributes = 0106775,
                              .extra = extraRecord(3, vint(0x13) + le32(1000) + le32(42))},
                             {.name = "dos", .host = Host::Windows, .attributes = 0x21}}});
        QCOMPARE(rig.extract(), "");
        QCOMPARE(statusOf(rig, "locked").st_mode & 07777, 0555U);
        QCOMPARE(statusOf(rig, "locked").st_mtime, 1'600'000'000);
        QCOMPARE(statusOf(rig, "locked/tool").st_mode & 07777, 0755U);
        QCOMPARE(statusOf(rig, "locked/tool").st_mtim.tv_nsec, 42);
        QCOMPARE(statusOf(rig, "dos").st_mode & 07777, 0444U);
        chmod(rig.scratch.path("out/locked").c_str(), 0700);
    }

    void ownersAreRestoredOnlyOnRequest() {
        const Blueprint blueprint{
            .members = {{.name = "f", .extra = extraRecord(6, vint(12) + vint(4321) + vint(4322))}}};
        Rig plain(blueprint);
        QCOMPARE(plain.extract(), "");
        QCOMPARE(statusOf(plain, "f").st_uid, getuid());
        Rig asked(blueprint);
        QCOMPARE(asked.extract({.restoreOwners = true}), getuid() == 0 ? "" : "f:metadata_not_restored");
        QCOMPARE(statusOf(asked, "f").st_gid, getuid() == 0 ? 4322 : getgid());
    }

    void pathModesPlaceTheSelection() {
        const Blueprint blueprint{.members = {fileNamed("a/b/c", "1"), fileNamed("a/d[1]", "2"),
                                              fileNamed("a/d1", "3"), fileNamed("e/c", "4")}};
        const auto result = [&](PathMode mode, const std::vector<std::string>& patterns) {
            Rig rig(blueprint);
            rig.extract({.paths = mode}, patterns);
            return rig.extracted();
        };
        QCOMPARE(result(PathMode::Full, {"a/b/", "a/d[1]"}),
                 (Files{{"a", "/"}, {"a/b", "/"}, {"a/b/c", "1"}, {"a/d[1]", "2"}}));
        QCOMPARE(result(PathMode::FromRoots, {"a/b", "a/b/c", "a/d[0-9]"}),
                 (Files{{"b", "/"}, {"b/c", "1"}, {"d1", "3"}}));
        QCOMPARE(result(PathMode::Flat, {"*/c"}), (Files{{"c", "1"}, {"c (2)", "4"}}));
    }

    void bracketsAreLiteralWhereASetMatchesNothing() {
        Rig rig({.members = {fileNamed("Show [1080p]/e1.mkv"), fileNamed("Show [1080p]/e1.srt"),
                             fileNamed("[ab]2"), fileNamed("a1")}});
        QCOMPARE(rig.extract({.paths = PathMode::Flat}, {"Show [1080p]/*.mkv", "[ab]?"}), "");
        QCOMPARE(rig.extracted(), (Files{{"e1.mkv", "x"}, {"a1", "x"}}));
    }

    void oneNewItemIsAlwaysExactlyOne() {
        Rig single({.members = {fileNamed("top/f")}});
        Rig several({.members = {fileNamed("f"), fileNamed("g")}});
        for (int round = 0; round < 2; ++round) {
            QCOMPARE(single.extract({.paths = PathMode::OneNewItem}), "");
            QCOMPARE(several.extract({.paths = PathMode::OneNewItem}), "");
        }
        QCOMPARE(single.extracted(),
                 (Files{{"top", "/"}, {"top/f", "x"}, {"top (2)", "/"}, {"top (2)/f", "x"}}));
        QCOMPARE(
            several.extracted(),
            (Files{
                {"a", "/"}, {"a/f", "x"}, {"a/g", "x"}, {"a (2)", "/"}, {"a (2)/f", "x"}, {"a (2)/g", "x"}}));
        QCOMPARE(several.report.topItems, std::vector{several.scratch.path("out/a (2)")});
    }

    void conflictsFollowTheRule() {
        const auto result = [](ConflictRule rule, ConflictAnswer answer = {}) {
            Rig rig({.members = {fileNamed("a", "new"), fileNamed("b", "new")}});
            rig.scratch.write({{"out/a", "old"}, {"out/b", "old"}});
            rig.onConflict = [&](const Conflict&) { return std::exchange(answer, {}); };
            rig.extract({.conflictRule = rule});
            return rig.extracted();
        };
        QCOMPARE(result(ConflictRule::Skip), (Files{{"a", "old"}, {"b", "old"}}));
        QCOMPARE(result(ConflictRule::Replace), (Files{{"a", "new"}, {"b", "new"}}));
        QCOMPARE(result(ConflictRule::KeepBoth),
                 (Files{{"a", "old"}, {"a (2)", "new"}, {"b", "old"}, {"b (2)", "new"}}));
        QCOMPARE(result(ConflictRule::Ask, {ConflictRule::Replace, false}),
                 (Files{{"a", "new"}, {"b", "old"}}));
        QCOMPARE(result(ConflictRule::Ask, {ConflictRule::Replace, true}),
                 (Files{{"a", "new"}, {"b", "new"}}));
    }

    void onlyVerifiedDataReplacesAFile() {
        Rig rig({.members = {{.name = "a", .contents = "bad", .crc = 1}}});
        rig.scratch.write({{"out/a", "precious"}});
        QCOMPARE(rig.extract({.conflictRule = ConflictRule::Replace}), "a:checksum_mismatch");
        QCOMPARE(rig.extracted(), (Files{{"a", "precious"}}));
        QCOMPARE(rig.extract({.conflictRule = ConflictRule::Replace, .keepBroken = true}),
                 "a:renamed a:checksum_mismatch a:kept_broken");
        QCOMPARE(rig.extracted(), (Files{{"a", "precious"}, {"a (2)", "bad"}}));
    }

    void clashesLoseNoData() {
        const std::string longName(300, 'n');
        Rig rig({.members = {fileNamed("a", "1"), fileNamed("a", "2"), fileNamed("a (2)", "3"),
                             fileNamed("d", "4"), fileNamed("d/f", "5"), fileNamed("disk", "6"),
                             fileNamed("plain/f", "7"), fileNamed(longName + "1.txt", "8"),
                             fileNamed(longName + "2.txt", "9")}});
        rig.scratch.write({{"out/disk", "/"}, {"out/plain", "mine"}});
        QCOMPARE(rig.extract({.conflictRule = ConflictRule::Replace}),
                 "a:renamed d:renamed disk:renamed plain:renamed " + longName + "1.txt:renamed " + longName +
                     "2.txt:renamed");
        QCOMPARE(rig.extracted(), (Files{{"a", "1"},
                                         {"a (3)", "2"},
                                         {"a (2)", "3"},
                                         {"d (2)", "4"},
                                         {"d", "/"},
                                         {"d/f", "5"},
                                         {"disk", "/"},
                                         {"disk (2)", "6"},
                                         {"plain", "mine"},
                                         {"plain (2)", "/"},
                                         {"plain (2)/f", "7"},
                                         {std::string(251, 'n') + ".txt", "8"},
                                         {std::string(247, 'n') + " (2).txt", "9"}}));
    }

    void windowsRulesMapNamesAndCase() {
        Rig rig({.members = {fileNamed("Ärger", "1"), fileNamed("ärger", "2"), fileNamed("what?", "3"),
                             fileNamed("what_", "4"), fileNamed("nul", "5")}});
        QCOMPARE(rig.extract({.windowsNames = true}), "ärger:renamed what?:renamed nul:renamed");
        QCOMPARE(
            rig.extracted(),
            (Files{{"Ärger", "1"}, {"ärger (2)", "2"}, {"what_ (2)", "3"}, {"what_", "4"}, {"_nul", "5"}}));
    }

    void foldersThatDifferInCaseAreOneWhereCaseIsIgnored() {
        Rig rig({.members = {fileNamed("Data/Sub/a", "1"), folder("data"), fileNamed("data/sub/b", "2"),
                             fileNamed("DATA/SUB/A", "3")}});
        QCOMPARE(rig.extract({.windowsNames = true}), "DATA/SUB/A:renamed");
        QCOMPARE(rig.extracted(), (Files{{"Data", "/"},
                                         {"Data/Sub", "/"},
                                         {"Data/Sub/a", "1"},
                                         {"Data/Sub/b", "2"},
                                         {"Data/Sub/A (2)", "3"}}));
        QCOMPARE(rig.report.verdicts, std::vector(4, Verdict::Intact));
    }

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
        QCOMPARE(statusOf(rig, "d/hard").st_ino, statusOf(rig, "f").st_ino);
        QCOMPARE(statusOf(rig, "copy").st_nlink, 1U);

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
        QCOMPARE(statusOf(rig, "end").st_ino, statusOf(rig, "f").st_ino);
    }

    void aWatcherSeesEachItemArriveUnderItsName() {
        Rig rig({.members = {fileNamed("plain"),
                             {.name = "readOnly", .attributes = 0100444},
                             fileNamed("replaced"),
                             linkTo(EntryType::HardLink, "hard", "plain", 1),
                             symlinkTo("soft", "plain"),
                             {.name = "bad", .contents = "x", .crc = 1}}});
        rig.scratch.write({{"out/replaced", "old"}});
        const Descriptor watch(inotify_init1(IN_NONBLOCK));
        inotify_add_watch(watch.get(), rig.scratch.path("out").c_str(),
                          IN_CLOSE_WRITE | IN_MOVED_TO | IN_EXCL_UNLINK);
        QCOMPARE(rig.extract({.conflictRule = ConflictRule::Replace}), "bad:checksum_mismatch");
        std::array<u8, 4096> events{};
        const ssize_t size = read(watch.get(), events.data(), events.size());
        QStringList names;
        for (ssize_t at = 0; at < size;
             at += sizeof(inotify_event) + load<u32>(&events[at + offsetof(inotify_event, len)]))
            names << reinterpret_cast<const char*>(&events[at + sizeof(inotify_event)]);
        names.sort();
        QCOMPARE(names.join(' '), "hard plain readOnly replaced soft");
    }

    void fatRefusesAFileOfFourGiBBeforeItIsDecoded() {
        Rig rig({.members = {{.name = "film", .contents = std::string(MiB, 'f'), .size = 4 * GiB},
                             {.name = "fits", .contents = "x", .size = 4 * GiB - 1},
                             fileNamed("small")}});
        const QScopedValueRollback<std::optional<long>> fat(pretendedFileSystem, 0x4D44);
        QCOMPARE(rig.extract(), "film:file_too_large fits:data_ends_early");
        QCOMPARE(rig.extracted(), (Files{{"small", "x"}}));
        QCOMPARE_LT(rig.storage->bytesRead.load(), MiB);
    }

    void freeSpaceIsCheckedFirst() {
        Rig rig({.members = {fileNamed("small"), {.name = "vast", .contents = "x", .size = u64{1} << 60}}});
        QCOMPARE(rig.extract({.checkFreeSpace = true}), "not_enough_space");
        QCOMPARE(rig.extracted(), Files());
    }

    void memoryFollowsTheDataAndTheLimit() {
        Member tiny = compressedRun(Codec::Rar70, {{literals("tiny")}})[0];
        tiny.dictionaryLog2 = 40;
        const Blueprint blueprint{.members = {tiny, longFile("long", 8 * MiB)}};
        for (const bool allowed : {false, true}) {
            Rig rig(blueprint);
            rig.job.memoryLimit = MiB;
            rig.allowsMemory = allowed;
            QCOMPARE(rig.test(), allowed ? "" : "long:dictionary_over_limit");
        }
    }

    void nodesAreFoundAgainByTheirPaths() {
        Rig before({.members = {fileNamed("gone/f"), fileNamed("d/f"), fileNamed("d/f"), fileNamed("d/f"),
                                fileNamed("f")}});
        Rig after({.members = {fileNamed("new"), fileNamed("d/f"), fileNamed("f/g"), fileNamed("d/f")}});
        QCOMPARE(correspondingNodes(*before.select().tree, *after.select().tree, before.control),
                 (std::vector<NodeId>{0, 0, 0, 2, 3, 6, 0, 0}));
    }

    void anExtractionIsCarriedOnInTheSameFolder() {
        for (const std::string top : {"", "a/"}) {
            Rig rig({.members = {fileNamed(top + "first", "1"), fileNamed(top + "cut", "234"),
                                 fileNamed(top + "late", "5")},
                     .bytesPerVolume = 3});
            const Files whole = rig.storage->files;
            rig.storage->files.erase("a.part2.rar");
            rig.scratch.write({{"out/a/mine", "mine"}});
            const ExtractOptions options{.destination = rig.scratch.path("out"),
                                         .paths = PathMode::OneNewItem};
            const Selection partial = rig.select();
            const Report earlier = extractEntries(partial, options, rig.job);
            rig.storage->files = whole;
            rig.open("a.part1.rar");
            const Report report = resumeExtraction(rig.select(), options, *partial.tree, earlier, rig.job);
            QCOMPARE(codesOf(report.problems), "");
            QCOMPARE(report.verdicts, std::vector(3, Verdict::Intact));
            QCOMPARE(report.topItems, std::vector{rig.scratch.path("out/a (2)")});
            QCOMPARE(rig.scratch.tree("out/a (2)"), (Files{{"first", "1"}, {"cut", "234"}, {"late", "5"}}));
            QCOMPARE(rig.extracted().size(), 6U);
        }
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

const bool extractSuite = registerSuite<ExtractTest>();

} // namespace rarebit::testing

#include "extract_test.moc"
