#include "ui/browser/entry_selection.h"

namespace rarebit::ui {

EntrySelection::EntrySelection(ArchiveModel& model) : QItemSelectionModel(nullptr, &model), m_model(model) {
    // Before the base class has the model, so that this runs ahead of its own handler.
    connect(&model, &QAbstractItemModel::layoutAboutToBeChanged, this, &EntrySelection::parkIfLarge);
    setModel(&model);
    connect(&model, &QAbstractItemModel::modelAboutToBeReset, this, [this] { m_includesRowsToCome = false; });
    connect(&model, &ArchiveModel::renumbering, this, [this](const std::vector<NodeId>& newNumbers) {
        for (NodeId& node : m_parked)
            node = renumbered(node, newNumbers);
    });
    connect(&model, &ArchiveModel::arranged, this, &EntrySelection::restoreParked);
    connect(this, &QItemSelectionModel::selectionChanged, this, [this] {
        m_includesRowsToCome = false;
        emit settled();
    });
    connect(this, &QItemSelectionModel::currentChanged, this, &EntrySelection::settled);
}

std::optional<NodeId> EntrySelection::currentNode() const {
    return currentIndex().isValid() ? std::optional(ArchiveModel::nodeAt(currentIndex())) : std::nullopt;
}

/// By ranges: asking Qt for the selected indexes takes far too long for a large folder.
std::vector<NodeId> EntrySelection::nodes() const {
    if (m_includesRowsToCome) {
        const std::span<const NodeId> rows = m_model.layout()->children(EntryTree::root);
        return {rows.begin(), rows.end()};
    }
    std::vector<NodeId> nodes;
    for (const QItemSelectionRange& range : selection()) {
        if (range.left() != 0)
            continue;
        const std::span<const NodeId> rows =
            m_model.layout()
                ->children(ArchiveModel::nodeAt(range.parent()))
                .subspan(static_cast<size_t>(range.top()), static_cast<size_t>(range.height()));
        nodes.insert(nodes.end(), rows.begin(), rows.end());
    }
    return nodes;
}

void EntrySelection::includeRowsToCome() {
    m_includesRowsToCome = m_model.canFetchMore({});
    emit settled();
}

/// Qt would carry the selection through a sort cell by cell, which takes a second for a large folder.
/// Nobody is told of the empty selection: arranged() follows every change of layout, and puts it back.
void EntrySelection::parkIfLarge() {
    constexpr size_t mostCarriedRows = 500;
    std::vector<NodeId> selected = m_includesRowsToCome ? std::vector<NodeId>() : nodes();
    if (m_includesRowsToCome || selected.size() > mostCarriedRows) {
        m_parked = std::move(selected);
        const QSignalBlocker quietly(this);
        clearSelection();
    }
}

void EntrySelection::restoreParked() {
    if (m_includesRowsToCome) {
        select({m_model.index(0, 0, {}), m_model.index(m_model.rowCount({}) - 1, columnCount - 1, {})},
               Select);
        includeRowsToCome();
    } else if (!m_parked.empty()) {
        selectNodes(std::exchange(m_parked, {}));
    }
    emit settled();
}

void EntrySelection::selectNodes(std::vector<NodeId> nodes) {
    const RowLayout& layout = *m_model.layout();
    std::erase_if(nodes, [&](NodeId node) { return !m_model.indexOf(node).isValid(); });
    std::ranges::sort(nodes, {},
                      [&](NodeId node) { return std::pair(layout.parent(node), layout.row(node)); });
    QItemSelection ranges;
    for (size_t first = 0, last = 0; last < nodes.size(); ++last) {
        const bool goesOn = last + 1 < nodes.size() &&
                            layout.parent(nodes[last + 1]) == layout.parent(nodes[last]) &&
                            layout.row(nodes[last + 1]) <= layout.row(nodes[last]) + 1;
        if (goesOn)
            continue;
        ranges.append(QItemSelectionRange(m_model.indexOf(nodes[first]),
                                          m_model.indexOf(nodes[last], columnCount - 1)));
        first = last + 1;
    }
    select(ranges, ClearAndSelect);
}

Selection EntrySelection::entries() const {
    const RowLayout* const layout = m_model.layout().get();
    if (layout == nullptr)
        return {nullptr, {}};
    std::vector<NodeId> roots = nodes();
    if (roots.size() < 2)
        return {layout->browsed().sharedTree(), std::move(roots)};
    const EntryTree& tree = layout->tree();
    std::vector<bool> chosen(tree.size());
    std::erase_if(roots, [&](NodeId node) {
        const bool repeated = chosen[node];
        chosen[node] = true;
        return repeated;
    });
    // Decided once for each folder, not for each of its files.
    enum class Folder : u8 { Undecided, Free, WithinChosen };
    std::vector<Folder> folders(layout->browsed().folderCount());
    std::erase_if(roots, [&](NodeId node) {
        Folder& folder = folders[layout->browsed().folderNumber(tree.node(node).parent)];
        if (folder == Folder::Undecided) {
            do
                node = tree.node(node).parent;
            while (node != EntryTree::root && !chosen[node]);
            folder = node == EntryTree::root ? Folder::Free : Folder::WithinChosen;
        }
        return folder == Folder::WithinChosen;
    });
    return {layout->browsed().sharedTree(), std::move(roots)};
}

} // namespace rarebit::ui
