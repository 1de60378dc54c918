#include "core/base/descriptor.h"
#include "core/extract/output_plan.h"
#include "tests/core/work.h"
#include "tests/harness/harness.h"

#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

namespace rarebit::testing {

class ExtractTest : public QObject {
    Q_OBJECT

private slots:
    void timesAndModesAreRestoredWithoutSetIdBits() {
        Rig rig({.members = {folder("locked", 02555),
                             {.name = "locked/tool",
                              .attributes = 0106775,
                              .extra = extraRecord(3, vint(0x13) + le32(1000) + le32(42))},
                             {.name = "dos", .host = Host::Windows, .attributes = 0x21}}});
        QCOMPARE(rig.extract(), "");
        QCOMPARE(rig.statusOf("locked").st_mode & 07777, 0555U);
        QCOMPARE(rig.statusOf("locked").st_mtime, 1'600'000'000);
        QCOMPARE(rig.statusOf("locked/tool").st_mode & 07777, 0755U);
        QCOMPARE(rig.statusOf("locked/tool").st_mtim.tv_nsec, 42);
        QCOMPARE(rig.statusOf("dos").st_mode & 07777, 0444U);
        chmod(rig.scratch.path("out/locked").c_str(), 0700);
    }

    void theDestinationTakesThePlaceOfAFoldedFolder() {
        Rig rig({.members = {fileNamed("Album/cd/song"), folder("Album", 0750)}});
        QCOMPARE(rig.extract({.foldedFolder = "album"}), "");
        QCOMPARE(rig.extracted(), (Files{{"cd", "/"}, {"cd/song", "x"}}));
        QCOMPARE(rig.statusOf(".").st_mtime, 1'600'000'000);
        QCOMPARE(rig.statusOf(".").st_mode & 0777, 0750U);

        Rig mac({.members = {fileNamed("A/f"), symlinkTo("A/d/link", "../../A/f"), fileNamed("__MACOSX/x")}});
        QCOMPARE(mac.extract({.foldedFolder = "A"}), "");
        QCOMPARE(
            mac.extracted(),
            (Files{{"f", "x"}, {"d", "/"}, {"d/link", "-> ../f"}, {"__MACOSX", "/"}, {"__MACOSX/x", "x"}}));

        for (const Blueprint& blueprint :
             {Blueprint{.members = {fileNamed("Album/song"), fileNamed("readme")}},
              Blueprint{.members = {fileNamed("Other/song")}}, Blueprint{.members = {fileNamed("Album")}}}) {
            Rig unfolded(blueprint);
            unfolded.extract({.foldedFolder = "Album"});
            QCOMPARE(unfolded.extracted(), expectedTree(blueprint.members));
        }
    }

    void ownersAreRestoredOnlyOnRequest() {
        const Blueprint blueprint{
            .members = {{.name = "f", .extra = extraRecord(6, vint(12) + vint(4321) + vint(4322))}}};
        Rig plain(blueprint);
        QCOMPARE(plain.extract(), "");
        QCOMPARE(plain.statusOf("f").st_uid, getuid());
        Rig asked(blueprint);
        QCOMPARE(asked.extract({.restoreOwners = true}), getuid() == 0 ? "" : "f:metadata_not_restored");
        QCOMPARE(asked.statusOf("f").st_gid, getuid() == 0 ? 4322 : getgid());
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
};

const bool extractSuite = registerSuite<ExtractTest>();

} // namespace rarebit::testing

#include "extract_test.moc"
