#pragma once

#include "ui/model/browsed_tree.h"

#include <QString>

namespace rarebit::ui {

enum class Column : u8 {
    Name,
    Folder,
    Size,
    Packed,
    Ratio,
    Modified,
    Type,
    Checksum,
    Method,
    Attributes,
    Owner,
    Host,
    Version
};
inline constexpr int columnCount = static_cast<int>(Column::Version) + 1;

/// The column's name in the settings.
const char* columnKey(Column column);
QString columnTitle(Column column);
Qt::Alignment alignmentOf(Column column);
QString cellText(const BrowsedTree& browsed, NodeId node, Column column);
/// What a column sorts by; nothing for one that sorts by its text.
std::optional<double> sortValue(const BrowsedTree& browsed, NodeId node, Column column);

struct Mark {
    const char* icon;
    QString text;
};

/// What is special about an entry: encrypted, a link, split, incomplete.
std::vector<Mark> marksOf(const EntryTree& tree, NodeId node);
/// "3 files, 1 folder"
QString countsText(const Totals& totals);

} // namespace rarebit::ui
