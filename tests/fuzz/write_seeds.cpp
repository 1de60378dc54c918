#include "tests/support/recovery_data.h"
#include "tests/support/samples.h"

#include <filesystem>
#include <fstream>
#include <iostream>

namespace {

using namespace rarebit;
using namespace rarebit::testing;

void writeSeed(const std::filesystem::path& folder, const std::string& name, const std::string& bytes) {
    std::filesystem::create_directories(folder);
    std::ofstream(folder / name, std::ios::binary) << bytes;
}

std::string joined(const std::vector<std::string>& pieces, const std::string& separator) {
    std::string text;
    for (const std::string& piece : pieces)
        text.append(text.empty() ? "" : separator).append(piece);
    return text;
}

std::string streamSeed(const std::vector<Member>& members, size_t skipped = 0) {
    std::string seed;
    for (const Member& member : members)
        seed += le16(member.size.value_or(member.contents.size()) / 32 * 2 +
                     (member.codec == Codec::Rar70 ? 1 : 0)) +
                le16(member.stream.size() - skipped) + member.stream.substr(skipped);
    return seed;
}

std::string renamed(std::vector<std::string> volumes) {
    for (size_t number = 0; number < volumes.size(); ++number)
        volumes[number].insert(0, number % 2 == 0 ? ".part" + std::to_string(number + 1) + ".rar\n"
                                                  : std::to_string(99 - number) + '\n');
    return joined(volumes, "<file>");
}

void writeSeeds(const std::filesystem::path& top) {
    for (const auto& [name, blueprint] : sampleArchives()) {
        const std::vector<std::string> volumes = assembleVolumes(blueprint);
        writeSeed(top / std::array{"rar14Headers", "rar4Headers", "rar5Headers"}.at(
                            static_cast<size_t>(blueprint.container)),
                  name, joined(volumes, ""));
        if (const Codec codec = blueprint.members.back().codec; codec != Codec::Stored)
            writeSeed(
                top / std::array{"", "rar15Stream", "rar20Stream", "rar29Stream", "rar5Stream", "rar5Stream"}
                          .at(static_cast<size_t>(codec)),
                name, streamSeed(blueprint.members));
        if (volumes.size() == 1)
            writeSeed(top / "randomReads", name, volumes[0]);
        else
            writeSeed(top / "volumeSearch", name, renamed(volumes));
        if (blueprint.paritySlices > 0)
            writeSeed(top / "recovery", name, std::string(volumes[0]).replace(200, 6, "damage"));
        if (volumes.size() > 1)
            writeSeed(top / "recovery", name,
                      joined((blueprint.container == Container::Rar5 ? rar5RecoveryVolumes
                                                                     : rar3RecoveryVolumes)(volumes, 2),
                             "<rev>"));
    }
    writeSeed(top / "randomReads", "long", assemble({.members = {longFile("f", 1500 * KiB)}}));
    writeSeed(top / "imageReply", "pixel", le32(9) + le32(9) + le32(1) + le32(1) + le32(2) + le32(0));
    writeSeed(top / "paths", "turns", "1a/b/c\n2a/l>b/c/..\n2m>a/l/../..\f2a/b>..\n0m/x\f2a>.\n2n>m/..");
    writeSeed(top / "ppmdStream", "noise", '\x05' + streamSeed({ppmdNoise()}, 2));
    for (char kind = 0; kind < 7; ++kind)
        writeSeed(top / "filters", std::to_string(kind),
                  kind + le64(100) + le32(6) + le32(1) + randomBytes(1, 200));
    writeSeed(
        top / "paths", "links",
        "0a/f\n1a/d\n2a/up>..\n2b>a/up/..\n2c>door/keep\n4h>a/f\n5k>../outside/keep\n0../x\n0door/y\n0A/F");
}

} // namespace

int main(int argc, char** argv) {
    try {
        writeSeeds(argc > 1 ? argv[1] : ".");
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
