#include "tests/support/assembler.h"

#include "tests/support/container_writer.h"

#include <algorithm>
#include <openssl/evp.h>

namespace rarebit::testing {

Member folder(std::string name, u32 mode) {
    return {.name = std::move(name), .type = EntryType::Directory, .attributes = 040000 | mode};
}

Member linkTo(EntryType type, std::string name, std::string target, u64 size) {
    return {.name = std::move(name), .type = type, .target = std::move(target), .size = size};
}

std::vector<Member> compressedRun(Codec codec, const std::vector<Script>& scripts) {
    std::vector<Member> members;
    for (Packed& packed : packRun(codec, scripts))
        members.push_back({.name = std::to_string(members.size()),
                           .contents = std::move(packed.contents),
                           .codec = codec,
                           .stream = std::move(packed.stream),
                           .solid = !members.empty(),
                           .dictionaryLog2 = static_cast<u8>(codec == Codec::Rar20 ? 20 : 22)});
    return members;
}

u32 attributesOf(const Member& member) {
    if (member.host != Host::Unix)
        return member.attributes.value_or(member.type == EntryType::Directory ? 0x10 : 0x20);
    return member.attributes.value_or(member.type == EntryType::Symlink ? 0120777 : 0100644);
}

bool isSolid(const Blueprint& blueprint) {
    return std::ranges::any_of(blueprint.members, &Member::solid);
}

std::string encryptCbc(std::string plain, Bytes key, Bytes iv) {
    plain.resize(divideRoundingUp(plain.size(), 16) * 16);
    const std::unique_ptr<EVP_CIPHER_CTX, void (*)(EVP_CIPHER_CTX*)> context(EVP_CIPHER_CTX_new(),
                                                                             EVP_CIPHER_CTX_free);
    EVP_EncryptInit_ex(context.get(), key.size() == 16 ? EVP_aes_128_cbc() : EVP_aes_256_cbc(), nullptr,
                       key.data(), iv.data());
    auto* const bytes = reinterpret_cast<u8*>(plain.data());
    int written = 0;
    EVP_EncryptUpdate(context.get(), bytes, &written, bytes, static_cast<int>(plain.size()));
    return plain;
}

std::vector<std::string> assembleVolumes(const Blueprint& blueprint) {
    const auto writer = std::array{makeRar14Writer, makeRar4Writer, makeRar5Writer}.at(
        static_cast<size_t>(blueprint.container))(blueprint);
    const size_t capacity = blueprint.bytesPerVolume == 0 ? ~size_t{0} : blueprint.bytesPerVolume;
    std::vector<std::string> volumes(1);
    writer->start(volumes.back(), 0);
    size_t room = capacity;
    for (const Member& member : blueprint.members) {
        const std::string data = writer->storedData(member);
        std::string_view rest = data;
        do {
            if (room == 0) {
                writer->finish(volumes.back(), volumes.size() - 1, true);
                volumes.emplace_back();
                writer->start(volumes.back(), volumes.size() - 1);
                room = capacity;
            }
            const Piece piece{rest.substr(0, room), rest.size() < data.size(), rest.size() > room};
            writer->add(volumes.back(), member, piece);
            rest.remove_prefix(piece.data.size());
            room -= piece.data.size();
        } while (!rest.empty());
    }
    writer->finish(volumes.back(), volumes.size() - 1, false);
    return volumes;
}

std::string assemble(const Blueprint& blueprint) {
    return assembleVolumes(blueprint).front();
}

Files assembleFiles(const Blueprint& blueprint, const std::string& stem) {
    const std::vector<std::string> volumes = assembleVolumes(blueprint);
    const auto withWidth = [](size_t number, size_t width) {
        return std::string(width - std::to_string(number).size(), '0') + std::to_string(number);
    };
    Files files;
    for (size_t number = 0; number < volumes.size(); ++number) {
        std::string ending = ".rar";
        if (blueprint.bytesPerVolume != 0 && !blueprint.oldVolumeNames)
            ending = ".part" + withWidth(number + 1, std::to_string(volumes.size()).size()) + ".rar";
        else if (number > 0)
            ending = std::string{'.', static_cast<char>('r' + (number - 1) / 100)} +
                     withWidth((number - 1) % 100, 2);
        files[stem + ending] = volumes[number];
    }
    return files;
}

} // namespace rarebit::testing
