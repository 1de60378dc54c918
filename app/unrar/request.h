#pragma once

#include "app/unrar/masks.h"
#include "core/extract/extract.h"

namespace rarebit::unrar {

enum class Verb : u8 { Help, Version, Unknown, Extract, Test, Print, List };
enum class ListForm : u8 { Short, Long, Fields, Bare };
enum class Overwrite : u8 { Ask, Always, Never, Rename };
enum class PathChange : u8 { None, DropAll, DropMaskFolder };

/// Which messages are left out, and where the others go.
struct Quietness {
    bool banner = false;
    bool allOk = false;
    bool entries = false;
    bool percentages = false;
    bool allButErrors = false;
    bool everything = false;
    bool comment = false;
    bool allToErrors = false;
};

/// What a command line asks for.
struct Request {
    Verb verb = Verb::Help;
    ListForm form = ListForm::Short;
    std::string archive;
    std::string destination; ///< Empty, or with a last slash.
    std::optional<Secret> password;
    bool mayAskPassword = true;
    bool asksPasswordFirst = false;
    Overwrite overwrite = Overwrite::Ask;
    ExtractOptions extraction;
    bool usesQuickOpen = true;
    bool addsArchiveName = false;
    bool listsAllVolumes = false;
    bool pausesAtVolumes = false;
    Quietness quiet;
    std::string unknownSwitch; ///< The first.

    Masks masks;
    Masks excluded;
    Masks required;
    PathChange pathChange = PathChange::None;
    std::string droppedPrefix; ///< With a last slash.
    bool takesOldVersions = false;

    /// Nothing if the entry is not asked for; or else how much of its path's start is dropped.
    std::optional<size_t> choose(const Archive& source, EntryId id) const;
    bool isFilteredOut(std::string_view path, bool isFolder) const;
    /// A guess by the path alone.
    bool isLikelyRead(std::string_view path) const;
    void preferLiterals(const Archive& source);
};

} // namespace rarebit::unrar
