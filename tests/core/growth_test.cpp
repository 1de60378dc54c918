#include "core/crypto/key_budget.h"
#include "tests/core/work.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

/// Work grows no faster than the job.
class GrowthTest : public QObject {
    Q_OBJECT

    static Work workOfExtracting(Rig& rig, const ExtractOptions& options = {}) {
        rig.open();
        rig.job.threads = 1;
        return workDoneBy([&] { rig.extract(options); });
    }

    static Blueprint numbered(int count, const std::function<Member(const std::string&)>& make) {
        Blueprint blueprint;
        for (int number = 0; number < count; ++number)
            blueprint.members.push_back(make(std::to_string(10'000 + number)));
        return blueprint;
    }

private slots:
    void aLargeFolderCostsTheLaterOnesNothing() {
        Rig rig(numbered(3000, [](const std::string& number) { return fileNamed(number + "/f"); }));
        const Work work = workOfExtracting(rig);
        QCOMPARE(rig.report.topItems.size(), 3000U);
        QCOMPARE_LT(work.clearedBytes, 3000 * 4 * KiB);
    }

    void namesThatAreCutAlikeShareTheirNumbers() {
        Blueprint blueprint = numbered(
            1000, [](const std::string& number) { return fileNamed(std::string(250, 'n') + number); });
        std::ranges::copy(std::vector(blueprint.members), std::back_inserter(blueprint.members));
        Rig rig(blueprint);
        const Work work = workOfExtracting(rig);
        QCOMPARE(rig.extracted().size(), 2000U);
        QVERIFY(rig.extracted().contains(std::string(248, 'n') + " (1001)"));
        QCOMPARE_LT(work.allocatedBytes, 2000 * 16 * KiB);
    }

    void deepFoldersAreNotReopenedFromTheTop() {
        const std::string deep = repeated("/d", 400);
        Rig rig({.members = {fileNamed("a" + deep + "/f"),
                             fileNamed("b" + deep + "/f"),
                             {.name = "lost" + deep + "/f", .contents = "x", .crc = 1}}});
        for (const char* round : {"into new folders", "into those that are there"}) {
            const Work work = workOfExtracting(rig, {.conflictRule = ConflictRule::Replace});
            QVERIFY2(work.opens > 1200 && work.opens < 1200 * 5, round);
            QCOMPARE(rig.report.topItems,
                     (std::vector{rig.scratch.path("out/a"), rig.scratch.path("out/b")}));
            QVERIFY(!QFile::exists(rig.scratch.qtPath("out/lost")));
        }
    }

    void aLinkIsFollowedOnce() {
        const std::string deep = repeated("d/", 300);
        Blueprint blueprint = numbered(50, [](const std::string& number) { return symlinkTo(number, "t"); });
        blueprint.members.insert(blueprint.members.end(),
                                 {fileNamed(deep + "e/f"),
                                  symlinkTo(deep + "s", repeated("e/../", 800) + 'e'),
                                  symlinkTo("t", deep + "s")});
        Rig rig(blueprint);
        QCOMPARE_LT(workOfExtracting(rig).opens, 2000U);
        QCOMPARE(rig.scratch.read("out/10049/f"), "x");
    }

    void aLongChainOfLinksIsFollowedToItsEnd() {
        Rig rig(numbered(20'000, [](const std::string& number) {
            return symlinkTo(number, number == "29999" ? "/etc" : std::to_string(std::stoi(number) + 1));
        }));
        QCOMPARE_LT(workOfExtracting(rig).allocatedBytes, 20'000 * 4 * KiB);
        QCOMPARE(std::ranges::count(rig.report.problems, ErrorKind::UnsafeLink, &Error::kind), 20'000);
    }

    void wrongPasswordsDoNotEachReadTheSet() {
        const Member locked{.name = "f",
                            .codec = Codec::Rar29,
                            .stream = std::string(8 * MiB, '\0'),
                            .password = "p",
                            .size = 8 * MiB};
        Rig rig({.container = Container::Rar4, .members = {locked}, .bytesPerVolume = 2 * MiB},
                {"1", "2", "3", "4", "5", "6", "7", "8"});
        QCOMPARE(rig.test(), "f:wrong_password_or_damage");
        QCOMPARE_LT(rig.storage->bytesRead.load(), 16 * MiB);
    }

    void aLongPasswordListIsDerivedOnce() {
        std::vector<std::string> passwords(5000);
        std::ranges::generate(passwords, [number = 0]() mutable { return std::to_string(number++); });
        for (const bool verifier : {true, false}) {
            const int count = verifier ? 1000 : 4;
            Rig rig(numbered(count,
                             [&](const std::string& number) {
                                 return Member{
                                     .name = number, .contents = "x", .password = "p", .verifier = verifier};
                             }),
                    passwords);
            const Work work = workOfExtracting(rig);
            QCOMPARE(std::ranges::count(rig.report.verdicts, Verdict::WrongPassword), count);
            // A derivation starts two hashes, and so does each try's keyed checksum.
            QCOMPARE_LT(work.hashStarts, passwords.size() * (verifier ? 3 : 3 + 2 * count));
        }
    }

    void listingDerivesFewKeys() {
        Rig rig(numbered(20,
                         [](const std::string& number) {
                             const std::string salt = number + std::string(11, 's');
                             return Member{.name = "CMT",
                                           .contents = std::string(16, 'c'),
                                           .service = true,
                                           .extra = extraRecord(1, "\0\0\3"s + salt + salt)};
                         }),
                {"p"});
        QCOMPARE_LT(workDoneBy([&] { rig.open(); }).hashStarts, 5U);

        KeyBudget budget;
        const auto admits = [&](u8 roundsLog2, u8 salt) {
            return budget.admits({.cipher = Cipher::Aes256, .roundsLog2 = roundsLog2, .salt = {salt}});
        };
        QVERIFY(!admits(25, 1) && admits(23, 1) && admits(23, 2) && admits(23, 1));
        QVERIFY(!admits(17, 3) && admits(15, 3));
    }

    void filtersCannotBeChainedWithoutEnd() {
        for (const size_t length : {8, 9}) {
            Script script(length, filter(FilterKind::Delta, 0, 100, 1));
            script.push_back(literals(std::string(100, '\0')));
            Rig rig({.container = Container::Rar4, .members = compressedRun(Codec::Rar29, {script})});
            QCOMPARE(rig.test(), length == 8 ? "" : "0:bad_filter");
        }
    }

    void aBlockGetsMemoryForWhatItHoldsNotWhatItClaims() {
        Rig rig(numbered(100, [](const std::string& number) {
            return Member{
                .name = number, .contents = "x", .codec = Codec::Rar50, .stream = "\xD7\x72\xFF\xFF\xFF"};
        }));
        QCOMPARE_LT(workOfExtracting(rig).allocatedBytes, 8 * MiB);
        QCOMPARE(std::ranges::count(rig.report.problems, ErrorKind::DataEndsEarly, &Error::kind), 100);
    }

    void manyPatternsTakeOnePassOverTheTree() {
        Rig rig(numbered(2000, [](const std::string& number) { return fileNamed(number + "/f"); }));
        std::vector<std::string> folders;
        for (int number = 11'999; number >= 10'000; --number)
            folders.push_back(std::to_string(number));
        rig.open();
        std::vector<EntryId> files;
        QCOMPARE_LT(workDoneBy([&] { files = rig.select(folders).filesInOrder(); }).allocatedBytes,
                    2000 * KiB);
        QVERIFY(files.size() == 2000 && std::ranges::is_sorted(files, std::greater()));
        QCOMPARE(rig.select({"10001/f", "./10000/f", "10001/f", "1000[01]", "10000/f"}).filesInOrder(),
                 (std::vector<EntryId>{1, 0, 1, 0, 1}));
    }

    void anyOrderOfReadingDecodesARunOnce() {
        std::vector<Script> scripts(20);
        std::ranges::generate(scripts, [seed = 0U]() mutable {
            return Script{literals(randomBytes(++seed, 20'000)), match(4000, 9), repeat(70)};
        });
        std::vector<Member> members = compressedRun(Codec::Rar50, scripts);
        std::ranges::copy(std::vector(members), std::back_inserter(members));
        members[3].crc = 1;
        members.push_back(fileNamed("stored"));
        std::vector<EntryId> order;
        for (EntryId id = 0; id < 20; ++id)
            order.insert(order.end(), {(id * 7 + 5) % 20, 40, 39 - id, 19});

        Rig rig({.members = members});
        EntryReader reader(rig.select().tree->sharedArchive(), rig.job);
        reader.expect(order);
        rig.storage->bytesRead = 0;
        for (const EntryId id : order) {
            Collector sink;
            QCOMPARE(reader.read(id, sink).has_value(), id == 3);
            QVERIFY(sink.bytes == members[id].contents);
        }
        QCOMPARE_LE(rig.storage->bytesRead.load(), rig.storage->files["a.rar"].size());
    }

    void theWindowFitsThePartOfARunThatIsRead() {
        Rig rig(
            {.members = compressedRun(Codec::Rar50, {{literals("first")}, {match(4000, 1), repeat(1000)}})});
        rig.job.memoryLimit = MiB;
        EntryReader reader(rig.select().tree->sharedArchive(), rig.job);
        Collector sink;
        QVERIFY(!reader.read(0, sink) && sink.bytes == "first");
        QCOMPARE(reader.read(1, sink).value_or(Error()).kind, ErrorKind::DictionaryOverLimit);
    }

    void aFolderOfTheTreeCostsFewBytes() {
        Rig rig(numbered(10'000, [](const std::string& number) { return fileNamed(number + "/f"); }));
        rig.open();
        QCOMPARE_LT(workDoneBy([&] { QCOMPARE(rig.select().tree->size(), 20'001U); }).allocatedBytes,
                    10'000 * 128U);
    }
};

const bool growthSuite = registerSuite<GrowthTest>();

} // namespace rarebit::testing

#include "growth_test.moc"
