#include "core/archive/entry_reader.h"
#include "core/checksum/crc.h"
#include "core/codec/bits/prefix_code.h"
#include "tests/harness/harness.h"

#include <QtEndian>

namespace rarebit::testing {

class CodecTest : public QObject {
    Q_OBJECT

    static Blueprint archiveOf(std::vector<Member> members) {
        const Container container = members.front().codec >= Codec::Rar50 ? Container::Rar5 : Container::Rar4;
        return {.container = container, .members = std::move(members)};
    }

    static std::string filtered(const Filter& filter, const std::string& input) {
        std::vector<u8> data(input.begin(), input.end());
        std::vector<u8> scratch;
        applyFilter(filter, data, scratch);
        return std::string(asText(data));
    }

    static std::string fromHex(const char* digits) { return QByteArray::fromHex(digits).toStdString(); }

private slots:
    void solidRunsDecodeAlikeOnAnyThreadCount_data() {
        QTest::addColumn<int>("codec");
        QTest::addColumn<unsigned>("threads");
        for (const Codec codec : {Codec::Rar20, Codec::Rar29, Codec::Rar50, Codec::Rar70}) {
            for (const unsigned threads : {1U, 2U, 5U})
                QTest::addRow("codec %d, %u threads", static_cast<int>(codec), threads)
                    << static_cast<int>(codec) << threads;
        }
    }

    void solidRunsDecodeAlikeOnAnyThreadCount() {
        QFETCH(const int, codec);
        QFETCH(const unsigned, threads);
        const auto kind = static_cast<Codec>(codec);
        // Several times the window, so that the ring wraps with matches on both sides of its end.
        const u64 reach = kind == Codec::Rar29 ? 4 * MiB : 256 * KiB;
        std::vector<Script> scripts{
            randomScript(kind, 1, kind == Codec::Rar29 ? 5'000'000 : 2'000'000, reach)};
        for (u32 seed = 2; seed < 40; ++seed)
            scripts.push_back(seed % 2 == 0 ? randomScript(kind, seed, size_t{seed} * 300)
                                            : Script{repeat(2), match(30, reach), literals("x")});
        std::vector<Member> members = compressedRun(kind, scripts);
        for (Member& member : members)
            member.dictionaryLog2 = kind >= Codec::Rar50 ? 18 : member.dictionaryLog2;
        Rig rig(archiveOf(members));
        rig.job.threads = threads;
        QCOMPARE(rig.extract(), "");
        QCOMPARE(rig.extracted(), expectedTree(members));
    }

    void everySampleVerifies() {
        for (const Sample& sample : sampleArchives()) {
            Rig rig(sample.blueprint, {samplePassword});
            QCOMPARE(sample.name + rig.test(), sample.name);
            QVERIFY(std::ranges::count(rig.report.verdicts, Verdict::Intact) == rig.open().size() &&
                    rig.open().size() > 0);
        }
    }

