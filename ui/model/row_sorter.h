#pragma once

#include "ui/model/columns.h"

namespace rarebit::ui {

/// Sorts rows by a column and then by name, folders first. For a worker.
class RowSorter {
public:
    RowSorter(const BrowsedTree& browsed, Column column, bool descending, const JobControl& control);

    void sort(std::span<NodeId> nodes) const;

private:
    void rankFolders();
    void rankTexts();
    double valueOf(NodeId node) const;

    const BrowsedTree& m_browsed;
    Column m_column;
    bool m_descending;
    const JobControl& m_control;
    /// For a column of texts, which are compared once and not for every pair of rows: by folder number for
    /// the folder, and by node for the others.
    std::vector<u32> m_ranks;
};

} // namespace rarebit::ui
