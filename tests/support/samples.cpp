#include "tests/support/samples.h"

#include "core/checksum/crc.h"

namespace rarebit::testing {
namespace {

/// Noise with the opcodes that the x86 and ARM filters look for.
std::string machineCode(size_t size) {
    std::string code = randomBytes(3, size);
    for (size_t i = 0; i + 16 <= size; i += 16) {
        code[i + 3] = '\xEB';
        code[i + 6] = i % 32 == 0 ? '\xE8' : '\xE9';
        code[i + 10] = i % 48 == 0 ? '\xFF' : '\0';
    }
    return code;
}

std::vector<Member> everyKindOfStep(Codec codec) {
    Script filtered;
    const auto addFiltered = [&](FilterKind kind, u32 channels) {
        filtered.insert(filtered.end(), {filter(kind, 3, 96, channels), literals(machineCode(100))});
    };
    for (const FilterKind kind : {FilterKind::Delta, FilterKind::X86Call, FilterKind::X86CallJump,
                                  codec == Codec::Rar29 ? FilterKind::Itanium : FilterKind::Arm})
        addFiltered(kind, 3);
    if (codec == Codec::Rar29) {
        addFiltered(FilterKind::Rgb, 15);
        addFiltered(FilterKind::Audio, 2);
    }
    return compressedRun(codec, {randomScript(codec, 1, 900),
                                 codec == Codec::Rar20 ? Script{literals("plain")} : filtered,
                                 {repeat(), match(40, 700), literals("end")}});
}

std::vector<Member> encrypted(std::vector<Member> members) {
    for (Member& member : members)
        member.password = member.type == EntryType::File ? samplePassword : "";
    return members;
}

} // namespace

Member ppmdNoise() {
    // Order 6 in 1 MiB. This seed happens to give only valid symbols, and then an end marker.
    return {.name = "ppmd",
            .codec = Codec::Rar29,
            .stream = std::string("\xE5\0\xFF", 3) + randomBytes(1157, 3000),
            .size = 2286,
            .crc = 0xF9BBABD6};
}

Member rar15Noise() {
    return {.name = "rar15",
            .codec = Codec::Rar15,
            .stream = randomBytes(15, 3000),
            .dictionaryLog2 = 16,
            .size = 4002,
            .crc = 0x2993068C};
}

Member longFile(std::string name, u64 size) {
    constexpr u64 step = 4096;
    constexpr u64 stepsPerBlock = 4096;
    Script script{literals(std::string(step, 'x')), match(step, 64)};
    for (u64 left = size / step - 2; left > 0; left -= script.back().length)
        script.insert(script.end(), {newBlock(), repeat(std::min(left, stepsPerBlock))});
    const std::string piece(MiB, 'x');
    u32 crc = 0;
    for (u64 done = 0; done < size; done += piece.size())
        crc = crc32(asBytes(piece).first(std::min(piece.size(), size - done)), crc);
    return {.name = std::move(name),
            .codec = Codec::Rar50,
            .stream = packRun(Codec::Rar50, {script}, false)[0].stream,
            .size = size,
            .crc = crc};
}

std::vector<Sample> sampleArchives() {
    const std::vector<Member> plain{{.name = "docs/read me.txt", .contents = "Hello from the archive.\n"},
                                    {.name = "data.bin", .contents = randomBytes(9, 300)},
                                    {.name = "empty"},
                                    folder("docs")};
    std::vector<Member> linked = plain;
    linked.insert(linked.end(),
                  {{.name = "hashed", .contents = randomBytes(8, 100), .checksum = ChecksumKind::Blake2sp},
                   linkTo(EntryType::Symlink, "docs/up", "../data.bin"),
                   linkTo(EntryType::HardLink, "hard", "data.bin", 300),
                   linkTo(EntryType::Copy, "copy", "data.bin", 300)});
    linked.insert(linked.begin(), {.name = "CMT", .contents = "A comment", .service = true});
    return {
        {"rar5-stored", {.members = linked}},
        {"rar5-solid", {.members = everyKindOfStep(Codec::Rar50)}},
        {"rar7-solid", {.members = everyKindOfStep(Codec::Rar70)}},
        {"rar5-encrypted", {.members = encrypted(plain)}},
        {"rar5-hidden", {.members = encrypted(plain), .headerPassword = samplePassword}},
        {"rar5-volumes", {.members = encrypted(everyKindOfStep(Codec::Rar50)), .bytesPerVolume = 501}},
        {"rar5-quick-open", {.members = plain, .quickOpen = std::identity()}},
        {"rar5-recovery", {.members = plain, .paritySlices = 1}},
        {"rar4-stored", {.container = Container::Rar4, .members = plain}},
        {"rar4-solid", {.container = Container::Rar4, .members = everyKindOfStep(Codec::Rar29)}},
        {"rar4-ppmd", {.container = Container::Rar4, .members = {ppmdNoise()}}},
        {"rar4-encrypted", {.container = Container::Rar4, .members = encrypted(plain)}},
        {"rar4-hidden",
         {.container = Container::Rar4, .members = encrypted(plain), .headerPassword = samplePassword}},
        {"rar4-volumes",
         {.container = Container::Rar4,
          .members = encrypted(everyKindOfStep(Codec::Rar29)),
          .bytesPerVolume = 901,
          .oldVolumeNames = true}},
        {"rar4-recovery", {.container = Container::Rar4, .members = plain, .paritySlices = 1}},
        {"rar2-solid", {.container = Container::Rar4, .members = everyKindOfStep(Codec::Rar20)}},
        {"rar15", {.container = Container::Rar4, .members = {rar15Noise()}}},
        {"rar14", {.container = Container::Rar14, .members = plain, .mainExtra = "A comment"}},
    };
}

} // namespace rarebit::testing
