#include "ui/model/archive_model.h"

#include "core/archive/selection.h"
#include "ui/common/file_types.h"
#include "ui/common/text.h"

#include <QFont>

namespace rarebit::ui {
namespace {

/// A view lays out all its rows at once, so a flat list comes to it a page at a time.
constexpr size_t rowsPerPage = 10'000;

/// Whether `later` only adds nodes to `earlier`.
bool continues(const EntryTree& earlier, const EntryTree& later) {
    const Archive& before = earlier.archive();
    const Archive& after = later.archive();
    return &before.storage() == &after.storage() && earlier.size() <= later.size() &&
           (&before == &after ||
            (!before.info().complete &&
             (before.nameEncoding().empty() || before.nameEncoding() == after.nameEncoding())));
}

} // namespace

QString placeOfHit(const TextHit& hit) {
    return hit.innerPath.empty() ? countText(hit.line) : shown(hit.innerPath) + ':' + countText(hit.line);
}

QString lineOf(const TextHit& hit) {
    return placeOfHit(hit) + ": " + shown(hit.before + hit.match + hit.after, Layout::KeepLines);
}

void ArchiveModel::setArchive(std::shared_ptr<const Archive> archive) {
    m_waitingArchive = std::move(archive);
    if (!m_waitingArchive) {
        m_building.cancel();
        m_arranging.cancel();
        m_browsed.reset();
        adopt(nullptr);
    } else if (!isBusy() || (m_layout && m_waitingArchive->info().complete)) {
        buildNext();
    }
}

void ArchiveModel::setTree(std::shared_ptr<const BrowsedTree> browsed) {
    m_waitingArchive.reset();
    m_building.cancel();
    m_browsed = std::move(browsed);
    arrange();
}

void ArchiveModel::setTest(const std::shared_ptr<const IntegrityReport>& integrity) {
    if (!integrity) {
        m_marking.cancel();
        m_failed.reset();
        return;
    }
    m_marking.start(
        this,
        [tree = m_browsed->sharedTree(), integrity](const JobControl&) {
            return std::make_shared<const FailedNodes>(tree, *integrity);
        },
        [this](const auto& outcome) {
            m_failed = outcome.value;
            // A view repaints all its rows for a change in more than one cell.
            if (rowCount({}) > 0)
                emit dataChanged(index(0, 0, {}), index(0, 1, {}));
        });
}

std::vector<Mark> ArchiveModel::marksAt(NodeId node) const {
    std::vector<Mark> marks = marksOf(m_layout->tree(), node);
    const std::optional<Mark> failure = m_failed ? m_failed->markOf(m_layout->tree(), node) : std::nullopt;
    if (failure && (marks.empty() || std::string_view(marks.back().icon) != "warning"))
        marks.push_back(*failure);
    return marks;
}

void ArchiveModel::buildNext() {
    m_building.start(
        this,
        [archive = std::exchange(m_waitingArchive, nullptr)](const JobControl& control) {
            return std::make_shared<const BrowsedTree>(archive, control);
        },
        [this](auto outcome) {
            if (outcome.error) {
                emit failed(*outcome.error);
                return;
            }
            m_browsed = std::move(outcome.value);
            arrange();
        });
}

void ArchiveModel::setFilter(RowFilter filter) {
    if (std::exchange(m_request.filter, std::move(filter)) != m_request.filter)
        arrange();
}

void ArchiveModel::sort(int column, Qt::SortOrder order) {
    m_request.sortColumn = static_cast<Column>(std::clamp(column, 0, ui::columnCount - 1));
    m_request.descending = order == Qt::DescendingOrder;
    arrange();
}

void ArchiveModel::arrange() {
    if (!m_browsed)
        return;
    m_arranging.start(
        this,
        [browsed = m_browsed, request = m_request, shownNow = m_layout](const JobControl& control) {
            const bool renumbers = shownNow && !continues(shownNow->tree(), browsed->tree());
            return std::pair(std::make_shared<const RowLayout>(browsed, request, control),
                             renumbers ? correspondingNodes(shownNow->tree(), browsed->tree(), control)
                                       : std::vector<NodeId>());
        },
        [this](auto outcome) {
            if (m_waitingArchive && !m_building.isRunning())
                buildNext();
            if (outcome.error)
                emit failed(*outcome.error);
            else
                adopt(std::move(outcome.value.first), outcome.value.second);
        });
}

void ArchiveModel::adopt(std::shared_ptr<const RowLayout> layout, const std::vector<NodeId>& newNumbers) {
    const auto announceNumbers = [&] {
        if (!layout || !newNumbers.empty())
            emit renumbering(newNumbers);
    };
    if (!m_layout || !layout || m_layout->filter() != layout->filter()) {
        beginResetModel();
        announceNumbers();
        m_layout = std::move(layout);
        m_shownRows = rowsPerPage;
        endResetModel();
    } else {
        emit layoutAboutToBeChanged({}, VerticalSortHint);
        announceNumbers();
        m_layout = std::move(layout);
        const QModelIndexList before = persistentIndexList();
        QModelIndexList after;
        after.reserve(before.size());
        for (const QModelIndex& old : before)
            after.append(indexOf(newNumbers.empty() ? nodeAt(old) : newNumbers[nodeAt(old)], old.column()));
        changePersistentIndexList(before, after);
        emit layoutChanged({}, VerticalSortHint);
    }
    emit arranged();
}

QModelIndex ArchiveModel::indexOf(NodeId node, int column) const {
    const int row = m_layout ? m_layout->row(node) : -1;
    const bool shownNow = row >= 0 && (!m_layout->isFlat() || static_cast<size_t>(row) < m_shownRows);
    return shownNow ? createIndex(row, column, node) : QModelIndex();
}

QModelIndex ArchiveModel::index(int row, int column, const QModelIndex& parent) const {
    if (row < 0 || column < 0 || column >= ui::columnCount || row >= rowCount(parent))
        return {};
    return createIndex(row, column, m_layout->children(nodeAt(parent))[static_cast<size_t>(row)]);
}

QModelIndex ArchiveModel::parent(const QModelIndex& child) const {
    return child.isValid() ? indexOf(m_layout->parent(nodeAt(child))) : QModelIndex();
}

int ArchiveModel::rowCount(const QModelIndex& parent) const {
    if (!m_layout || parent.column() > 0)
        return 0;
    const size_t count = m_layout->children(nodeAt(parent)).size();
    return static_cast<int>(m_layout->isFlat() ? std::min(count, m_shownRows) : count);
}

int ArchiveModel::columnCount(const QModelIndex& /*parent*/) const {
    return ui::columnCount;
}

bool ArchiveModel::canFetchMore(const QModelIndex& parent) const {
    return m_layout && m_layout->isFlat() && !parent.isValid() &&
           m_shownRows < m_layout->children(EntryTree::root).size();
}

void ArchiveModel::fetchMore(const QModelIndex& parent) {
    if (canFetchMore(parent))
        showRows(m_shownRows + rowsPerPage);
}

void ArchiveModel::fetchUpTo(NodeId node) {
    if (canFetchMore({}) && std::cmp_greater_equal(m_layout->row(node), m_shownRows))
        showRows(static_cast<size_t>(m_layout->row(node)) + rowsPerPage);
}

void ArchiveModel::showRows(size_t count) {
    count = std::min(count, m_layout->children(EntryTree::root).size());
    beginInsertRows({}, static_cast<int>(m_shownRows), static_cast<int>(count) - 1);
    m_shownRows = count;
    endInsertRows();
}

QString ArchiveModel::descriptionOf(NodeId node) const {
    QStringList lines;
    if (m_layout->tree().node(node).implied)
        lines << Tr::tr("The archive has no entry for this folder, only for what is in it.");
    if (const TextHit* const hit = m_layout->hitOf(node))
        lines << lineOf(*hit);
    for (const Mark& mark : marksAt(node))
        lines << mark.text;
    return lines.join('\n');
}

QVariant ArchiveModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const NodeId node = nodeAt(index);
    const auto column = static_cast<Column>(index.column());
    const EntryTree& tree = m_layout->tree();
    if (role == Qt::DisplayRole)
        return cellText(m_layout->browsed(), node, column);
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(column).toInt();
    if (role == Qt::ToolTipRole && column == Column::Size)
        return plainToolTip(exactSizeText(m_layout->browsed().totals(node).size));
    if (column != Column::Name)
        return {};
    switch (role) {
    case Qt::DecorationRole:
        return tree.node(node).folder ? folderIcon(tree.node(node).implied)
                                      : typeIcon(typeByName(tree.name(node)));
    case Qt::ToolTipRole:
        return plainToolTip((shown(tree.path(node)) + '\n' + descriptionOf(node)).trimmed());
    case Qt::AccessibleDescriptionRole: return descriptionOf(node);
    default: return {};
    }
}

QVariant ArchiveModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= ui::columnCount)
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(static_cast<Column>(section)).toInt();
    return role == Qt::DisplayRole ? columnTitle(static_cast<Column>(section)) : QVariant();
}

Qt::ItemFlags ArchiveModel::flags(const QModelIndex& index) const {
    if (!index.isValid())
        return {};
    const Qt::ItemFlags usual = Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsDragEnabled;
    return m_layout->tree().node(nodeAt(index)).folder ? usual : usual | Qt::ItemNeverHasChildren;
}

} // namespace rarebit::ui
