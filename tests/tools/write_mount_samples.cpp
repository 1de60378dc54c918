// Writes the archives that tests/mounts extracts, mounts and repairs into a new folder.

#include "tests/support/assembler.h"
#include "tests/support/recovery_data.h"

#include <filesystem>
#include <fstream>

int main(int argc, char** argv) try {
    using namespace rarebit;
    using namespace rarebit::testing;
    if (argc != 2 || !std::filesystem::create_directory(argv[1]))
        return 2;
    const auto write = [&](const std::string& name, const std::string& bytes) {
        std::ofstream(std::filesystem::path(argv[1]) / name, std::ios::binary) << bytes;
    };
    write("damaged.rar", assemble({.members = {{.name = "bad", .contents = "x", .crc = 1},
                                               {.name = "void", .size = 5},
                                               {.name = "good", .contents = "x"}}}));
    write("tree.rar", assemble({.members = {folder("d"),
                                            {.name = "d/big", .contents = std::string(3 * MiB, 'b')},
                                            {.name = "d/empty"},
                                            {.name = "locked", .contents = "ro", .attributes = 0100444},
                                            linkTo(EntryType::Copy, "copy", "d/big", 3 * MiB),
                                            linkTo(EntryType::HardLink, "hard", "d/big", 3 * MiB)}}));
    write("guessed.rar", assemble({.container = Container::Rar4,
                                   .members = {{.name = "f", .contents = "plain", .password = "p"}}}));
    write("film.rar",
          assemble({.members = {{.name = "bad", .contents = std::string(40 * MiB, 'f'), .crc = 1}}}));
    // More small files than a mount remembers.
    Blueprint crowd{.members =
                        compressedRun(Codec::Rar50, {{literals("a")}, {literals(randomBytes(1, 200'000))}})};
    for (int number = 0; number < 8300; ++number)
        crowd.members.push_back({.name = "d/" + std::to_string(number), .contents = "x"});
    write("crowd.rar", assemble(crowd));
    write("old.rar", assemble({.members = {{.name = "f", .contents = "x", .time = 86'400}}}));
    std::string longName;
    for (int i = 0; i < 200; ++i)
        longName += "日";
    write("names.rar", assemble({.members = {{.name = "Data/a", .contents = "1"},
                                             {.name = "data/b", .contents = "2"},
                                             {.name = longName, .contents = "3"}}}));

    const Blueprint set{.container = Container::Rar4,
                        .members = {{.name = "f", .contents = randomBytes(1, 5 * MiB)}},
                        .bytesPerVolume = 2 * MiB,
                        .paritySlices = 2};
    std::vector<std::string> volumes = assembleVolumes(set);
    for (size_t number = 0; number < volumes.size(); ++number)
        write("whole.part" + std::to_string(number + 1) + ".rar", volumes[number]);
    write("set.part1.rev", rar3RecoveryVolumes(volumes, 1).front());
    volumes[0][MiB] ^= 1;
    write("set.part1.rar", volumes[0]);
    write("set.part2.rar", volumes[1]);
    return 0;
} catch (const std::exception&) {
    return 1;
}
