#include "core/base/file_use.h"
#include "core/disposal/proof.h"
#include "tests/harness/harness.h"
#include "tests/support/recovery_data.h"

#include <filesystem>

namespace rarebit::testing {

/// Whether an extracted archive may go, and which files it consists of.
class DisposalTest : public QObject {
    Q_OBJECT

    /// The files that may go, or the code of the reason why none may.
    static std::string verdictOn(Rig& rig, const std::function<void()>& meanwhile = [] {}) {
        rig.extract({.recordsWrittenItems = true});
        meanwhile();
        try {
            std::string names;
            for (const std::string& path : proveDispensable(rig.open(), rig.report, {}, rig.control))
                names += (names.empty() ? "" : "|") + path;
            return names;
        } catch (const Failure& failure) {
            return failure.what();
        }
    }

    static std::string verdictOn(const Files& files, const std::string& opened = {}) {
        Rig rig(files);
        rig.open(opened);
        return verdictOn(rig);
    }

    static std::vector<std::string> twoVolumes(const std::string& contents,
                                               Container container = Container::Rar5) {
        return assembleVolumes(
            {.container = container, .members = {fileNamed("f", contents)}, .bytesPerVolume = 1});
    }

private slots:
    void everyItemMustStillBeAsWritten() {
        namespace fs = std::filesystem;
        const Blueprint blueprint{.members = {fileNamed("d/f", "abc"), folder("empty"),
                                              symlinkTo("link", "d"),
                                              linkTo(EntryType::Copy, "copy", "d/f", 3)}};
        Rig untouched(blueprint);
        QCOMPARE(verdictOn(untouched), "a.rar");
        const std::vector<std::function<void(const fs::path&)>> changes{
            [](const fs::path& out) { fs::remove(out / "copy"); },
            [](const fs::path& out) { fs::remove(out / "empty"); },
            [](const fs::path& out) { fs::resize_file(out / "d/f", 4); },
            [](const fs::path& out) {
                const fs::file_time_type time = fs::last_write_time(out / "d/f");
                fs::resize_file(out / "d/f", 2);
                fs::resize_file(out / "d/f", 3);
                fs::last_write_time(out / "d/f", time);
            },
            [](const fs::path& out) {
                fs::remove(out / "link");
                fs::create_symlink("e", out / "link");
            },
            [](const fs::path& out) {
                fs::rename(out / "d", out / "moved");
                fs::create_symlink("moved", out / "d");
            }};
        for (const auto& change : changes) {
            Rig rig(blueprint);
            QCOMPARE(verdictOn(rig, [&] { change(rig.scratch.path("out")); }), "output_changed");
        }
    }

    void whatWasNotWrittenOrVerifiedKeepsIt() {
        const auto verdictWith = [](const Member& member) {
            return verdictOn(assembleFiles({.members = {fileNamed("first"), member}}));
        };
        QCOMPARE(verdictWith({.name = "f", .contents = "x", .crc = 1}), "not_all_extracted");
        QCOMPARE(verdictWith(symlinkTo("f", "/etc")), "not_all_extracted");
        QCOMPARE(verdictWith({.name = "f", .contents = "x", .checksum = ChecksumKind::None}), "unverifiable");
        QCOMPARE(verdictWith({.name = "STM", .contents = "x", .service = true}), "holds_streams");
        QCOMPARE(verdictWith({.name = "NEW", .contents = "x", .service = true}), "holds_other_data");
        Rig skipped({.members = {fileNamed("f")}});
        skipped.scratch.write({{"out/f", "x"}});
        QCOMPARE(verdictOn(skipped), "not_all_extracted");

        const std::vector<std::string> set = twoVolumes("12");
        QCOMPARE(verdictOn({{"a.part1.rar", set[0]}, {"a.part2.rar", set[1] + "tail"}}), "holds_other_data");
    }

