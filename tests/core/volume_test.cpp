#include "tests/harness/harness.h"

namespace rarebit::testing {

class VolumeTest : public QObject {
    Q_OBJECT

    /// Four volumes: "one" lies in 1 and 2, "two" in 2, "three" in 2 to 4, "four" in 4.
    static Blueprint set(Container container = Container::Rar5, bool oldNames = false) {
        return {.container = container,
                .members = {{.name = "one", .contents = randomBytes(1, 130)},
                            {.name = "two", .contents = randomBytes(2, 40)},
                            {.name = "three", .contents = randomBytes(3, 160)},
                            {.name = "four", .contents = randomBytes(4, 30)}},
                .bytesPerVolume = 100,
                .oldVolumeNames = oldNames};
    }

    static Files named(const Blueprint& blueprint, const QStringList& names) {
        const std::vector<std::string> volumes = assembleVolumes(blueprint);
        Files files;
        for (size_t i = 0; i < volumes.size(); ++i)
            files[names.at(static_cast<qsizetype>(i)).toStdString()] =
                (names.at(static_cast<qsizetype>(i)).endsWith(".exe", Qt::CaseInsensitive) ? "MZ module"
                                                                                           : "") +
                volumes[i];
        return files;
    }

private slots:
    void opensFromAnyVolume_data() {
        QTest::addColumn<int>("container");
        QTest::addColumn<bool>("oldNames");
        QTest::newRow("a.part1.rar a.part2.rar a.part3.rar a.part4.rar") << 2 << false;
        QTest::newRow("A.PART01.EXE a.Part02.Rar A.part03.RAR a.part04.rar") << 2 << false;
        QTest::newRow("v2.part1of4.rar v2.part2of4.rar v2.part3of4.rar v2.part4of4.rar") << 1 << false;
        QTest::newRow("v1.2_part1.rar v1.2_part2.rar v1.2_part3.rar v1.2_part4.rar") << 2 << false;
        QTest::newRow("a.part1(1).rar a.part2(1).rar a.part3(1).rar a.part4(1).rar") << 2 << false;
        QTest::newRow("a.000.rar a.001.rar a.002.rar a.003.rar") << 1 << false;
        QTest::newRow("a8.rar a9.rar a10.rar a11.rar") << 2 << false;
        QTest::newRow("2020.rar 2020.r00 2020.r01 2020.r02") << 2 << false;
        QTest::newRow("A.EXE A.R00 a.r01 A.r02") << 1 << true;
        QTest::newRow("a.001 a.002 a.003 a.004") << 1 << true;
        QTest::newRow("A.RAR A.R00 A.R01 A.R02") << 0 << true;
    }

    void opensFromAnyVolume() {
        QFETCH(const int, container);
        QFETCH(const bool, oldNames);
        const Blueprint blueprint = set(static_cast<Container>(container), oldNames);
        const Files files = named(blueprint, QString(QTest::currentDataTag()).split(' '));
        for (const auto& [name, bytes] : files) {
            Rig rig(files);
            QCOMPARE(rig.open(name).info().volumes.size(), 4U);
            QCOMPARE(rig.extract(), "");
            QCOMPARE(rig.extracted(), expectedTree(blueprint.members));
        }
    }

    void anEpisodeIsNoVolumeNumber() {
        Files files = assembleFiles(set(Container::Rar5, true), "show.e01");
        for (const char* stem : {"show.e02", "show.e03", "show.e04", "show.e05"})
            files.merge(assembleFiles(set(Container::Rar5, true), stem));
        Rig rig(files);
        QCOMPARE(rig.open("show.e02.rar").info().volumes.at(3).path, "show.e02.r02");
        QCOMPARE(rig.test(), "");
    }

    void oldNamesCountPastNinetyNine() {
        const Blueprint blueprint{.container = Container::Rar4,
                                  .members = {{.name = "f", .contents = randomBytes(1, 230)}},
                                  .bytesPerVolume = 1,
                                  .oldVolumeNames = true};
        Rig rig(blueprint);
        QCOMPARE(rig.open("a.t05").info().volumes.size(), 230U);
        QCOMPARE(rig.test(), "");
    }

