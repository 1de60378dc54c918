#include "core/archive/index/stepwise_scan.h"
#include "core/archive/watched_set.h"
#include "core/view/random_reader.h"
#include "tests/harness/harness.h"

#include <fstream>

namespace rarebit::testing {

/// Sets on a disk that changes while they are read.
class ArrivalTest : public QObject {
    Q_OBJECT

    struct Disk {
        explicit Disk(const Files& first) : rig(Files(), {samplePassword}) {
            rig.scratch.write(first);
            const auto held = std::make_shared<HeldFiles>();
            rig.options.storage = held;
            growing = std::make_shared<WatchedSet>(
                openArchive(path(first.begin()->first), rig.options, rig.job), rig.options, held);
            reader =
                std::make_unique<RandomReader>(growing->latest(), rig.job, DecodedRuns::Limits(), growing);
        }

        std::string path(const std::string& name) const { return rig.scratch.path(name); }

        /// The bytes, or the error's code after a "!".
        std::string at(RandomReader::File& file, u64 offset, size_t size) const {
            std::string bytes(size, '\0');
            const std::optional<Error> error = faultOf([&] {
                bytes.resize(file.read(offset, {reinterpret_cast<u8*>(bytes.data()), size}, rig.control));
            });
            return error ? '!' + codesOf({Error{error->kind}}) : bytes;
        }

        std::string whole(EntryId id) { return at(*reader->open(id), 0, reader->archive().entry(id).size); }

        Rig rig;
        std::shared_ptr<GrowingArchive> growing;
        std::unique_ptr<RandomReader> reader;
    };

    static Member packed(u32 seed, size_t size) {
        return compressedRun(Codec::Rar50, {randomScript(Codec::Rar50, seed, size)}).front();
    }

    /// Its volumes arrive only when they are needed.
    struct Download final : GrowingArchive {
        Download(const Blueprint& blueprint, size_t volumesToCome) : toCome(assembleFiles(blueprint)) {
            toCome.erase(std::next(toCome.begin(),
                                   std::min(std::ssize(toCome), static_cast<ssize_t>(volumesToCome) + 1)),
                         toCome.end());
            rig.options.storage = diskStorage();
            scan = std::make_unique<StepwiseScan>(arrive(), rig.options, rig.job);
        }

        std::string arrive() {
            rig.scratch.write({*toCome.begin()});
            return rig.scratch.path(toCome.extract(toCome.begin()).key());
        }
        std::shared_ptr<const Archive> latest() const override { return scan->soFar(); }
        bool grow(JobControl& /*control*/) override {
            if (!toCome.empty())
                arrive();
            return scan->scanNext();
        }

        Rig rig{Files(), {samplePassword}};
        Files toCome;
        std::unique_ptr<StepwiseScan> scan;
    };

    /// Reads every entry as soon as it has begun.
    static std::string readInTurn(const Blueprint& blueprint, size_t volumesToCome) {
        Download set(blueprint, volumesToCome);
        EntryReader reader(set, set.rig.job);
        std::string results;
        for (EntryId id = 0; id < set.latest()->size() || set.grow(set.rig.control);) {
            if (id == set.latest()->size())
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
                QCOMPARE(readInTurn(blueprint, 1000), "+++++");
                QCOMPARE(readInTurn(blueprint, 0), "+missing_volume");
            }
        }
    }

    void aSplitFileIsVerifiedByItsLastPart() {
        Blueprint blueprint{.members = {fileNamed("f", randomBytes(1, 3000)), fileNamed("g")},
                            .bytesPerVolume = 1000};
        blueprint.members[0].crc = 7;
        QCOMPARE(readInTurn(blueprint, 9), "checksum_mismatch+");
    }

    void aScanStaysAsItWasAndNeedsNoEarlierVolume() {
        Download set({.members = {fileNamed("f", randomBytes(1, 3000))}, .bytesPerVolume = 1000}, 9);
        const std::shared_ptr<const Archive> first = set.latest();
        do
            std::filesystem::remove(set.latest()->info().volumes.rbegin()[1].path);
        while (set.grow(set.rig.control) && !set.latest()->info().complete);
        QCOMPARE(set.latest()->entry(0).details().parts.size(), 3U);
        QCOMPARE(codesOf(set.latest()->info().problems), "");
        QCOMPARE(first->entry(0).details().parts.size(), 1U);
        QVERIFY(first->entry(0).splitAfter);
    }

    void aFilmPlaysOnAfterItsFolderIsRenamedOrAVolumeIsFetchedAgain() {
        const Member film = fileNamed("film", randomBytes(1, 1 * MiB));
        const Files all = assembleFiles({.members = {film}, .bytesPerVolume = 600 * KiB});
        const auto& [name, bytes] = *all.rbegin();
        Disk disk({{"in/" + all.begin()->first, all.begin()->second},
                   {"in/" + name, bytes.substr(0, 9000) + std::string(500, 0)}});
        QCOMPARE(disk.whole(0), "!truncated"s);
        std::filesystem::rename(disk.path("in"), disk.path("moved"));
        std::filesystem::remove(disk.path("moved/" + name));
        disk.rig.scratch.write({{"moved/" + name, std::string(bytes).replace(8000, 3, "odd")}});
        QCOMPARE(disk.whole(0), "!truncated"s);
        disk.rig.scratch.write({{"moved/" + name, bytes}});
        QCOMPARE(disk.whole(0), film.contents);
    }

