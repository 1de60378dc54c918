#pragma once

#include "core/archive/volumes/volume_walker.h"

namespace rarebit {

/// A file that is split between two volumes, as one of them describes it.
struct Seam {
    std::string name;
    std::optional<u64> size;
    Cipher cipher = Cipher::None;
    std::optional<Timestamp> modified;
    u32 attributes = 0;
    Block salt{};

    bool isSameFile(const Seam& other) const;
};

/// What a file's headers say about its place in a set. Nothing in them identifies the set itself.
struct VolumeFacts {
    /// What all volumes of a set have in common.
    struct Kind {
        Container container = Container::Rar5;
        bool encryptedHeaders = false;
        std::optional<bool> volume; ///< These two are unknown if the main header is damaged.
        std::optional<bool> solid;

        static Kind of(const VolumeWalker& walker);
        bool admits(const Kind& other) const;
    };

    /// Goes through the headers, and rewinds.
    static VolumeFacts read(VolumeWalker& walker);

    std::string path;
    Kind kind;
    std::array<bool, 3> options{}; ///< Of the main header, that a whole set is made with.
    u64 size = 0;
    std::optional<u64> number; ///< In RAR 5's main header; in the end header of most from RAR 3.
    std::optional<bool> goesOn;
    std::optional<Seam> head; ///< Continued from the volume before.
    std::optional<Seam> tail; ///< Continued in the next.
    std::string firstFolder;  ///< The top folders of the first and the last entry.
    std::string lastFolder;
    bool hasEntries = false;
    bool flawed = false; ///< Cut short or damaged: its seams may be lost.
    u64 fingerprint = 0; ///< Of the headers; two downloads of one volume have the same.
};

enum class Fit : u8 {
    None,
    Possible, ///< Nothing speaks against it, and nothing for it.
    Likely,   ///< They share a split file, or their entries carry on in one folder.
};

/// Whether `later` can follow directly on `earlier`.
Fit fitOf(const VolumeFacts& earlier, const VolumeFacts& later);

} // namespace rarebit