    void aMissingVolumeIsNamedAndTheRestIsExtracted() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            Rig rig(set(container));
            rig.storage->files.erase("a.part3.rar");
            QCOMPARE(rig.extract(), "missing_volume three:missing_volume");
            QCOMPARE(rig.report.problems[0].file, "a.part3.rar");
            QCOMPARE(rig.listing(), "one two three four");
            QCOMPARE(rig.extracted(), expectedTree({set().members[0], set().members[1], set().members[3]}));
        }
    }

    void aLoneMiddleVolumeGivesWhatIsWhole() {
        Rig rig(Files{{"a.part2.rar", assembleVolumes(set())[1]}});
        QCOMPARE(rig.extract(), "missing_volume missing_volume one:missing_volume three:missing_volume");
        QCOMPARE(rig.report.problems[0].file + rig.report.problems[1].file, "a.part1.rara.part3.rar");
        QCOMPARE(rig.extracted(), expectedTree({set().members[1]}));
    }

    void solidEntriesAfterAGapBlameTheMissingVolume() {
        const auto members = compressedRun(
            Codec::Rar50,
            {{literals(randomBytes(1, 300))}, {literals(randomBytes(2, 900))}, {match(90, 400)}});
        Rig rig({.members = members, .bytesPerVolume = 500});
        rig.storage->files.erase("a.part3.rar");
        QCOMPARE(rig.test(), "missing_volume 1:missing_volume 2:missing_volume");
    }

    void theCallerCanSupplyAVolume() {
        Rig rig(set());
        Files& files = rig.storage->files;
        const std::string second = files.extract("a.part2.rar").mapped();
        files["disc2/a.part3.rar"] = files.extract("a.part3.rar").mapped();
        files["disc2/a.part4.rar"] = files.extract("a.part4.rar").mapped();
        std::string asked;
        rig.onVolume = [&](const std::string& path) {
            asked += path + ' ';
            files["a.part2.rar"] = second;
            return path == "a.part2.rar" ? VolumeAnswer{VolumeAnswer::Choice::Retry}
                                         : VolumeAnswer{VolumeAnswer::Choice::Locate, "disc2/a.part3.rar"};
        };
        QCOMPARE(rig.test(), "");
        QCOMPARE(asked, "a.part2.rar a.part3.rar ");
    }

    void aVolumeOfAnotherSetIsNoticed() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            Blueprint other = set(container);
            other.members[2].name = "other";
            for (const std::string& intruder : {assembleVolumes(other)[2], assembleVolumes(set(container))[1],
                                                assemble({.container = container})}) {
                Rig rig(set(container));
                rig.storage->files["a.part3.rar"] = intruder;
                QCOMPARE(rig.test(), "foreign_volume three:foreign_volume");
            }
        }
    }

    void theVolumeAtFaultIsNamed() {
        for (const char* name : {"a.part3.rar", "a.part4.rar"}) {
            Rig rig(set());
            rig.storage->files[name] = flipped(rig.storage->files[name], 60);
            rig.test();
            QCOMPARE(rig.report.problems.size(), 1U);
            QCOMPARE(rig.report.problems[0].file, name);
        }
    }

    void piecesCutByAnotherToolAreJoined() {
        Blueprint whole = set();
        whole.bytesPerVolume = 0;
        const std::string bytes = assemble(whole);
        Rig rig(Files{{"a.rar.001", bytes.substr(0, 111)},
                      {"a.rar.002", bytes.substr(111, 111)},
                      {"a.rar.003", bytes.substr(222)}});
        rig.open("a.rar.002");
        QCOMPARE(rig.extract(), "");
        QCOMPARE(rig.extracted(), expectedTree(whole.members));
    }

    void aCommentMayBeSplit() {
        Blueprint blueprint = set();
        blueprint.members.insert(blueprint.members.begin(),
                                 {.name = "CMT", .contents = std::string(250, 'c'), .service = true});
        Rig rig(blueprint);
        QCOMPARE(rig.open().comment(), std::string(250, 'c'));
        QCOMPARE(rig.test(), "");
    }
};

const bool volumeSuite = registerSuite<VolumeTest>();

} // namespace rarebit::testing

#include "volume_test.moc"
