#include "ui/model/columns.h"

#include "core/archive/reading/packed_reader.h"
#include "core/report/entry_facts.h"
#include "ui/common/file_types.h"
#include "ui/common/text.h"

namespace rarebit::ui {
namespace {

bool isNumeric(Column column) {
    return column == Column::Size || column == Column::Packed || column == Column::Ratio;
}

std::optional<double> ratioOf(const Totals& totals) {
    return totals.size == 0
               ? std::nullopt
               : std::optional(static_cast<double>(totals.packedSize) / static_cast<double>(totals.size));
}

QString entryCellText(const Entry& entry, Column column) {
    switch (column) {
    case Column::Modified: {
        const std::optional<Timestamp> time = entry.modified();
        return time ? timeText(*time) : QString();
    }
    case Column::Checksum:
        return entry.hasContents() ? QString::fromStdString(entry.checksum().toHex()) : QString();
    case Column::Method: return entry.hasContents() ? coreText(methodLabel(entry)) : QString();
    case Column::Attributes: return QString::fromStdString(attributesText(entry));
    case Column::Owner: return shown(ownerText(entry));
    case Column::Host: return hostName(entry.host);
    default: return QString::fromStdString(versionText(entry.versionNeeded));
    }
}

} // namespace

const char* columnKey(Column column) {
    return std::array{"name",     "folder", "size",       "packed", "ratio", "modified", "type",
                      "checksum", "method", "attributes", "owner",  "host",  "version"}
        .at(static_cast<size_t>(column));
}

QString columnTitle(Column column) {
    static constexpr std::array titles{
        QT_TRANSLATE_NOOP("Tr", "Name"),          QT_TRANSLATE_NOOP("Tr", "Folder"),
        QT_TRANSLATE_NOOP("Tr", "Size"),          QT_TRANSLATE_NOOP("Tr", "Packed"),
        QT_TRANSLATE_NOOP("Tr", "Ratio"),         QT_TRANSLATE_NOOP("Tr", "Modified"),
        QT_TRANSLATE_NOOP("Tr", "Type"),          QT_TRANSLATE_NOOP("Tr", "Checksum"),
        QT_TRANSLATE_NOOP("Tr", "Method"),        QT_TRANSLATE_NOOP("Tr", "Attributes"),
        QT_TRANSLATE_NOOP("Tr", "Owner"),         QT_TRANSLATE_NOOP("Tr", "Host system"),
        QT_TRANSLATE_NOOP("Tr", "Version needed")};
    return Tr::tr(titles.at(static_cast<size_t>(column)));
}

Qt::Alignment alignmentOf(Column column) {
    return (isNumeric(column) || column == Column::Modified ? Qt::AlignRight : Qt::AlignLeft) |
           Qt::AlignVCenter;
}

QString cellText(const BrowsedTree& browsed, NodeId node, Column column) {
    const EntryTree& tree = browsed.tree();
    const Entry* const entry = tree.entry(node);
    if (column == Column::Name || column == Column::Folder)
        return column == Column::Name ? shown(tree.name(node)) : shown(tree.path(tree.node(node).parent));
    if (column == Column::Type && !tree.isFile(node))
        return coreText(typeLabel(tree.node(node).folder ? EntryType::Directory : entry->type));
    if (column == Column::Type)
        return typeName(typeByName(tree.name(node)), tree.name(node));
    if (!isNumeric(column))
        return entry != nullptr ? entryCellText(*entry, column) : QString();
    if (entry != nullptr && entry->isSymbolicLink())
        return {};
    const Totals totals = browsed.totals(node);
    if (column == Column::Ratio) {
        const std::optional<double> ratio = ratioOf(totals);
        return ratio ? Tr::tr("%1%", "percentage").arg(countText(qRound(std::min(*ratio, 99.99) * 100)))
                     : QString();
    }
    if (column == Column::Size && entry != nullptr && !entry->sizeKnown)
        return "?";
    return sizeText(column == Column::Size ? totals.size : totals.packedSize);
}

std::optional<double> sortValue(const BrowsedTree& browsed, NodeId node, Column column) {
    const Entry* const entry = browsed.tree().entry(node);
    switch (column) {
    case Column::Size: return static_cast<double>(browsed.totals(node).size);
    case Column::Packed: return static_cast<double>(browsed.totals(node).packedSize);
    case Column::Ratio: return ratioOf(browsed.totals(node)).value_or(-1);
    case Column::Modified:
        return entry != nullptr && entry->hasModified
                   ? static_cast<double>(entry->modifiedSeconds) + entry->modifiedNanoseconds * 1e-9
                   : -1e18;
    case Column::Checksum:
        return entry != nullptr && entry->checksumKind == ChecksumKind::Blake2sp
                   ? __builtin_bswap32(load<u32>(entry->details().blake2sp.data()))
                   : (entry != nullptr ? entry->checksumNumber : 0);
    case Column::Method: return entry != nullptr ? entry->method : 0;
    case Column::Attributes: return entry != nullptr ? entry->attributes : 0;
    case Column::Host: return entry != nullptr ? static_cast<int>(entry->host) : -1;
    case Column::Version: return entry != nullptr ? entry->versionNeeded : 0;
    default: return std::nullopt;
    }
}

std::vector<Mark> marksOf(const EntryTree& tree, NodeId node) {
    const Entry* const entry = tree.entry(node);
    std::vector<Mark> marks;
    if (entry == nullptr)
        return marks;
    if (entry->isEncrypted() && entry->type != EntryType::Directory)
        marks.push_back({"lock", Tr::tr("Encrypted")});
    if (entry->type != EntryType::File && entry->type != EntryType::Directory)
        marks.push_back({"link", coreText(typeLabel(entry->type)) + " → " +
                                     shown(tree.archive().linkTarget(tree.node(node).entry))});
    if (entry->isSplit())
        marks.push_back({"split", Tr::tr("Split over volumes")});
    if (const std::optional<Error> problem =
            tree.node(node).refused ? tree.refusal(node) : gapIn(*entry, tree.archive().info().volumes))
        marks.push_back({"warning", describe(*problem)});
    return marks;
}

QString countsText(const Totals& totals) {
    const QString files = Tr::tr("%Ln file(s)", nullptr, static_cast<int>(totals.files));
    const QString folders = Tr::tr("%Ln folder(s)", nullptr, static_cast<int>(totals.folders));
    if (totals.folders == 0 || totals.files == 0)
        return totals.folders == 0 ? files : folders;
    return Tr::tr("%1, %2", "files and folders").arg(files, folders);
}

} // namespace rarebit::ui
