#include "core/repair/galois_field.h"
#include "core/repair/repair.h"
#include "core/report/integrity.h"
#include "tests/harness/harness.h"
#include "tests/support/recovery_data.h"

namespace rarebit::testing {

class RepairTest : public QObject {
    Q_OBJECT

    static Blueprint protectedArchive(Container container, size_t size = 20'000) {
        return {.container = container,
                .members = {{.name = "f", .contents = randomBytes(1, size)}},
                .paritySlices = 3};
    }

    static RepairResult repair(Rig& rig, const std::string& name = "a.rar") {
        return repairArchive(name, rig.scratch.path("out"), rig.options, rig.job);
    }

    static Files withRecoveryVolumes(const Blueprint& blueprint) {
        Files files = assembleFiles(blueprint);
        const std::vector<std::string> revs =
            (blueprint.container == Container::Rar5 ? rar5RecoveryVolumes
                                                    : rar3RecoveryVolumes)(assembleVolumes(blueprint), 2);
        const std::string prefix = blueprint.oldVolumeNames ? "a" : "a.part";
        files[prefix + "1.rev"] = revs[0];
        files[prefix + "2.rev"] = revs[1];
        return files;
    }

private slots:
    void fieldArithmeticIsRars() {
        QCOMPARE(GaloisField::rar5().inverse(3), 0xF006U);
        QCOMPARE(GaloisField::rar5().multiply(0x1234, 0x5678), 0x6324U);
        QCOMPARE(GaloisField::rar3().multiply(0x80, 2), 0x1DU);
    }

    void recordsMendDamageAnywhere() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            for (const char* password : {"", "p"}) {
                Blueprint blueprint = protectedArchive(container);
                blueprint.headerPassword = password;
                const std::string whole = assemble(blueprint);
                // RAR 4's record has no mark of its own, so behind encrypted headers they must lead to it.
                const bool needsHeaders = container == Container::Rar4 && *password != '\0';
                for (const size_t offset : {0, 30, 9000, 19'200}) {
                    if (needsHeaders && offset < 100)
                        continue;
                    Rig rig(Files{{"a.rar", flipped(whole, offset, 700)}}, {"p"});
                    QCOMPARE(codesOf(repair(rig).problems), "");
                    QCOMPARE(rig.extracted(), (Files{{"a.rar", whole}}));
                }
            }
        }
    }