    void aRenamedSetTakesItsNextVolumeUnderTheNewName() {
        const Member film = fileNamed("film", randomBytes(1, 3000));
        Files volumes = assembleFiles({.members = {film}, .bytesPerVolume = 1000});
        const std::string last = volumes.extract("a.part3.rar").mapped();
        Disk disk(volumes);
        for (const auto& [name, bytes] : volumes)
            std::filesystem::rename(disk.path(name), disk.path("new" + name));
        disk.rig.scratch.write({{"newa.part3.rar", last}});
        QCOMPARE(disk.whole(0), film.contents);
    }

    void anOpenFilmPlaysOnWhenItsNextVolumeArrives() {
        for (const Member& film : {fileNamed("large", randomBytes(1, 33 * MiB)),
                                   fileNamed("small", randomBytes(2, 1 * MiB)), packed(3, 2 * MiB)}) {
            const size_t packedSize = film.stream.empty() ? film.contents.size() : film.stream.size();
            const Files all = assembleFiles({.members = {film}, .bytesPerVolume = packedSize * 2 / 3});
            Disk disk({*all.begin()});
            const auto file = disk.reader->open(0);
            const size_t end = film.contents.size() - 100;
            QCOMPARE(disk.at(*file, 0, 100), film.contents.substr(0, 100));
            QCOMPARE(disk.at(*file, end, 100), "!missing_volume"s);
            disk.rig.scratch.write({*all.rbegin()});
            QCOMPARE(disk.at(*file, end, 100), film.contents.substr(end));
        }
    }

    void whatWasServedFromAnUnfinishedDownloadIsNeverCalledSound() {
        const Member film = fileNamed("film", randomBytes(1, 2 * MiB));
        const std::string archive = assemble({.members = {film}});
        Disk disk({{"a.rar", std::string(archive).replace(1000, 1000, 1000, '\0')}});
        const auto early = disk.reader->open(0);
        QCOMPARE(disk.at(*early, 0, 4000).size(), 4000U);
        QCOMPARE(disk.whole(0), "!checksum_mismatch"s);

        std::fstream(disk.path("a.rar"), std::ios::in | std::ios::out) << archive;
        std::filesystem::last_write_time(disk.path("a.rar"), std::filesystem::file_time_type::clock::now() +
                                                                 std::chrono::seconds(5));
        QCOMPARE(disk.whole(0), film.contents);
        QCOMPARE(disk.reader->open(0)->sharing(), RandomReader::Sharing::Never);
        QCOMPARE(disk.at(*early, 4000, 2 * MiB), "!file_changed"s);
    }

    void aSeekInAnOverwrittenArchiveFails() {
        const auto archiveOf = [](u32 seed) {
            return assemble({.members = {fileNamed("film", randomBytes(seed, 33 * MiB + seed))}});
        };
        Disk disk({{"a.rar", archiveOf(1)}});
        const auto file = disk.reader->open(0);
        std::filesystem::last_write_time(disk.path("a.rar"), std::filesystem::file_time_type());
        QCOMPARE(disk.at(*file, 9 * MiB, 100).size(), 100U);
        std::ofstream(disk.path("a.rar")) << archiveOf(2);
        QCOMPARE(disk.at(*file, 20 * MiB, 100), "!file_changed"s);
        QCOMPARE(disk.at(*disk.reader->open(0), 20 * MiB, 100), "!file_changed"s);
    }

    void aSeekInAnOverwrittenVolumeFails() {
        const auto volumesOf = [](u32 seed) {
            return assembleFiles(
                {.members = {fileNamed("film", randomBytes(seed, 33 * MiB))}, .bytesPerVolume = 20 * MiB});
        };
        Disk disk(volumesOf(1));
        const auto file = disk.reader->open(0);
        std::ofstream(disk.path("a.part1.rar")) << volumesOf(2).begin()->second;
        QCOMPARE(disk.at(*file, 9 * MiB, 100), "!file_changed"s);
    }

    void anArchiveIsHeldByIdentity() {
        const auto archiveOf = [](u32 seed) {
            return assemble({.members = {fileNamed("f", randomBytes(seed, 5000))}});
        };
        for (const bool isKeptOpen : {true, false}) {
            Scratch scratch;
            scratch.write({{"a.rar", archiveOf(1)}});
            HeldFiles held;
            held.hold({scratch.path("a.rar")});
            held.setKeptOpen(isKeptOpen);
            std::filesystem::rename(scratch.path("a.rar"), scratch.path("b.rar"));
            scratch.write({{"a.rar", archiveOf(2) + "longer"}});
            QCOMPARE(held.open(scratch.path("a.rar"))->size(), archiveOf(1).size());
            std::filesystem::remove(scratch.path("b.rar"));
            QCOMPARE(faultOf([&] { held.open(scratch.path("a.rar")); }).has_value(), !isKeptOpen);
        }
    }
};

const bool arrivalSuite = registerSuite<ArrivalTest>();

} // namespace rarebit::testing

#include "arrival_test.moc"
