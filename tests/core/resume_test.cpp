#include "tests/harness/harness.h"

#include <filesystem>

namespace rarebit::testing {

/// Extractions that fall short, and those that carry them on.
class ResumeTest : public QObject {
    Q_OBJECT

    /// Extracts `first`, and then carries on with `second`, as if the archive had been fetched again.
    static Report
    resumed(Rig& first, Rig& second, ExtractOptions options, const std::function<void()>& meanwhile = [] {}) {
        options.destination = first.scratch.path("out");
        options.recordsWrittenItems = true;
        const Selection selection = first.select();
        const Report earlier = extractEntries(selection, options, first.job);
        meanwhile();
        return resumeExtraction(second.select(), options, *selection.tree, earlier, second.job);
    }

private slots:
    void whatWasSkippedIsNotAskedAboutAgain() {
        const Blueprint blueprint{.members = {fileNamed("mine"),
                                              fileNamed("new"),
                                              {.name = "locked", .contents = "x", .password = "p"}}};
        Rig first(blueprint);
        Rig second(blueprint, {"p"});
        first.scratch.write({{"out/mine", "kept"}});
        second.onConflict = [](const Conflict&) { return ConflictAnswer{ConflictRule::Replace}; };
        QCOMPARE(codesOf(resumed(first, second, {}).problems), "mine:skipped_existing");
        QCOMPARE(first.extracted(), (Files{{"mine", "kept"}, {"new", "x"}, {"locked", "x"}}));
    }

    void aFileThatHasChangedIsWrittenAgain() {
        Rig first({.members = {fileNamed("gone"), fileNamed("longer", "1"), fileNamed("other", "1"),
                               fileNamed("same")}});
        Rig second({.members = {fileNamed("longer", "22"), fileNamed("other", "2"), fileNamed("same")}});
        QCOMPARE(codesOf(resumed(first, second, {.conflictRule = ConflictRule::Replace}).problems), "");
        QCOMPARE(first.extracted(), (Files{{"gone", "x"}, {"longer", "22"}, {"other", "2"}, {"same", "x"}}));
    }

    void whatHasLeftTheDiskIsWrittenAgain() {
        Rig rig({.members = {fileNamed("d/deleted"), fileNamed("edited", "abc"), symlinkTo("link", "same"),
                             fileNamed("same"), fileNamed("skipped")}});
        rig.scratch.write({{"out/skipped", "in the way"}});
        const Report report = resumed(rig, rig, {.conflictRule = ConflictRule::Skip}, [&] {
            for (const char* name : {"out/d", "out/link", "out/skipped"})
                std::filesystem::remove_all(rig.scratch.path(name));
            rig.scratch.write({{"out/edited", "abd"}});
        });
        QCOMPARE(codesOf(report.problems), "edited:skipped_existing");
        QCOMPARE(rig.extracted(), (Files{{"d", "/"},
                                         {"d/deleted", "x"},
                                         {"edited", "abd"},
                                         {"link", "-> same"},
                                         {"same", "x"},
                                         {"skipped", "x"}}));
    }

    void anEditIsNotReplaced() {
        Rig rig({.members = {fileNamed("f", "abc")}});
        resumed(rig, rig, {.conflictRule = ConflictRule::Replace},
                [&] { rig.scratch.write({{"out/f", "mine"}}); });
        QCOMPARE(rig.extracted(), (Files{{"f", "mine"}, {"f (2)", "abc"}}));
    }

    void aFolderThatIsNowAnothersIsNotCarriedOn() {
        Rig rig({.members = {fileNamed("top/f")}});
        resumed(rig, rig, {.paths = PathMode::OneNewItem}, [&] {
            std::filesystem::rename(rig.scratch.path("out/top"), rig.scratch.path("moved"));
            rig.scratch.write({{"out/top/other", "x"}});
        });
        QCOMPARE(rig.extracted(),
                 (Files{{"top", "/"}, {"top/other", "x"}, {"top (2)", "/"}, {"top (2)/f", "x"}}));
    }

