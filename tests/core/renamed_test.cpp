#include "core/text/wording.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

/// Volumes are found by what they are.
class RenamedTest : public QObject {
    Q_OBJECT

    /// One file in `count` volumes. Sets of different seeds differ only in their data.
    static Blueprint film(u32 seed, size_t count = 3, Container container = Container::Rar5) {
        return {.container = container,
                .members = {fileNamed("film", randomBytes(seed, 100 * count))},
                .bytesPerVolume = 100};
    }

    /// "-" leaves a volume out.
    static Files named(const Blueprint& blueprint, const QString& names) {
        Files files;
        QStringList rest = names.split('|');
        for (const std::string& volume : assembleVolumes(blueprint))
            files[rest.takeFirst().toStdString()] = volume;
        files.erase("-");
        return files;
    }

    static Files both(Files some, Files others) {
        some.merge(others);
        return some;
    }

    static QString volumesOf(const Archive& archive) {
        QStringList paths;
        for (const Volume& volume : archive.info().volumes)
            paths << (volume.state == Volume::State::Present ? volume.path.c_str() : "-");
        return paths.join('|');
    }

private slots:
    void opensFromAnyVolumeUnderAnyName_data() {
        QTest::addColumn<int>("unused");
        for (const char* names : {"n.part1.rar|n.part2 (1).rar|n.part3.rar|n.part4.rar.1",
                                  "n.part1(1).rar|n.part2.rar|n.part3.rar|n.part4 - Kopie.rar",
                                  "n.part1-003.rar|n.part2-001.rar|n.part3-004.rar|n.part4-002.rar",
                                  "qwe.rar|zxc|a8f3e7.bin|asd.rar", "n (1).rar|n.r00|n (2).r01|n.r02"})
            QTest::newRow(names) << 0;
    }

    void opensFromAnyVolumeUnderAnyName() {
        for (const Container container : {Container::Rar14, Container::Rar4, Container::Rar5}) {
            const Blueprint blueprint = film(1, 4, container);
            const Files files = named(blueprint, QTest::currentDataTag());
            for (const auto& [name, bytes] : files) {
                Rig rig(both(files, assembleFiles(film(2, 4, container), "neighbour")));
                QCOMPARE(volumesOf(rig.open(name)), QTest::currentDataTag());
                rig.extract();
                QCOMPARE(worstOf(rig.open().info().problems), Category::Notice);
                QCOMPARE(rig.extracted(), expectedTree(blueprint.members));
            }
        }
    }

    void theFileThatWasUsedIsNamed() {
        Rig rig(named(film(1), "n.part1.rar|n.part3.rar|n.part2.rar"));
        const std::vector<Error>& notes = rig.open("n.part1.rar").info().problems;
        QCOMPARE(codesOf(notes), "volume_under_other_name volume_under_other_name");
        QCOMPARE(Wording().describe(notes[0]), "n.part3.rar was used as volume 2.");
    }