    void aSelfExtractorsRecordCountsFromItsSignature() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            const std::string whole = randomBytes(5, 3333) + assemble(protectedArchive(container));
            Rig rig(Files{{"a.rar", flipped(whole, 9000)}});
            QCOMPARE(repair(rig).mendedBlocks, 1U);
            QCOMPARE(rig.extracted(), (Files{{"a.rar", whole}}));
        }
    }

    void eachStripOfALargeRecordStandsAlone() {
        constexpr size_t sliceSize = 70'002;
        const std::string whole = assemble(protectedArchive(Container::Rar5, 14'000'001));
        std::string damaged = flipped(whole, 14'000'000);
        for (const size_t slice : {3, 90})
            damaged = flipped(flipped(damaged, slice * sliceSize + 500), (slice + 1) * sliceSize + 69'000);
        Rig rig(Files{{"a.rar", damaged}});
        const RepairResult result = repair(rig);
        QCOMPARE(codesOf(result.problems), "");
        QCOMPARE(result.mendedBlocks, 5U);
        QVERIFY(rig.scratch.read("out/a.rar") == whole);
    }

    void tooMuchDamageIsMeasured() {
        Rig rig(Files{{"a.rar", flipped(assemble(protectedArchive(Container::Rar5)), 2100, 4500)}});
        const RepairResult result = repair(rig);
        QCOMPARE(codesOf(result.problems), "too_many_damaged_blocks f:checksum_mismatch");
        QCOMPARE(std::pair(result.problems[0].number, result.problems[0].limit), (std::pair<u64, u64>(5, 3)));
        QCOMPARE(rig.extracted(), Files());
        QCOMPARE(checkIntegrity(rig.select(), rig.job).recovery.enough, std::optional(false));
    }

    void theReportSaysWhatTheRecoveryDataIsWorth() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            const std::string whole = assemble(protectedArchive(container));
            const auto stateOf = [](const std::string& bytes) {
                Rig rig(Files{{"a.rar", bytes}});
                return std::string(recoveryLabel(checkIntegrity(rig.select(), rig.job).recovery));
            };
            QCOMPARE(stateOf(whole), "Recovery data is present and intact.");
            QCOMPARE(stateOf(flipped(whole, whole.size() - 100)), "Recovery data is present, but damaged.");
            QCOMPARE(stateOf(flipped(whole, 5000)), "The recovery data is enough to repair it.");
            QCOMPARE(stateOf(assemble({.container = container})), "There is no recovery data.");
        }
    }

    void recoveryVolumesReplaceLostOnes() {
        for (const auto& [container, oldNames] :
             {std::pair(Container::Rar5, false), {Container::Rar4, false}, {Container::Rar4, true}}) {
            const Blueprint blueprint{.container = container,
                                      .members = {{.name = "f", .contents = randomBytes(1, 4321)}},
                                      .bytesPerVolume = 1001,
                                      .oldVolumeNames = oldNames};
            const Files volumes = assembleFiles(blueprint);
            Rig rig(withRecoveryVolumes(blueprint));
            Files& files = rig.storage->files;
            files.erase(oldNames ? "a.r03" : "a.part5.rar");
            std::string& second = files[oldNames ? "a.r00" : "a.part2.rar"];
            second = flipped(second, 500);
            rig.open(oldNames ? "a.r01" : "a.part3.rar");
            QCOMPARE(checkIntegrity(rig.select(), rig.job).recovery.enough, std::optional(true));
            const RepairResult result = repair(rig, oldNames ? "a1.rev" : "a.part1.rev");
            QCOMPARE(codesOf(result.problems), "");
            QCOMPARE(result.rebuiltVolumes, 2U);
            QCOMPARE(rig.extracted(), volumes);

            Rig hopeless(files);
            hopeless.storage->files.erase(oldNames ? "a.rar" : "a.part1.rar");
            const Error problem = repair(hopeless, oldNames ? "a.r01" : "a.part3.rar").problems.at(0);
            QVERIFY(problem.kind == ErrorKind::TooManyLostVolumes && problem.number == 3 &&
                    problem.limit == 2);
        }
    }

    void nothingIsReplacedOrLeftBehind() {
        Rig rig(protectedArchive(Container::Rar5));
        rig.scratch.write({{"out/a.rar", "the original"}});
        QCOMPARE(codesOf(repair(rig).problems), "cannot_create");
        QCOMPARE(rig.extracted(), (Files{{"a.rar", "the original"}}));

        // The record of an archive stored inside is not this one's.
        Rig nested(
            {.members = {{.name = "inner.rar", .contents = assemble(protectedArchive(Container::Rar5))}}});
        QCOMPARE(codesOf(repair(nested).problems), "no_recovery_data");
        QCOMPARE(nested.extracted(), Files());
    }

    void damageThatOnlyTheRecoveryDataShowsIsDamage() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            // No test reads a service header's data, as none reads a self-extractor's program.
            Blueprint blueprint = protectedArchive(container);
            blueprint.members.push_back({.name = "ACL", .contents = "unread", .service = true});
            Rig rig(Files{{"a.rar", flippedAt(assemble(blueprint), "unread")}});
            const IntegrityReport integrity = checkIntegrity(rig.select(), rig.job);
            QCOMPARE(codesOf(integrity.allProblems()), "recovery_shows_damage");
            QCOMPARE(integrity.outcome, IntegrityReport::Outcome::Damaged);
            QCOMPARE(integrity.recovery.enough, std::optional(true));
        }
        Rig set(withRecoveryVolumes({.members = {fileNamed("f", randomBytes(1, 300)),
                                                 {.name = "ACL", .contents = "unread", .service = true}},
                                     .bytesPerVolume = 200}));
        set.storage->files["a.part2.rar"] = flippedAt(set.storage->files["a.part2.rar"], "unread");
        const IntegrityReport integrity = checkIntegrity(set.select(), set.job);
        QCOMPARE(codesOf(integrity.allProblems()), "recovery_shows_damage");
        QCOMPARE(integrity.allProblems()[0].file, "a.part2.rar");
    }

    void aCutSingleFileHasLostNoVolume() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            Rig rig(Files{{"a.rar", assemble(protectedArchive(container)).substr(0, 9000)}});
            const RecoveryState recovery = checkIntegrity(rig.select(), rig.job).recovery;
            QCOMPARE(recovery.lostVolumes, 0U);
            QCOMPARE(recovery.enough, std::optional(false));
        }
    }

    void piecesAreRepairedAsAWholeAndCutAgain() {
        const auto cut = [](const std::string& bytes) {
            return Files{{"a.rar.001", bytes.substr(0, 5000)},
                         {"a.rar.002", bytes.substr(5000, 9000)},
                         {"a.rar.003", bytes.substr(14'000)}};
        };
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            const std::string whole = assemble(protectedArchive(container));
            Rig rig(cut(flipped(whole, 4990, 20)));
            QCOMPARE(codesOf(repair(rig, "a.rar.002").problems), "");
            QCOMPARE(rig.extracted(), cut(whole));
        }
    }

    void renamedVolumesAreRepairedUnderTheirNames() {
        const Blueprint blueprint{.members = {fileNamed("f", randomBytes(1, 4000))}, .bytesPerVolume = 1000};
        const auto withSecondRenamed = [](Files files) {
            files["again.rar"] = files.extract("a.part2.rar").mapped();
            return files;
        };
        Rig rig(withSecondRenamed(withRecoveryVolumes(blueprint)));
        rig.storage->files.erase("a.part3.rar");
        rig.storage->files.erase("a.part4.rar");
        QCOMPARE(codesOf(repair(rig, "a.part1.rar").problems), "");
        QCOMPARE(rig.extracted(), withSecondRenamed(assembleFiles(blueprint)));
    }
};

const bool repairSuite = registerSuite<RepairTest>();

} // namespace rarebit::testing

#include "repair_test.moc"
