#include "core/checksum/crc.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

/// Sizes and distances that need more than 32 bits.
class LargeTest : public QObject {
    Q_OBJECT

    static u32 crcAfterZeros(u32 crc, u64 count) {
        const std::vector<u8> zeros(MiB);
        for (u64 done = 0; done < count; done += zeros.size())
            crc = crc32(Bytes(zeros).first(std::min(zeros.size(), count - done)), crc);
        return crc;
    }

private slots:
    void rar4EntryOverFourGibibytes() {
        constexpr u64 repeats = 4 * GiB / 256;
        const Script script{literals(std::string(64, '\0')), match(256, 64), repeat(repeats)};
        constexpr u64 size = 64 + 256 * (repeats + 1);
        Rig rig({.container = Container::Rar4,
                 .members = {{.name = "big",
                              .codec = Codec::Rar29,
                              .stream = packRun(Codec::Rar29, {script}, false)[0].stream,
                              .size = size,
                              .crc = crcAfterZeros(0, size)}}});
        QCOMPARE(rig.open().entry(0).size, size);
        QCOMPARE(rig.test(), "");
    }

    void rar7MatchFromBeyondFourGibibytes() {
        if (availableMemory() < 10 * GiB)
            QSKIP("This needs a window of over 4 GiB.");
        const std::string marker = "a long way back!";
        constexpr u64 zeros = 64 + 4096 * (MiB + 1);
        const Script script{literals(marker + std::string(64, '\0')),
                            match(4096, 64),
                            repeat(MiB),
                            match(8, 16 + zeros),
                            newBlock(),
                            reuse(8, 0)};
        const u32 crc = crc32(asBytes(marker), crcAfterZeros(crc32(asBytes(marker)), zeros));
        Rig rig({.members = {{.name = "far",
                              .codec = Codec::Rar70,
                              .stream = packRun(Codec::Rar70, {script}, false)[0].stream,
                              .dictionaryLog2 = 33,
                              .size = zeros + 32,
                              .crc = crc}}});
        rig.job.memoryLimit = 5 * GiB;
        QCOMPARE(rig.test(), "");
    }
};

const bool largeSuite = registerSuite<LargeTest>();

} // namespace rarebit::testing

#include "large_test.moc"