    void recoveryVolumesGoByTheirContents() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            const auto recoveryOf = container == Container::Rar5 ? rar5RecoveryVolumes : rar3RecoveryVolumes;
            const std::vector<std::string> set = twoVolumes("12", container);
            Files files{{"a.part1.rar", set[0]}, {"a.part2.rar", set[1]}, {"a.part9.rev", "noise"}};
            files["a.part1.rev"] = recoveryOf(twoVolumes("34", container), 1)[0];
            QCOMPARE(verdictOn(files), "a.part1.rar|a.part2.rar");
            files["a.part2.rev"] = recoveryOf(set, 2)[1];
            QCOMPARE(verdictOn(files), "a.part1.rar|a.part2.rar|a.part2.rev");
        }
    }

    void aSecondDownloadLeavesTheFirstItsRecoveryVolume() {
        const std::vector<std::string> set = twoVolumes("12");
        Files files{{"a.part1.rar", set[0]},
                    {"a.part1 (1).rar", set[0]},
                    {"a.part2 (1).rar", set[1]},
                    {"a.part1.rev", rar5RecoveryVolumes(set, 1)[0]}};
        QCOMPARE(verdictOn(files, "a.part1 (1).rar"), "a.part1 (1).rar|a.part2 (1).rar");
        files["a.part1 (1).rev"] = files["a.part1.rev"];
        QCOMPARE(verdictOn(files, "a.part1 (1).rar"), "a.part1 (1).rar|a.part2 (1).rar|a.part1 (1).rev");
    }

    void aPieceGoesOnlyIfTheArchiveReachesIntoIt() {
        const std::string archive = assemble({.members = {fileNamed("f")}});
        QCOMPARE(verdictOn({{"a.001", archive}, {"a.002", "another file"}}), "a.001");
        QCOMPARE(verdictOn({{"a.001", archive.substr(0, 30)}, {"a.002", archive.substr(30)}}), "a.001|a.002");
    }

    void aGuessedVolumeStaysWithTheSetThatNeedsIt() {
        const std::vector<std::string> set = twoVolumes("12");
        Files files{{"a.part1 (1).rar", set[0]}, {"a.part2.rar", set[1]}};
        QCOMPARE(verdictOn(files), "a.part1 (1).rar|a.part2.rar");
        files["a.part1.rar"] = set[0];
        QCOMPARE(verdictOn(files, "a.part1 (1).rar"), "shared_volume");
        QCOMPARE(verdictOn(files, "a.part1.rar"), "a.part1.rar|a.part2.rar");

        QCOMPARE(verdictOn({{"a.part1.exe", "MZ" + set[0]}, {"a.part1.rar", set[0]}, {"a.part2.rar", set[1]}},
                           "a.part1.rar"),
                 "shared_volume");
        QCOMPARE(verdictOn({{"a.part1.rar", set[0]},
                            {"a.part2.rar", set[1].substr(0, 30)},
                            {"a.part2 (1).rar", set[1]}}),
                 "a.part1.rar|a.part2 (1).rar");
    }

    void useIsSeenWithinAProcessAndAcrossThem() {
        const Scratch scratch;
        scratch.write(assembleFiles({.members = {{.name = "f", .contents = "x", .password = "p"}}}));
        QVERIFY(QFile::link(".", scratch.qtPath("way")));
        const std::vector<std::string> paths{scratch.path("way/a.rar")};
        const std::array<const void*, 1> us{this};
        {
            const FileUse ours(realPathOf(paths[0]), this);
            QVERIFY(!FileUse::findAmong(paths, us));
            const FileUse theirs(realPathOf(paths[0]), &scratch);
            QCOMPARE(FileUse::findAmong(paths, us), paths[0]);
        }
        QVERIFY(!FileUse::findAmong(paths, us));

        QProcess reader;
        reader.start("sh", {"-c", R"(exec 3<"$0"; read -r _)", scratch.qtPath("a.rar")});
        QTRY_VERIFY(FileUse::findAmong(paths, us));
        reader.closeWriteChannel();
        QVERIFY(reader.waitForFinished() && !FileUse::findAmong(paths, us));
    }
};

const bool disposalSuite = registerSuite<DisposalTest>();

} // namespace rarebit::testing

#include "disposal_test.moc"
