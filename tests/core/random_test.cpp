#include "core/view/folder_view.h"
#include "core/view/unlock.h"
#include "tests/harness/harness.h"

#include <numeric>
#include <random>

namespace rarebit::testing {

/// Reading at any offset, without a mount.
class RandomTest : public QObject {
    Q_OBJECT

    struct Reading {
        explicit Reading(const Blueprint& blueprint, BlockCache::Limits limits = {},
                         const std::vector<std::string>& passwords = {})
            : Reading(assembleFiles(blueprint), limits, passwords) {}
        Reading(Files files, BlockCache::Limits limits, const std::vector<std::string>& passwords)
            : rig(std::move(files), passwords),
              reader(rig.select().tree->sharedArchive(), rig.job, {limits}) {
            rig.storage->bytesRead = 0;
        }

        /// The bytes, or the error's code after a "!".
        std::string at(RandomReader::File& file, u64 offset, size_t size) const {
            std::string bytes(size, '\0');
            try {
                bytes.resize(file.read(offset, {reinterpret_cast<u8*>(bytes.data()), size}, rig.control));
                return bytes;
            } catch (const Failure& failure) {
                return "!"s + failure.what();
            }
        }

        std::string at(EntryId id, u64 offset, size_t size) { return at(*reader.open(id), offset, size); }

