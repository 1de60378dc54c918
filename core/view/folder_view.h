#pragma once

#include "core/extract/output_plan.h"
#include "core/view/random_reader.h"

#include <ranges>

namespace rarebit {

/// What extracting a selection into an empty folder would make, without writing it: the same plan gives the
/// names, and the same resolver the links. Any thread may use it.
class FolderView {
public:
    static constexpr ItemId top = OutputPlan::destination;

    struct Attributes {
        enum class Kind : u8 { Folder, File, Link };

        Kind kind = Kind::Folder;
        u64 inode = 0; ///< In archive order, which programs that sort by it then keep.
        u32 mode = 0;
        u32 links = 1;
        FileTimes times{};
        EntryId contents = 0; ///< Of a file.
    };

    /// `reader` serves the link targets that the scan could not read.
    FolderView(Selection selection, PathMode paths, RandomReader& reader, Job& job);

    ItemId size() const { return m_plan.size(); }
    /// What was left out, and why.
    const std::vector<Error>& problems() const { return m_problems; }

    /// Some of them may not be shown.
    auto itemsIn(ItemId folder) const {
        return std::views::iota(m_ranges[folder].first, m_ranges[folder].second);
    }
    bool isShown(ItemId item) const;
    bool isFile(ItemId item) const { return m_plan.isFile(item); }
    std::optional<ItemId> find(ItemId folder, std::string_view name) const;
    /// Fails, with the reason, for a node that is not shown.
    ItemId itemOf(NodeId node) const;
    ItemId parentOf(ItemId item) const { return m_plan.item(item).parent; }
    std::string_view nameOf(ItemId item) const { return m_plan.nameView(item); }
    std::string pathOf(ItemId item) const { return m_plan.pathAs(item, m_plan.name(item)); }
    EntryId entryOf(ItemId item) const { return m_plan.entryId(item); }

    /// For a hard link, the first of its file's names; for any other item, itself.
    ItemId firstNameOf(ItemId item) const;
    Attributes attributesOf(ItemId item) const;
    const std::string& linkTargetOf(ItemId item) const { return m_linkTargets.at(item); }

private:
    void joinHardLinks();
    void settleSymlinks(RandomReader& reader, const JobControl& control);

    Selection m_selection;
    Folder m_nowhere = Folder::imaginary();
    ReportBuilder m_report;
    OutputPlan m_plan;
    std::vector<Error> m_problems;
    std::vector<std::pair<ItemId, ItemId>> m_ranges;
    std::vector<u32> m_linkCounts;
    std::unordered_map<ItemId, ItemId> m_firstNames;
    std::map<ItemId, std::string> m_linkTargets;

    mutable std::mutex m_sorting;
    mutable std::unordered_map<ItemId, std::vector<ItemId>> m_byName; ///< For the folders looked into so far.
};

} // namespace rarebit
