#include "tests/support/samples.h"

#include <filesystem>
#include <fstream>
#include <iostream>

/// Writes the sample archives into a folder: as seeds for fuzzing, and for tests that drive the programs from
/// outside.
int main(int argc, char** argv) {
    using namespace rarebit;
    using namespace rarebit::testing;
    if (argc != 2) {
        std::cerr << "usage: rarebit-write-samples FOLDER\n";
        return 2;
    }
    try {
        const std::filesystem::path place = argv[1];
        std::filesystem::create_directories(place);
        std::vector<Sample> samples = sampleArchives();
        samples.push_back({"long", {.members = {longFile("long.txt", 3 * GiB)}}});
        samples.push_back({"slow", {.members = {longFile("slow.txt", 512 * MiB)}}});
        for (const Sample& sample : samples) {
            for (const auto& [name, bytes] : assembleFiles(sample.blueprint, sample.name)) {
                std::ofstream file(place / name, std::ios::binary);
                file.exceptions(std::ios::failbit | std::ios::badbit);
                file << bytes << std::flush;
            }
        }
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