    void nearlyFlatCodesDecodeAtEveryAlignment() {
        for (const Codec codec : {Codec::Rar29, Codec::Rar50}) {
            Script script{literals("start")};
            for (u32 flat = 150; flat <= 252; flat += 3) {
                script.push_back(newCodes(flat));
                for (u32 length = 1; length < 30; ++length)
                    script.insert(script.end(), {literals(randomBytes(flat * length, length)), match(5, 4)});
                script.push_back(literals(randomBytes(flat, flat == 249 ? 400'000 : 1000 + flat)));
            }
            const auto members = compressedRun(codec, {script, {literals(randomBytes(1, 99))}});
            Rig rig(archiveOf(members));
            QCOMPARE(rig.extract(), "");
            QCOMPARE(rig.extracted(), expectedTree(members));
        }
    }

    void bitsAndBytesMayTakeTurnsAnywhere() {
        const std::string data = randomBytes(1, 100'000);
        const auto bitsAt = [&](size_t position, unsigned width) {
            return static_cast<u32>(qFromBigEndian<quint64>(&data[position / 8]) << position % 8 >>
                                    (64 - width));
        };
        for (unsigned width = 1; width <= 32; ++width) {
            MemorySource source(asBytes(data));
            BitStream input;
            input.start(source);
            for (size_t position = 0; position / 8 + 32 < data.size();) {
                QCOMPARE(input.read(width), bitsAt(position, width));
                input.goOnByBytes();
                position = (position + width + 7) / 8 * 8;
                for (const unsigned count : {0U, width % 5, 1U}) {
                    QCOMPARE(input.peekFourAndTake(count), bitsAt(position, 32));
                    position += size_t{8} * count;
                }
            }
        }
    }

    void blocksLargerThanOneBatch() {
        const auto members = compressedRun(
            Codec::Rar50, {{literals(randomBytes(1, 300'000)), match(5, 2), repeat(150'000), reuse(9, 0)}});
        Rig rig(archiveOf(members));
        QCOMPARE(rig.extract(), "");
        QCOMPARE(rig.extracted(), expectedTree(members));
    }

    void distancesBeforeTheStartGiveZerosNotAnEarlierFile() {
        for (const Codec codec : {Codec::Rar20, Codec::Rar29, Codec::Rar50}) {
            std::vector<Member> members = compressedRun(codec, {{literals(std::string(500, 's'))}});
            members.push_back(compressedRun(codec, {{literals("ab"), match(8, 3), match(20, 400)}})[0]);
            members[1].name = "second";
            Rig rig(archiveOf(members));
            rig.job.threads = 1;
            QCOMPARE(rig.extract(), "");
            QCOMPARE(rig.extracted()["second"], "ab" + std::string(28, '\0'));
        }
    }

    void storedFilesAndFoldersLeaveASolidRunAlone() {
        std::vector<Member> members = compressedRun(Codec::Rar50, {{literals("abcdef")}, {match(6, 6)}});
        members.insert(members.begin() + 1, {{.name = "stored", .contents = "zzzzzz"}, folder("folder")});
        Rig rig(archiveOf(members));
        QCOMPARE(rig.extract({}, {"1"}), "");
        QCOMPARE(rig.extracted(), (Files{{"1", "abcdef"}}));
    }

    void outputNeverExceedsTheStatedSize() {
        Member little = compressedRun(Codec::Rar50, {{literals("abcdefgh")}})[0];
        little.contents = "abc";
        Member endless = longFile("endless", 64 * MiB);
        endless.size = 10;
        Rig rig(archiveOf({little, endless}));
        QCOMPARE(rig.extract({.keepBroken = true}), "endless:data_too_long endless:kept_broken");
        QCOMPARE(rig.extracted(), (Files{{"0", "abc"}, {"endless", "xxxxxxxxxx"}}));
    }

    void unknownSizesEndWithTheStream() {
        for (const Codec codec : {Codec::Rar29, Codec::Rar50}) {
            std::vector<Member> members = compressedRun(codec, {randomScript(codec, 4, 5000)});
            members.push_back({.name = "stored", .contents = "from a pipe"});
            members[0].sizeUnknown = members[1].sizeUnknown = true;
            Rig rig(archiveOf(members));
            QCOMPARE(rig.extract(), "");
            QCOMPARE(rig.extracted(), expectedTree(members));
        }
    }

    void badFiltersAreNamed() {
        const Step data = literals(std::string(100, 'a'));
        const auto resultOf = [](Codec codec, const Script& script) {
            return Rig(archiveOf(compressedRun(codec, {script}))).test();
        };
        QCOMPARE(
            resultOf(Codec::Rar50, {filter(FilterKind::Arm, 0, 50), filter(FilterKind::Arm, 49, 10), data}),
            "0:bad_filter");
        QCOMPARE(resultOf(Codec::Rar50, {filter(FilterKind::Arm, 0, 101), data}), "0:bad_filter");
        QCOMPARE(resultOf(Codec::Rar50,
                          {filter(FilterKind::Arm, 0, 4 * MiB + 1), data, match(4000, 1), repeat(1100)}),
                 "0:bad_filter");
        QCOMPARE(resultOf(Codec::Rar29, {filter(FilterKind::Arm, 0, 50), data}), "0:unsupported_filter");
        QCOMPARE(resultOf(Codec::Rar29,
                          {filter(FilterKind::X86Call, 0, 50), filter(FilterKind::Delta, 0, 50, 2), data}),
                 "");
    }

    void callsAreFoundAtEveryPlaceButNotWithinAnother() {
        for (size_t place = 0; place < 140; ++place) {
            for (const std::string& after : {std::string(), std::string(70, '\0'), fromHex("E8010000")}) {
                const auto code = [&](u32 operand) {
                    return std::string(place, 'a').append("\xE8").append(le32(operand)).append(after);
                };
                QCOMPARE(filtered({.kind = FilterKind::X86Call}, code(0xE8E800)),
                         code(0xE8E800 - static_cast<u32>(place) - 1));
            }
        }
    }

    void filtersGiveTheKnownValues() {
        QCOMPARE(filtered({.kind = FilterKind::Delta, .rar5 = true, .channels = 2}, fromHex("FFFFFFF0F0")),
                 fromHex("0110022003"));
        QCOMPARE(filtered({.kind = FilterKind::X86CallJump, .rar5 = true}, fromHex("E9FFFFFFFFE8F0FFFFFF")),
                 fromHex("E9FFFFFF00E8F0FFFFFF"));
        QCOMPARE(filtered({.kind = FilterKind::Arm, .rar5 = true, .start = 6}, fromHex("000000EB050000EB")),
                 fromHex("FFFFFFEB030000EB"));
        // Past 16 MiB only RAR 5 wraps the position.
        QCOMPARE(filtered({.kind = FilterKind::X86Call, .rar5 = true, .start = 16 * MiB + 1},
                          fromHex("E810000000")),
                 fromHex("E80E000000"));
        QCOMPARE(filtered({.kind = FilterKind::X86Call, .start = 16 * MiB + 1}, fromHex("E810000000")),
                 fromHex("E80E0000FF"));

        std::string input;
        for (u32 i = 1; i <= 4096; ++i)
            input += static_cast<char>(i * i * 40503 >> 13);
        QCOMPARE(crc32(asBytes(filtered({.kind = FilterKind::Itanium, .start = 0x12340}, input))),
                 0x462C0DDCU);
        QCOMPARE(crc32(asBytes(filtered({.kind = FilterKind::Rgb, .channels = 93, .colourPhase = 1}, input))),
                 0x81640867U);
        QCOMPARE(crc32(asBytes(filtered({.kind = FilterKind::Audio, .channels = 2}, input))), 0xB6172406U);
    }

    void incompleteCodesAreAcceptedAndOverfullOnesAreNot() {
        PrefixCode<7, 4> code{};
        code.build(std::array<u8, 4>{0, 1, 0, 12});
        const auto decode = [&](u64 bits) {
            BitCursor cursor{.bits = bits, .count = 56};
            return code.decode(cursor);
        };
        QCOMPARE(decode(0), 1U);
        QCOMPARE(decode(u64{1} << 63), 3U);
        QVERIFY_THROWS_EXCEPTION(Failure, decode(~u64{0}));
        QVERIFY_THROWS_EXCEPTION(Failure, code.build(std::array<u8, 4>{1, 1, 1, 0}));
    }

    void readingForwardContinuesASolidStream() {
        const auto members =
            compressedRun(Codec::Rar50, std::vector<Script>(6, {literals(randomBytes(1, 2000))}));
        Rig rig(archiveOf(members));
        EntryReader reader(rig.select().tree->sharedArchive(), rig.job);
        size_t reads = 0;
        rig.storage->onRead = [&](u64, size_t size) { return ++reads, size; };
        for (const auto& [id, readsSoFar] : {std::pair(1U, 2U), {2U, 3U}, {5U, 6U}, {0U, 7U}}) {
            Collector sink;
            QVERIFY(!reader.read(id, sink));
            QCOMPARE(sink.bytes, members[id].contents);
            QCOMPARE(reads, readsSoFar);
        }
    }
};

const bool codecSuite = registerSuite<CodecTest>();

} // namespace rarebit::testing

#include "codec_test.moc"
