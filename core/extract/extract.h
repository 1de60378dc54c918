#pragma once

#include "core/archive/job.h"
#include "core/archive/selection.h"
#include "core/extract/report.h"

#include <set>

namespace rarebit {

enum class PathMode : u8 {
    Full,      ///< As in the archive.
    FromRoots, ///< The selected items land directly in the destination, as in a drag.
    Flat,      ///< No folders.
    /// Exactly one new item: the single top item, or else a folder named after the set. Numbered if taken.
    OneNewItem,
};

/// Which files are wanted, by what is on the disk. The others are passed over without a word.
enum class Freshness : u8 { Any, NewerOrAbsent, Newer };

class EntryReader;
class OutputPlan;

struct ExtractOptions {
    std::string destination = ".";
    PathMode paths = PathMode::Full;
    ConflictRule conflictRule = ConflictRule::Ask;
    bool keepBroken = false;
    bool restoreOwners = false;
    bool checkFreeSpace = false;
    bool windowsNames = false; ///< Follow the rules of FAT and NTFS even where the destination does not.
    bool outsideLinks = false; ///< Make every symlink as it is stored, wherever it leads.
    bool restoreModes = true;
    bool restoreTimes = true;
    Freshness freshness = Freshness::Any;
    bool recordsWrittenItems = false; ///< Fills Report::written, which costs another checksum.
    /// With PathMode::Full: if all lies in one top folder of this name, in any case, the destination takes
    /// the place of that folder. What a Mac has put beside it goes in too.
    std::string foldedFolder{};
    /// Archives that are to be read too. Like this one's, their volumes are never replaced.
    std::vector<std::string> otherArchives{};

    // For a caller who takes entries in turn, in several extractions.
    /// Entries are read through it, in order, so that a solid run goes on where it was.
    EntryReader* reader = nullptr;
    /// Paths from the destination that earlier turns have made. Unlike the user's folders, they get their
    /// entry's time and mode.
    const std::set<std::string>* ownFolders = nullptr;
    std::function<void(const OutputPlan&)> onPlan{}; ///< Before anything is written.
    ResultHandler onResult{};
};

/// Extracts the selection. Nothing outside the destination is touched, and a file gets its name only
/// once it is verified. Every failure, a cancel too, is in the report.
Report extractEntries(const Selection& selection, const ExtractOptions& options, Job& job);

/// A guess, for a scan that has no plan yet: whether the destination has a file at this entry's path.
bool seemsExtracted(std::string_view path, const std::string& destination);

/// Carries on an extraction, once its volume has come or its password is known: writes what `earlier` did
/// not, into the same folders. The archive may have been read anew since. The report covers both.
/// If `earlier` has recorded its items, each is read back, and written again unless it is still as it was.
Report resumeExtraction(const Selection& selection, ExtractOptions options, const EntryTree& earlierTree,
                        const Report& earlier, Job& job);

} // namespace rarebit
