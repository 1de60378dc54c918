#pragma once

#include "core/format/entry.h"
#include "tests/support/streams.h"

#include <functional>
#include <map>

/// Lays out archives of every container around stored data or ready streams.
namespace rarebit::testing {

struct Member {
    std::string name;
    std::string contents{};
    EntryType type = EntryType::File;
    std::string target{};
    Codec codec = Codec::Stored;
    std::string stream{};
    bool solid = false;
    u8 dictionaryLog2 = 22;
    std::string password{};
    bool verifier = true;
    u8 roundsLog2 = 3;
    ChecksumKind checksum = ChecksumKind::Crc32;
    Host host = Host::Unix;
    std::optional<u32> attributes{};
    u32 time = 1'600'000'000;  ///< Before RAR 5 it is always 2020-09-13 12:26:40.
    std::optional<u64> size{}; ///< Instead of the contents' size.
    std::optional<u32> crc{};  ///< Instead of the contents' CRC32.
    bool sizeUnknown = false;
    bool service = false; ///< A service header, whose tag is the name.
    std::string extra{};  ///< RAR 5: extra records. RAR 4: what follows the name.
    u16 flags = 0;        ///< More header flags, before RAR 5.
};

Member folder(std::string name, u32 mode = 0755);
Member linkTo(EntryType type, std::string name, std::string target, u64 size = 0);
/// Named 0, 1, 2 and so on; all but the first are solid.
std::vector<Member> compressedRun(Codec codec, const std::vector<Script>& scripts);

struct Blueprint {
    Container container = Container::Rar5;
    std::vector<Member> members{};
    std::string headerPassword{};
    size_t bytesPerVolume = 0; ///< Of packed data; 0 for a single file.
    bool oldVolumeNames = false;
    std::string mainExtra{};
    /// RAR 5: each volume gets a quick-open record. Its copies are of the members as this returns them.
    std::function<Member(const Member&)> quickOpen{};
    unsigned paritySlices = 0; ///< Of a recovery record in each volume.
};

using Files = std::map<std::string, std::string>;

/// The volumes, in order.
std::vector<std::string> assembleVolumes(const Blueprint& blueprint);
std::string assemble(const Blueprint& blueprint);
/// The volumes under the names that RAR would give them.
Files assembleFiles(const Blueprint& blueprint, const std::string& stem = "a");

std::string vint(u64 value);
/// A RAR 5 extra record.
std::string extraRecord(u64 type, const std::string& fields);
std::string rar5Header(u64 type, u64 flags, const std::string& fields, const std::string& extra = {},
                       std::optional<u64> dataSize = {});
std::string rar4Block(u8 type, u16 flags, const std::string& fields);

template <typename T> std::string littleEndian(T value) {
    return {reinterpret_cast<const char*>(&value), sizeof value};
}

inline std::string le16(u64 value) {
    return littleEndian(static_cast<u16>(value));
}
inline std::string le32(u64 value) {
    return littleEndian(static_cast<u32>(value));
}
inline std::string le64(u64 value) {
    return littleEndian(value);
}

} // namespace rarebit::testing
