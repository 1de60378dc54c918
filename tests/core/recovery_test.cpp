#include "core/checksum/crc.h"
#include "core/repair/recovery_volumes.h"
#include "core/repair/repair.h"
#include "tests/harness/harness.h"
#include "tests/support/recovery_data.h"

namespace rarebit::testing {

/// Recovery data that is itself damaged, foreign or of an old kind.
class RecoveryTest : public QObject {
    Q_OBJECT

    static Blueprint setOf(Container container) {
        return {.container = container,
                .members = {fileNamed("f", randomBytes(1, 2500))},
                .bytesPerVolume = 1000};
    }

    static std::vector<std::string> revsOf(const Blueprint& blueprint, unsigned count) {
        return (blueprint.container == Container::Rar5 ? rar5RecoveryVolumes : rar3RecoveryVolumes)(
            assembleVolumes(blueprint), count);
    }

    static size_t usableAmong(const Files& files) {
        std::vector<std::string> paths;
        for (const auto& [name, bytes] : files)
            paths.push_back(name);
        const MemoryStorage storage(files);
        JobControl control;
        return RecoveryVolumes(storage, paths, control).usableCount();
    }

    static std::string repair(Rig& rig, const std::string& name) {
        return codesOf(repairArchive(name, rig.scratch.path("out"), rig.options, rig.job).problems);
    }

private slots:
    void aRar5VolumeMustBeSoundInEveryField() {
        const std::string rev = revsOf(setOf(Container::Rar5), 2)[0];
        const auto usableWith = [&](size_t offset, const std::string& field) {
            std::string changed = rev;
            changed.replace(offset, field.size(), field);
            changed.replace(8, 4, le32(crc32(asBytes(changed).subspan(12, 4 + 11 + 3 * 12))));
            return usableAmong({{"a.rev", changed}});
        };
        QCOMPARE(usableWith(16, "\1"), 1U);
        QCOMPARE(usableWith(16, "\2"), 0U);
        QCOMPARE(usableWith(17, le16(0)), 0U);
        QCOMPARE(usableWith(19, le16(65535)), 0U);
        QCOMPARE(usableWith(21, le16(5)), 0U);
        for (const std::string& broken : {rev.substr(0, 30), flipped(rev, 30), flipped(rev, 500), "short"s})
            QCOMPARE(usableAmong({{"a.rev", broken}}), 0U);
    }

    void theLargestGroupThatAgreesIsTaken() {
        const std::vector<std::string> two = revsOf(setOf(Container::Rar5), 2);
        QCOMPARE(usableAmong(
                     {{"1.rev", two[0]}, {"2.rev", two[1]}, {"3.rev", revsOf(setOf(Container::Rar5), 3)[2]}}),
                 2U);
    }

    void rar300KeepsTheCountsInTheName() {
        const std::string parity(100, 'p');
        QCOMPARE(usableAmong({{"a.part3_2_1.rev", parity}, {"3_2_2.rev", parity}}), 2U);
        for (const char* name : {"a.part1.rev", "a.rev", "1.rev", "a3-2-1.rev", "a0_2_1.rev", "a3_2_0.rev",
                                 "a3_2_3.rev", "a254_2_1.rev"})
            QCOMPARE(usableAmong({{name, parity}}), 0U);
    }

    void anyOneSoundRecoveryVolumeWillDo() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            const Files volumes = assembleFiles(setOf(container));
            const std::vector<std::string> revs = revsOf(setOf(container), 3);
            Rig rig(volumes);
            rig.storage->files.insert({{"a.part1.rev", flipped(revs[0], 200)},
                                       {"a.part2.rev", revs[1]},
                                       {"a.part3.rev", revs[2]},
                                       {"a.partial.rev", revs[0]}});
            rig.storage->files["a.part3.rar"].resize(100);
            QCOMPARE(repair(rig, "a.part1.rar"), "");
            QCOMPARE(rig.extracted(), volumes);
        }
    }

    void aVolumeWithoutAnyHeaderIsRebuilt() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            const Files volumes = assembleFiles(setOf(container));
            Rig rig(volumes);
            rig.storage->files["a.part1.rev"] = revsOf(setOf(container), 1)[0];
            std::ranges::fill(rig.storage->files["a.part1.rar"], '\0');
            QCOMPARE(repair(rig, "a.part1.rar"), "");
            QCOMPARE(rig.extracted(), volumes);
        }
    }

    void aSoundSetIsCopiedAsItIs() {
        Blueprint blueprint = setOf(Container::Rar5);
        blueprint.paritySlices = 1;
        Rig rig(blueprint);
        rig.storage->files["a.part1.rev"] = revsOf(blueprint, 1)[0];
        QCOMPARE(repair(rig, "a.part2.rar"), "");
        QCOMPARE(rig.extracted(), assembleFiles(blueprint));
    }

    void aChunkOfImpossibleShapeIsPassedOver() {
        const std::string whole =
            assemble({.members = {fileNamed("f", randomBytes(1, 5000))}, .paritySlices = 2});
        const size_t chunk = whole.find("{RB}");
        const size_t size = load<u32>(asBytes(whole).data() + chunk + 0x0C);
        for (const auto& [offset, field] : {std::pair(0x0C, le32(9)),
                                            {0x0C, le32(1 << 20)},
                                            {0x10, le32(0x40)},
                                            {0x22, le64(1 << 20)},
                                            {0x22, le64(100)},
                                            {0x2A, le64(0)},
                                            {0x2A, le64(1025)},
                                            {0x2A, le64(1 << 20)},
                                            {0x32, le64(1 << 20)},
                                            {0x32, le64(99)},
                                            {0x3A, le16(0)},
                                            {0x3C, le16(65535)},
                                            {0x3E, le16(2)}}) {
            std::string bytes = flipped(whole, 2000);
            bytes.replace(chunk + offset, field.size(), field);
            bytes.replace(chunk + 4, 8, le64(crc64(asBytes(bytes).subspan(chunk + 0x0C, size - 0x0C))));
            Rig rig(Files{{"a.rar", bytes}});
            QCOMPARE(repair(rig, "a.rar"), "");
            QCOMPARE(rig.scratch.read("out/a.rar").substr(0, chunk), whole.substr(0, chunk));
        }
    }

    void damagedParityMendsNothing() {
        const std::string whole = assemble({.container = Container::Rar4,
                                            .members = {fileNamed("f", randomBytes(1, 5000))},
                                            .paritySlices = 1});
        Rig rig(Files{{"a.rar", flipped(flipped(whole, 2000), whole.size() - 100)}});
        QCOMPARE(repair(rig, "a.rar"), "too_many_damaged_blocks f:checksum_mismatch");
        QCOMPARE(rig.extracted(), Files());
    }
};

const bool recoverySuite = registerSuite<RecoveryTest>();

} // namespace rarebit::testing

#include "recovery_test.moc"
