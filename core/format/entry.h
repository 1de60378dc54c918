#pragma once

#include "core/base/codec.h"
#include "core/base/error.h"
#include "core/base/timestamp.h"
#include "core/checksum/checksum.h"
#include "core/crypto/cipher.h"

#include <vector>

namespace rarebit {

enum class Container : u8 { Rar14, Rar4, Rar5 };
enum class EntryType : u8 { File, Directory, Symlink, Junction, HardLink, Copy, UnknownLink };
enum class Host : u8 { Dos, Os2, Windows, Unix, MacOs, BeOs, Unknown };

/// Text as the archive stores it.
struct StoredText {
    enum class Encoding : u8 { Utf8, DosPage, WindowsPage };

    std::string bytes;
    Encoding encoding = Encoding::Utf8;
};

/// The piece of an entry's packed data that one volume holds.
struct Part {
    u32 volume = 0;
    u64 offset = 0;
    u64 size = 0;
    Checksum checksum{}; ///< Of these bytes as stored. The last part has none.
    bool checksumKeyed = false;
};

struct Owner {
    std::string user{};
    std::string group{};
    std::optional<u64> userId{};
    std::optional<u64> groupId{};
};

struct NtfsStream {
    std::string name;
    u64 size = 0;
};

/// The fields that most entries lack.
struct EntryDetails {
    std::array<u8, 32> blake2sp{};
    CipherParameters encryption;
    std::optional<Timestamp> created;
    std::optional<Timestamp> accessed;
    StoredText linkTarget;
    StoredText comment;
    std::optional<Owner> owner;
    std::vector<NtfsStream> streams;
    std::vector<Part> parts; ///< Only if the entry is split.
    u64 version = 0;         ///< Of an old version of a file; 1 is the oldest.
    bool hasAcl = false;
    bool hasExtendedAttributes = false;
};

/// One item of an archive, whatever its generation. Kept small: a million are an ordinary input.
struct Entry {
    u64 size = 0;
    u64 packedSize = 0;
    u64 dataOffset = 0;
    i64 modifiedSeconds = 0;
    const char* nameBytes = nullptr;
    const EntryDetails* rareFields = nullptr;
    u32 modifiedNanoseconds = 0;
    u32 checksumNumber = 0;
    u32 attributes = 0;
    u16 nameLength = 0;
    u16 volume = 0;
    u8 method = 0;        ///< 0 is stored, 5 is best.
    u8 versionNeeded = 0; ///< Ten times the RAR version.
    u8 dictionaryLog2 = 0;
    u8 dictionaryThirtySeconds = 0;
    EntryType type : 3 = EntryType::File;
    Host host : 3 = Host::Unknown;
    ChecksumKind checksumKind : 2 = ChecksumKind::None;
    Codec codec : 3 = Codec::Stored;
    Cipher cipher : 3 = Cipher::None;
    bool checksumKeyed : 1 = false;
    bool solid : 1 = false;
    bool sizeKnown : 1 = true;
    bool hasModified : 1 = false;
    bool modifiedIsLocal : 1 = false;
    bool legacyName : 1 = false;   ///< The name is in an unrecorded code page.
    bool rawName : 1 = false;      ///< RAR 5: the name or the link target has bytes that are not UTF-8.
    bool targetIsData : 1 = false; ///< A symlink before RAR 5: its contents are its target.
    bool splitBefore : 1 = false;  ///< In an index: its first part is missing.
    bool splitAfter : 1 = false;   ///< In an index: its last part is missing.
    bool truncated : 1 = false;    ///< Its data reaches past the end of its volume.
    bool followsGap : 1 = false;   ///< Entries before it may have been lost.

    std::string_view storedName() const { return {nameBytes, nameLength}; }
    const EntryDetails& details() const;
    std::optional<Timestamp> modified() const;
    void setModified(std::optional<Timestamp> time);
    Checksum checksum() const;
    u64 dictionarySize() const;
    /// Type and permission bits, if the entry comes from a system that has them.
    std::optional<u32> unixMode() const;

    bool isEncrypted() const { return cipher != Cipher::None; }
    bool isSymbolicLink() const { return type == EntryType::Symlink || type == EntryType::Junction; }
    /// Whether extracting it gives a regular file.
    bool yieldsFile() const { return type != EntryType::Directory && !isSymbolicLink(); }
    /// Whether it takes its contents from an earlier entry.
    bool isReference() const { return type == EntryType::HardLink || type == EntryType::Copy; }
    bool hasContents() const { return type == EntryType::File || targetIsData; }
    bool isSplit() const { return !details().parts.empty(); }
};

static_assert(sizeof(Entry) <= 72);

/// `only` takes the one part of an entry that is not split.
std::span<const Part> partsOf(const Entry& entry, Part& only);

/// Volume and offset. Unlike its number, this stays when an earlier volume arrives; and it rises with the
/// number.
using DataPlace = std::pair<u16, u64>;
inline DataPlace placeOf(const Entry& entry) {
    return {entry.volume, entry.dataOffset};
}

} // namespace rarebit