    void encryptedHeadersAreLookedInto() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            Blueprint ours = film(1, 3, container);
            Blueprint theirs = film(2, 3, container);
            ours.headerPassword = "p";
            theirs.headerPassword = "q";
            Rig rig(both(named(ours, "x|y|z"), named(theirs, "u|v|w")), {"p"});
            QCOMPARE(volumesOf(rig.open("y")), "x|y|z");
            QCOMPARE(rig.passwordRequests.size(), 0U);
        }
    }

    void aWholeDownloadReplacesABrokenOne() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            Files files = named(film(1, 3, container), "n.part1.rar|again|n.part3.rar");
            for (const std::string& broken : {""s, "<html>"s, files["again"].substr(0, 110)}) {
                files["n.part2.rar"] = broken;
                QCOMPARE(volumesOf(Rig(files).open("n.part1.rar")), "n.part1.rar|again|n.part3.rar");
            }
        }
    }

    void ofTwoDownloadsTheSoundOneIsTaken() {
        Files files = named(film(1), "n.part1.rar|n.part2 (2).rar|n.part3.rar");
        files["n.part2 (1).rar"] = flipped(files["n.part2 (2).rar"], 100);
        files["n.part2 (3).rar"] = files["n.part2 (2).rar"];
        QCOMPARE(volumesOf(Rig(files).open("n.part1.rar")), "n.part1.rar|n.part2 (2).rar|n.part3.rar");
    }

    void aDamagedVolumeIsStillOurs() {
        Files files = named(film(1), "x|y|z");
        files["y"] = flipped(files["y"], 100);
        Rig rig(files);
        QCOMPARE(rig.test(), "volume_under_other_name volume_under_other_name film:damaged_volume");
    }

    void aGapIsBridged() {
        Rig rig(named(film(1, 5), "v|-|x|-|z"));
        QCOMPARE(volumesOf(rig.open("x")), "v|-|x|-|z");
    }

    void aNeighbouringSetIsLeftAlone() {
        for (const Container container : {Container::Rar14, Container::Rar4, Container::Rar5}) {
            for (const u32 seed : {1, 2}) {
                const Files others = both(named(film(seed, 2, container), "show.e02.rar|show.e02.r00"),
                                          named(film(3, 2, container), "show.e03.rar|show.e03.r00"));
                Rig rig(both(named(film(1, 2, container), "show.e01.rar|-"), others));
                rig.open("show.e01.rar");
                QCOMPARE(rig.test(), "missing_volume film:missing_volume");
                QCOMPARE(rig.report.problems[0].file, "show.e01.r00");
            }
        }
    }

    void twoSetsOfOneNameAreKeptApart() {
        Blueprint other = film(2, 2);
        other.members[0].name = "other";
        Rig rig(both(named(other, "p.part1.rar|p.part2.rar"),
                     named(film(1), "p.part1 (1).rar|p.part2 (1).rar|p.part3.rar")));
        QCOMPARE(volumesOf(rig.open("p.part3.rar")), "p.part1 (1).rar|p.part2 (1).rar|p.part3.rar");
        QCOMPARE(volumesOf(rig.open("p.part1 (1).rar")), "p.part1 (1).rar|p.part2 (1).rar|p.part3.rar");
        QCOMPARE(volumesOf(rig.open("p.part1.rar")), "p.part1.rar|p.part2.rar");
    }

    void theChecksumChoosesAndUnmasks() {
        Rig twins(both(named(film(1), "u|w|y"), named(film(2), "v|x|z")));
        QCOMPARE(volumesOf(twins.open("v")), "v|x|z");
        QCOMPARE(volumesOf(twins.open("w")), "u|w|y");

        Rig orphan(both(named(film(1, 2), "n.part1.rar|-"), named(film(2, 2), "-|stranger")));
        QCOMPARE(orphan.test(), "volume_in_doubt film:missing_volume");
    }

    void whatNoChecksumDecidesIsNamedOrAsked() {
        const auto unsplit = [](const char* second) {
            return Blueprint{.members = {fileNamed("first", "12"), fileNamed(second, "34")},
                             .bytesPerVolume = 2};
        };
        Rig rig(both(named(unsplit("ours"), "n.part1.rar|x"), named(unsplit("theirs"), "-|y")));
        QCOMPARE(rig.test(), "volume_in_doubt");
        QCOMPARE(rig.open().info().problems[0].text, "x, y");
        rig.onVolume = [](const std::string&) { return VolumeAnswer{VolumeAnswer::Choice::Locate, "x"}; };
        rig.open("n.part1.rar");
        QCOMPARE(rig.listing() + rig.test(), "first ours");

        Blueprint locked = film(1, 2);
        Blueprint lockedTwin = film(2, 2);
        locked.members[0].password = lockedTwin.members[0].password = "p";
        locked.bytesPerVolume = lockedTwin.bytesPerVolume = 150;
        Rig without(both(named(locked, "n.part1.rar|x"), named(lockedTwin, "-|y")));
        QCOMPARE(without.open().info().problems.at(0).text, "x, y");
        QCOMPARE(volumesOf(Rig(without.storage->files, {"p"}).open()), "n.part1.rar|x");
    }

    void rightNamesCostNothingAndWrongOnesOneLookAtEachFile() {
        Files files = assembleFiles(film(1));
        for (u32 number = 0; number < 2000; ++number)
            files.merge(assembleFiles(film(number + 2), "set" + std::to_string(number)));
        Rig rig(files);
        rig.open("a.part1.rar");
        QCOMPARE(rig.storage->filesOpened.exchange(0), 3U);
        rig.storage->files["lost"] = rig.storage->files.extract("a.part2.rar").mapped();
        QCOMPARE(volumesOf(rig.open("a.part1.rar")), "a.part1.rar|lost|a.part3.rar");
        QCOMPARE_LT(rig.storage->filesOpened.load(), 2 * files.size() + 20);
    }
};

const bool renamedSuite = registerSuite<RenamedTest>();

} // namespace rarebit::testing

#include "renamed_test.moc"
