#include "core/checksum/crc.h"
#include "tests/harness/harness.h"
#include "tests/support/noise.h"

namespace rarebit::testing {

/// Each expected CRC32 is that of what UnRAR 7.23 unpacks from the same streams.
class NoiseTest : public QObject {
    Q_OBJECT

    /// Of all members together, whatever their own checksums say.
    static u32 crcOfRun(Codec codec, const std::vector<std::string>& streams, std::optional<u64> size) {
        Blueprint blueprint{.container = Container::Rar4};
        for (const std::string& stream : streams)
            blueprint.members.push_back({.name = std::to_string(100 + blueprint.members.size()),
                                         .codec = codec,
                                         .stream = stream,
                                         .solid = !blueprint.members.empty(),
                                         .size = size,
                                         .sizeUnknown = !size});
        Rig rig(blueprint);
        rig.extract({.keepBroken = true});
        u32 crc = 0;
        for (const auto& [name, contents] : rig.extracted())
            crc = crc32(asBytes(contents), crc);
        return crc;
    }

private slots:
    void rar15() {
        for (const auto& [seed, crc] : {std::pair(1U, 0xB637B68E),
                                        {3U, 0xAB090B77},
                                        {4U, 0xC79AB075},
                                        {7U, 0x7C6469CFU},
                                        {9U, 0x41111DC7U}})
            QCOMPARE(crcOfRun(Codec::Rar15, {noise(seed, 40'000)}, 25'000), crc);
    }

    void rar20WithAndWithoutAudio() {
        constexpr std::array<u32, 5> byChannels{0x73F8990B, 0x89CD48E3, 0xB575856C, 0x52722EE6, 0x82EBC2A2};
        for (u32 channels = 0; channels < byChannels.size(); ++channels)
            QCOMPARE(crcOfRun(Codec::Rar20, {rar20Noise(2 * channels, channels)}, 30'000),
                     byChannels[channels]);
    }

    void rar29() {
        for (const auto& [seed, crc] : {std::pair(3U, 0x0F2B7193U), {4U, 0x2868B0DAU}, {5U, 0xAFD41EAB}})
            QCOMPARE(crcOfRun(Codec::Rar29, {rar29Noise(seed)}, 30'000), crc);
    }

    void ppmdOfOrderThree() {
        const std::vector<u32> seeds{186,  360,  489,  652,  843,  1212, 1374,
                                     1897, 1980, 2196, 2376, 3352, 3471, 3588};
        QCOMPARE(crcOfRun(Codec::Rar29, ppmdNoiseRun(2, seeds), {}), 0x1E4C2760U);
    }

    void ppmdKeepsWhatCameBeforeACut() {
        const auto unpacked = [](const std::string& stream) {
            Rig rig(
                {.container = Container::Rar4,
                 .members = {{.name = "f", .codec = Codec::Rar29, .stream = stream, .sizeUnknown = true}}});
            rig.extract({.keepBroken = true});
            return rig.extracted()["f"];
        };
        const std::string stream = ppmdNoiseRun(2, std::array{186U}).front();
        const std::string start = unpacked(stream.substr(0, 30));
        QVERIFY(start.size() > 10);
        QCOMPARE(start.substr(0, 10), unpacked(stream).substr(0, 10));
    }

    void ppmdOfOrder64RunsOutOfMemory() {
        const std::vector<u32> seeds{588,  735,  765,  1002, 1173, 1227, 1416, 1569, 1728, 1848, 2082, 2130,
                                     2268, 2442, 2550, 2712, 2943, 3000, 3210, 3342, 3474, 3675, 3777, 3957,
                                     4077, 4317, 4473, 4635, 4668, 4908, 5073, 5157, 5403, 5892, 5946, 6111};
        QCOMPARE(crcOfRun(Codec::Rar29, ppmdNoiseRun(31, seeds), {}), 0xB8CCDE90U);
    }
};

const bool noiseSuite = registerSuite<NoiseTest>();

} // namespace rarebit::testing

#include "noise_test.moc"