    void aLinkWithAnotherTargetIsAnotherEntry() {
        Rig first({.members = {symlinkTo("link", "a")}});
        Rig second({.members = {symlinkTo("link", "b")}});
        resumed(first, second, {.conflictRule = ConflictRule::Replace});
        QCOMPARE(first.extracted(), (Files{{"link", "-> b"}}));
    }

    void afterNothingAtAllItStartsAfresh() {
        const Blueprint blueprint{.members = {{.name = "1", .contents = "x", .password = "p"},
                                              {.name = "2", .contents = "y", .password = "p"}}};
        Rig first(blueprint);
        Rig second(blueprint, {"p"});
        QCOMPARE(codesOf(resumed(first, second, {.paths = PathMode::OneNewItem}).problems), "");
        QCOMPARE(first.extracted(), (Files{{"a", "/"}, {"a/1", "x"}, {"a/2", "y"}}));
    }

    void aSingleItemThatGetsCompanyGetsAFolder() {
        Rig first({.members = {fileNamed("1")}});
        Rig second({.members = {fileNamed("1"), fileNamed("2")}});
        resumed(first, second, {.paths = PathMode::OneNewItem});
        QCOMPARE(first.extracted(), (Files{{"1", "x"}, {"a", "/"}, {"a/1", "x"}, {"a/2", "x"}}));
    }

    void aNewFolderIsTakenBeforeAnythingIsAsked() {
        Rig waiting({.members = {{.name = "top/mine", .contents = "1", .password = "p"}}});
        Rig other({.members = {fileNamed("top/other")}});
        struct Interrupting final : Questions {
            std::optional<Secret> askPassword(const PasswordRequest& /*request*/) override {
                meanwhile();
                return makeSecret("p");
            }
            std::function<void()> meanwhile;
        } questions;
        const ExtractOptions options{waiting.scratch.path("out"), PathMode::OneNewItem};
        questions.meanwhile = [&] { extractEntries(other.select(), options, other.job); };
        Job job(waiting.control, questions);
        QCOMPARE(codesOf(extractEntries(waiting.select(), options, job).problems), "");
        QCOMPARE(waiting.extracted(),
                 (Files{{"top", "/"}, {"top/mine", "1"}, {"top (2)", "/"}, {"top (2)/other", "x"}}));
    }

    void onlyAVolumeLosesItsPartNumber() {
        Rig rig(assembleFiles({.members = {fileNamed("1"), fileNamed("2")}}, "Saga.Part2"));
        QCOMPARE(rig.open().info().name(), "Saga.Part2");
        Rig set(assembleFiles({.members = {fileNamed("f", "12")}, .bytesPerVolume = 1}, "Saga"));
        QCOMPARE(set.open().info().name(), "Saga");
    }

    void onlyBytesThatWereDecodedAreKeptBroken() {
        Rig cut({.members = {fileNamed("f", "abcdef")}, .bytesPerVolume = 3});
        cut.storage->files.erase("a.part2.rar");
        cut.extract({.keepBroken = true});
        QCOMPARE(cut.extracted(), (Files{{"f", "abc"}}));

        Rig rig({.members = {{.name = "locked", .contents = "x", .password = "p"},
                             {.name = "hollow", .size = 5}}});
        QCOMPARE(rig.extract({.keepBroken = true}), "locked:password_needed hollow:data_ends_early");
        QCOMPARE(rig.extracted(), Files());
    }

    void aLinkStoredAsDataMustBeALink() {
        Rig rig({.container = Container::Rar4,
                 .members = {symlinkTo("empty", ""), symlinkTo("long", std::string(5000, 'x'))}});
        QCOMPARE(rig.extract(), "empty:unsupported_link long:path_too_long");
        QCOMPARE(rig.extracted(), Files());
    }

    void aFolderOrNothingIsNoArchive() {
        Rig rig(Blueprint{});
        rig.options.storage = diskStorage();
        QCOMPARE(rig.openFailure(rig.scratch.path()), "cannot_open");
        QCOMPARE(rig.openFailure(rig.scratch.path("absent/a.rar")), "cannot_open");
        QVERIFY(diskStorage()->list(rig.scratch.path("absent")).empty());
    }
};

const bool resumeSuite = registerSuite<ResumeTest>();

} // namespace rarebit::testing

#include "resume_test.moc"
