#include "core/archive/volumes/volume_feed.h"
#include "core/extract/test_entries.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

/// Results in archive order, and sets whose volumes come one at a time.
class StagesTest : public QObject {
    Q_OBJECT

    struct Diary final : EntryObserver {
        void comesUp(EntryId /*id*/, const std::string& path) override { text += path; }
        void isDone(EntryId /*id*/, const std::optional<Error>& error) override {
            text += error ? ':' + codesOf({*error}) + ' ' : " ";
        }
        std::string text;
    };

    /// Reads every entry as soon as it has begun. The volumes arrive only when they are asked for.
    static std::string readAsItArrives(const Blueprint& blueprint, size_t volumesToCome) {
        const Files all = assembleFiles(blueprint);
        Rig rig(Files{*all.begin()}, {samplePassword});
        rig.onVolume = [&](const std::string& path) {
            if (volumesToCome-- == 0)
                return VolumeAnswer();
            rig.storage->files[path] = all.at(path);
            return VolumeAnswer{VolumeAnswer::Choice::Retry};
        };
        VolumeFeed feed(all.begin()->first, rig.options, rig.job, {.asks = true});
        EntryReader reader(feed.archive(), rig.job);
        reader.feedFrom([&] { return feed.openNext(); });
        std::string results;
        for (EntryId id = 0; id < feed.archive()->size() || feed.openNext();) {
            if (id == feed.archive()->size())
                continue;
            Collector collected;
            const std::optional<Error> error = reader.read(id, collected);
            results += error ? codesOf({*error})
                             : (collected.bytes == blueprint.members[id].contents ? "+" : "wrong");
            ++id;
        }
        return results;
    }

private slots:
    void resultsComeInArchiveOrderFromAnyNumberOfThreads() {
        Blueprint blueprint{.members = {symlinkTo("link", "small"),
                                        longFile("large", 8 * MiB),
                                        folder("d"),
                                        fileNamed("small"),
                                        {.name = "bad", .contents = "x", .crc = 1},
                                        linkTo(EntryType::HardLink, "d/twin", "small", 1),
                                        linkTo(EntryType::HardLink, "orphan", "none", 1),
                                        longFile("giant", 30 * MiB)}};
        blueprint.members[1].crc = blueprint.members[7].crc = 2;
        for (const bool writes : {false, true}) {
            Rig rig(blueprint);
            rig.job.threads = 4;
            Diary diary;
            Stages stages{&diary};
            if (writes)
                rig.extract({.stages = &stages});
            else
                testEntries(rig.select(), rig.job, stages);
            QCOMPARE(diary.text, "link large:checksum_mismatch d small bad:checksum_mismatch d/twin "
                                 "orphan:missing_source giant:checksum_mismatch ");
        }
    }

    void aRunGoesOnThroughVolumesThatArriveLater() {
        for (const auto& [container, codec] : {std::pair(Container::Rar5, Codec::Rar50),
                                               {Container::Rar4, Codec::Rar29},
                                               {Container::Rar4, Codec::Rar20}}) {
            for (const std::string password : {"", samplePassword}) {
                // Later members reach further back than the first volume unpacks to.
                Blueprint blueprint{.container = container,
                                    .members = compressedRun(codec, {{literals(randomBytes(1, 300))},
                                                                     randomScript(codec, 2, 90'000, 250),
                                                                     {match(40, 90'100)},
                                                                     {literals(randomBytes(3, 2000))}}),
                                    .bytesPerVolume = 700};
                blueprint.members.insert(blueprint.members.begin() + 2,
                                         fileNamed("stored", randomBytes(4, 1500)));
                for (Member& member : blueprint.members) {
                    member.password = codec == Codec::Rar20 ? "" : password;
                    member.checksum =
                        codec == Codec::Rar50 && password.empty() ? ChecksumKind::Blake2sp : member.checksum;
                }
                QCOMPARE(readAsItArrives(blueprint, 1000), "+++++");
                QCOMPARE(readAsItArrives(blueprint, 0), "+missing_volume");
            }
        }
    }

    void aSplitFileIsVerifiedByItsLastPart() {
        Blueprint blueprint{.members = {fileNamed("f", randomBytes(1, 3000)), fileNamed("g")},
                            .bytesPerVolume = 1000};
        blueprint.members[0].crc = 7;
        QCOMPARE(readAsItArrives(blueprint, 9), "checksum_mismatch+");
    }
};

const bool stagesSuite = registerSuite<StagesTest>();

} // namespace rarebit::testing

#include "stages_test.moc"
