#pragma once

#include "core/extract/output_plan.h"

#include <functional>

namespace rarebit {

/// A plan on its way to the disk: makes its folders as they are needed, names its items, and reports
/// what was named otherwise. Workers share one.
class OutputTree {
public:
    OutputTree(const OutputPlan& plan, const Folder& root, const ExtractOptions& options,
               ReportBuilder& report);

    /// One worker's way into the folders. It makes those that are not there yet.
    FolderCursor cursor();

    const OutputPlan& plan() const { return m_plan; }
    const Folder& root() const { return m_root; }
    const ExtractOptions& options() const { return m_options; }
    ReportBuilder& report() const { return m_report; }

    /// Makes the item under a name, which it may or may not replace. False if the name is taken.
    using Maker = std::function<bool(const std::string& name, bool replace)>;
    /// Gives an item its planned name, or a numbered one if that was taken meanwhile. Only verified
    /// data may replace a file. Returns the name.
    std::string place(ItemId id, const Folder& folder, bool verified, const Maker& make);
    /// The same for a link, which `make` can only create under a free name.
    std::string placeLink(ItemId id, const Folder& folder, bool verified,
                          const std::function<bool(const std::string&)>& make);

    void makeRemainingFolders(const JobControl& control);
    /// Removes the folders that were made for files that did not arrive, and gives the others their times
    /// and modes. After a cancel it does what it can in half a second.
    void finishFolders(const JobControl& control);
    /// One warning for all the dates that did not hold.
    void reportLostDates();
    std::vector<std::string> takeTopItems() { return std::move(m_topItems); }

    static FileTimes timesOf(const Entry& entry);
    /// Sets the item's times unless it has them, and looks whether they held.
    void ensureTimes(ItemId id, const Folder& folder, const std::string& name, const FileTimes& times);
    /// Without the set-ID and sticky bits.
    static u32 modeOf(const Entry& entry);
    /// The same two, as far as the options want them restored.
    FileTimes timesFor(const Entry& entry) const {
        return m_options.restoreTimes ? timesOf(entry) : FileTimes();
    }
    u32 modeFor(const Entry& entry) const;
    /// We must be able to fill a folder; but what it denies to others, it denies from the start.
    static u32 modeWhileFilling(const Entry* folder, const ExtractOptions& options);

private:
    struct FolderState {
        std::atomic<bool> made = false;
        std::atomic<bool> needed = false; ///< Something has arrived in it, or it is an entry itself.
    };

    /// Of the folder whose place the destination takes, if any.
    const Entry* foldedEntry() const;
    void finishFolder(ItemId id, FolderCursor& cursor);
    void restoreFolderMetadata(ItemId id, const Entry& entry, const Folder& parent, const std::string& name);
    void announce(ItemId id, const std::string& name);
    void restoreOwner(ItemId id, const Folder& folder, const std::string& name);

    const OutputPlan& m_plan;
    const Folder& m_root;
    const ExtractOptions& m_options;
    ReportBuilder& m_report;
    std::vector<FolderState> m_folders; ///< By item.
    std::mutex m_mutex;
    std::vector<std::string> m_topItems;
    u64 m_lostDates = 0;
    std::pair<ItemId, std::string> m_firstLostDate; ///< The item and its path.
};

} // namespace rarebit
