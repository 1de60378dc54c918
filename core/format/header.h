#pragma once

#include "core/format/entry.h"

namespace rarebit {

/// What a volume's main header says.
struct ArchiveFlags {
    bool volume = false;
    bool solid = false;
    bool locked = false;
    bool hasRecoveryRecord = false;
    bool numberedVolumeNames = false;
    bool authenticity = false;
    std::optional<u64> volumeNumber; ///< From 0.
    u64 quickOpenDistance = 0;       ///< From this header; 0 if it does not say.
    std::string originalName;
    std::optional<Timestamp> created;
};

/// A comment inside another header, as before RAR 3.
struct EmbeddedComment {
    std::vector<u8> packed{};
    u32 size = 0;
    Codec codec = Codec::Stored;
    bool scrambled = false;
    std::optional<u16> crc{};
};

/// The geometry of a recovery record before RAR 5, whose data does not describe itself.
struct SectorParity {
    u32 sectors = 0;
    u32 paritySectors = 0;
};

enum class HeaderKind : u8 {
    Main,
    Encryption,
    File,
    End,
    Comment,
    Stream,
    Acl,
    ExtendedAttributes,
    Owner,
    QuickOpen,
    RecoveryRecord,
    Authenticity,
    Other,
};

/// Any header of any generation. One object is reused for a whole scan.
struct Header {
    HeaderKind kind = HeaderKind::Other;
    u64 offset = 0;
    u64 next = 0; ///< Where the following header starts. After a damaged header: where it claims so, or 0.

    /// For all kinds with data. Its `rareFields` and `nameBytes` point into this header.
    Entry entry;
    std::string name; ///< Of a file or a stream. Unless it is a legacy name: UTF-8, with slashes.
    std::optional<EmbeddedComment> comment;

    ArchiveFlags archive;              ///< Main; End has the volume number.
    CipherParameters headerEncryption; ///< Main or Encryption: how the following headers are encrypted.
    bool utf16Comment = false;
    SectorParity parity;
    bool moreVolumes = false;
    std::optional<u32> volumeCrc; ///< End: of all the volume's bytes before this header.

    void reset(u64 at) {
        kind = HeaderKind::Other;
        offset = at;
        next = 0;
        entry = Entry();
        name.clear();
        comment.reset();
    }

    /// The entry's rare fields, for filling in.
    EntryDetails& details() {
        if (entry.rareFields == nullptr)
            m_details = EntryDetails();
        entry.rareFields = &m_details;
        return m_details;
    }

private:
    EntryDetails m_details;
};

} // namespace rarebit