        std::string through(EntryId id) {
            const auto file = reader.open(id);
            std::string bytes;
            for (const u64 size = reader.sizeOf(id, rig.control); bytes.size() < size;) {
                const std::string piece = at(*file, bytes.size(), 100'000);
                if (piece.size() != std::min<u64>(100'000, size - bytes.size()))
                    return piece;
                bytes += piece;
            }
            return bytes;
        }

        double passesOverTheArchive() const {
            u64 size = 0;
            for (const auto& [name, bytes] : rig.storage->files)
                size += bytes.size();
            return static_cast<double>(rig.storage->bytesRead) / static_cast<double>(size);
        }

        Rig rig;
        RandomReader reader;
    };

    static constexpr BlockCache::Limits littleMemory{.memory = 1 * MiB};

    static Blueprint solid(Codec codec, u32 count, size_t size, u32 seed = 0) {
        std::vector<Script> scripts;
        scripts.reserve(count);
        for (u32 i = 0; i < count; ++i)
            scripts.push_back(randomScript(codec, seed + i, size));
        return {.container = codec == Codec::Rar50 ? Container::Rar5 : Container::Rar4,
                .members = compressedRun(codec, scripts)};
    }

    static bool readsRightInAnyOrder(Reading& reading, const Blueprint& blueprint, u32 seed, int reads) {
        std::mt19937 random(seed);
        for (; reads > 0; --reads) {
            const auto id = static_cast<EntryId>(random() % blueprint.members.size());
            const std::string& contents = blueprint.members[id].contents;
            const size_t offset = random() % contents.size();
            const size_t size = 1 + random() % 300'000;
            if (reading.at(id, offset, size) != contents.substr(offset, size))
                return false;
        }
        return true;
    }

private slots:
    void storedEntriesSeekAcrossVolumesAndThroughAes() {
        const std::string film = randomBytes(1, 33 * MiB + 5);
        for (const Container container : {Container::Rar5, Container::Rar4}) {
            for (const char* password : {"", "p"}) {
                Reading reading({.container = container,
                                 .members = {{.name = "film", .contents = film, .password = password}},
                                 .bytesPerVolume = 5 * MiB + 3},
                                {}, {"p"});
                const auto file = reading.reader.open(0);
                for (const u64 offset : {20 * MiB - 50, film.size() - 60, 10 * MiB + 1, u64{7}})
                    QCOMPARE(reading.at(*file, offset, 100), film.substr(offset, 100));
                QVERIFY(reading.rig.storage->bytesRead < 2000);
            }
        }
    }

    void noOrderDecodesASolidRunTwice() {
        for (const Codec codec : {Codec::Rar50, Codec::Rar29}) {
            const Blueprint blueprint = solid(codec, 30, 200'000);
            Reading reading(blueprint, littleMemory);
            for (auto id = static_cast<EntryId>(blueprint.members.size()); id-- > 0;)
                QCOMPARE(reading.through(id), blueprint.members[id].contents);
            std::atomic<int> right = 0;
            {
                std::vector<std::jthread> readers(4);
                for (u32 seed = 0; seed < readers.size(); ++seed)
                    readers[seed] = std::jthread(
                        [&, seed] { right += readsRightInAnyOrder(reading, blueprint, seed, 50); });
            }
            QCOMPARE(right.load(), 4);
            QVERIFY(reading.passesOverTheArchive() < 1.1);
        }
    }

    void readersTakingTurnsDoNotRestartRunsOverAndOver() {
        Blueprint blueprint;
        for (u32 i = 0; i < 3; ++i) {
            blueprint.members.push_back(solid(Codec::Rar50, 1, 4 * MiB, i).members[0]);
            blueprint.members.back().name = std::to_string(i);
        }
        Reading reading(blueprint, littleMemory);
        reading.rig.job.memoryLimit = 5 * MiB; // One window.
        for (u64 offset = 0; offset < 3 * MiB; offset += 200'000) {
            for (EntryId id = 0; id < 3; ++id)
                QCOMPARE(reading.at(id, offset, 200'000),
                         blueprint.members[id].contents.substr(offset, 200'000));
        }
        QVERIFY(reading.passesOverTheArchive() < 2);
    }

    void aFullCacheIsSlowerButRight() {
        const Blueprint blueprint = solid(Codec::Rar50, 12, 300'000);
        for (const u64 disk : {u64{0}, 1 * MiB}) {
            Reading reading(blueprint, {.memory = 512 * KiB, .disk = disk});
            std::atomic<int> right = 0;
            {
                std::vector<std::jthread> readers(3);
                for (u32 seed = 0; seed < readers.size(); ++seed)
                    readers[seed] = std::jthread(
                        [&, seed] { right += readsRightInAnyOrder(reading, blueprint, seed, 15); });
            }
            QCOMPARE(right.load(), 3);
            QVERIFY(reading.passesOverTheArchive() > 2);
        }
    }

    void aCacheThatIsALittleTooSmallCostsOneMorePass() {
        const Blueprint blueprint = solid(Codec::Rar50, 24, 500'000);
        Reading reading(blueprint, {.memory = 1 * MiB, .disk = 8 * MiB});
        std::vector<EntryId> order(blueprint.members.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::shuffle(order, std::mt19937(1));
        for (const EntryId id : order)
            QCOMPARE(reading.through(id), blueprint.members[id].contents);
        QVERIFY(reading.passesOverTheArchive() < 2.5);
    }

    void damageTakesThePlaceOfTheLastBytesEveryTime() {
        Blueprint blueprint = solid(Codec::Rar50, 3, 600'000);
        blueprint.members[1].crc = 1;
        blueprint.members.push_back({.name = "small", .contents = randomBytes(1, 300'000), .crc = 1});
        blueprint.members.push_back({.name = "large", .contents = randomBytes(2, 33 * MiB), .crc = 1});
        blueprint.members.push_back({.name = "empty", .crc = 1});
        Reading reading(blueprint);
        for (int time = 0; time < 2; ++time) {
            for (const EntryId id : {1U, 3U, 4U})
                QCOMPARE(reading.through(id), "!checksum_mismatch"s);
            QCOMPARE(reading.at(3, 299'999, 1), "!checksum_mismatch"s);
            QCOMPARE(reading.at(5, 0, 1), "!checksum_mismatch"s);
        }
        QCOMPARE(reading.at(1, 0, 100), blueprint.members[1].contents.substr(0, 100));
        QCOMPARE(reading.through(2), blueprint.members[2].contents);
    }

    void whatLiesBeforeAMissingVolumeIsServed() {
        const std::string contents = randomBytes(1, 3000);
        Files files = assembleFiles({.members = {fileNamed("f", contents)}, .bytesPerVolume = 1000});
        files.erase("a.part2.rar");
        Reading reading(files, {}, {});
        QCOMPARE(reading.at(0, 0, 1000), contents.substr(0, 1000));
        QCOMPARE(reading.at(0, 900, 200) + reading.at(0, 2500, 10), "!missing_volume!missing_volume"s);
    }

    void anUnknownSizeIsLearned() {
        Blueprint blueprint = solid(Codec::Rar50, 1, 400'000);
        blueprint.members[0].sizeUnknown = true;
        Reading reading(blueprint);
        QCOMPARE(reading.reader.sizeOf(0, reading.rig.control), blueprint.members[0].contents.size());
        QCOMPARE(reading.through(0), blueprint.members[0].contents);
    }

    void aWrongPasswordShowsNoBytesAndALaterOneIsTaken() {
        for (const Codec codec : {Codec::Rar50, Codec::Rar29}) {
            Blueprint blueprint = solid(codec, 2, 400'000);
            blueprint.members.push_back(fileNamed("stored", randomBytes(1, 1000)));
            for (Member& member : blueprint.members)
                member.password = "right";
            Reading reading(blueprint, {}, {"wrong"});
            QVERIFY(!unlockAhead(reading.rig.select(), reading.rig.job).locked.empty());
            for (EntryId id = 0; id < 3; ++id)
                QVERIFY(reading.at(id, 0, 10).starts_with("!wrong_password"));
            reading.rig.passwordRequests.clear();
            reading.rig.typedPasswords = {"right"};
            reading.rig.job.forgetRefusals();
            for (EntryId id = 0; id < 3; ++id)
                QCOMPARE(reading.through(id), blueprint.members[id].contents);
        }
    }

    void damageWithoutPaddingIsNotTakenForAMissingPassword() {
        Reading reading(
            {.container = Container::Rar4,
             .members = {{.name = "good", .contents = "x", .password = "p"},
                         {.name = "bad", .contents = randomBytes(1, 1024), .password = "p", .crc = 1}}},
            {}, {"p"});
        QCOMPARE(reading.through(0), "x"s);
        QCOMPARE(reading.through(1), "!damage_or_other_password"s);
        QVERIFY(!reading.reader.lacksPassword(1, {ErrorKind::DamageOrPassword}));
    }

    void aReaderCanGiveUpAndTheOthersGoOn() {
        const Blueprint blueprint = solid(Codec::Rar50, 8, 300'000);
        JobControl impatient;
        std::atomic<bool> gaveUp = false;
        Reading reading(blueprint);
        reading.rig.storage->onRead = [&](u64, size_t size) {
            impatient.cancel();
            gaveUp.wait(false);
            return size;
        };
        std::array<u8, 1> byte{};
        QVERIFY_THROWS_EXCEPTION(Failure, reading.reader.open(7)->read(0, byte, impatient));
        gaveUp = true;
        gaveUp.notify_all();
        QCOMPARE(reading.through(7), blueprint.members[7].contents);
        reading.reader.release();
        QCOMPARE(reading.through(3), blueprint.members[3].contents);
    }

    void aViewHasTheNamesAndLinksOfAnExtraction() {
        Reading reading({.members = {fileNamed("b/x", "1"), fileNamed("a", "2"), fileNamed("a", "3"),
                                     fileNamed("../up", "4"), linkTo(EntryType::HardLink, "b/hard", "b/x", 1),
                                     symlinkTo("b/in", "../b/../a"), symlinkTo("b/out", "../../etc")}});
        const FolderView view(reading.rig.select(), PathMode::Full, reading.reader, reading.rig.job);
        Files shown;
        for (ItemId item = 1; item < view.size(); ++item) {
            using enum FolderView::Attributes::Kind;
            if (!view.find(view.parentOf(item), view.nameOf(item)))
                continue;
            const FolderView::Attributes attributes = view.attributesOf(item);
            std::string& contents = shown[view.pathOf(item)] = "/";
            if (attributes.kind != Folder)
                contents = attributes.kind == Link ? "-> " + view.linkTargetOf(item)
                                                   : reading.through(attributes.contents);
        }
        reading.rig.extract();
        QCOMPARE(shown, reading.rig.extracted());
        QCOMPARE(codesOf(view.problems()), "b/out:unsafe_link"s);

        const auto attributesAt = [&](NodeId node) { return view.attributesOf(view.itemOf(node)); };
        QVERIFY(attributesAt(2).inode < attributesAt(3).inode &&
                attributesAt(2).inode == attributesAt(6).inode);
        QCOMPARE(attributesAt(6).links, 2U);

        const FolderView dragged(reading.rig.select({"b"}), PathMode::FromRoots, reading.reader,
                                 reading.rig.job);
        QCOMPARE(dragged.itemsIn(FolderView::top).size(), 1U);
    }

    void theStartOfAHalfDownloadedFileIsServed() {
        const Blueprint blueprint = solid(Codec::Rar50, 1, 2 * MiB);
        const std::string whole = assemble(blueprint);
        Reading reading(Files{{"a.rar", whole.substr(0, whole.size() / 2)}}, {}, {});
        QCOMPARE(reading.at(0, 0, 500'000), blueprint.members[0].contents.substr(0, 500'000));
        QCOMPARE(reading.through(0), "!truncated"s);
    }
};

const bool randomSuite = registerSuite<RandomTest>();

} // namespace rarebit::testing

#include "random_test.moc"
