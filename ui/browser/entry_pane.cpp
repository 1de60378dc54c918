#include "ui/browser/entry_pane.h"

#include "ui/browser/column_header.h"
#include "ui/browser/path_bar.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QRegularExpression>

namespace rarebit::ui {

EntryPane::EntryPane(ArchiveModel& model, const BrowseActions& actions)
    : m_model(model), m_actions(actions), m_pathBar(new PathBar) {
    m_gestures->setParent(this);
    m_views->addWidget(m_tree);
    m_views->addWidget(m_grid);
    m_views->addAction(actions.view);
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(4, 2, 2, 2);
    bar->setSpacing(1);
    bar->addWidget(makeToolButton(actions.back));
    bar->addWidget(makeToolButton(actions.up));
    bar->addWidget(m_pathBar, 1);
    bar->addWidget(makeToolButton(actions.allFiles));
    bar->addSpacing(8);
    bar->addWidget(makeToolButton(actions.asList));
    bar->addWidget(makeToolButton(actions.asThumbnails));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(bar);
    layout->addWidget(m_views, 1);

    connectActions();
    connect(&model, &QAbstractItemModel::modelAboutToBeReset, this, [this] {
        if (m_nodeToReveal == EntryTree::root && m_keepsCurrent && m_selection->hasSelection())
            m_nodeToReveal = m_selection->currentNode().value_or(EntryTree::root);
    });
    connect(&model, &ArchiveModel::renumbering, this, [this](const std::vector<NodeId>& newNumbers) {
        m_trail.renumber(newNumbers);
        m_nodeToReveal = renumbered(m_nodeToReveal, newNumbers);
    });
    connect(&model, &ArchiveModel::arranged, this, &EntryPane::followModel);
    connect(m_selection, &EntrySelection::settled, this, &EntryPane::updateState);
    connect(m_pathBar, &PathBar::chosen, this, &EntryPane::enter);
    connect(m_gestures, &EntryGestures::historyRequested, this, &EntryPane::goThroughHistory);
    updateState();
}

void EntryPane::connectActions() {
    const auto on = [this](QAction* action, auto slot) { connect(action, &QAction::triggered, this, slot); };
    on(m_actions.back, [this] { goThroughHistory(-1); });
    on(m_actions.forward, [this] { goThroughHistory(1); });
    on(m_actions.up, &EntryPane::goUp);
    on(m_actions.showInFolder, [this] {
        if (const std::optional<NodeId> node = m_selection->currentNode()) {
            enter(m_model.layout()->tree().node(*node).parent);
            m_nodeToReveal = *node;
        }
    });
    on(m_actions.expandAll, [this] {
        if (!m_tree->expandFolders())
            emit expandedOnlyPart();
    });
    on(m_actions.collapseAll, [this] { m_tree->collapseFolders(); });
    connect(m_actions.asThumbnails, &QAction::toggled, this, &EntryPane::switchView);
    connect(m_actions.allFiles, &QAction::toggled, this, &EntryPane::showAllFiles);
}

QAbstractItemView& EntryPane::view() const {
    return *static_cast<QAbstractItemView*>(m_views->currentWidget());
}

NodeId EntryPane::folder() const {
    return m_model.layout() && !m_model.layout()->isFlat() ? m_trail.folder() : EntryTree::root;
}

void EntryPane::start(const QString& archiveName) {
    // Also while it is still being downloaded.
    static const QRegularExpression comicName(R"(\.cbr(\.\w+)?$)", QRegularExpression::CaseInsensitiveOption);
    const bool isComic = comicName.match(archiveName).hasMatch();
    m_archiveName = archiveName;
    m_actions.allFiles->setChecked(isComic);
    (isComic ? m_actions.asThumbnails : m_actions.asList)->setChecked(true);
    if (isComic)
        m_tree->sortByColumn(static_cast<int>(Column::Folder), Qt::AscendingOrder);
    updateState();
}

void EntryPane::setSearchRunning(bool running) {
    m_searchRunning = running;
    updateState();
}

void EntryPane::followModel() {
    for (QAbstractItemView* each : std::initializer_list<QAbstractItemView*>{m_tree, m_grid}) {
        if (const QModelIndex root = m_model.indexOf(folder()); each->rootIndex() != root)
            each->setRootIndex(root);
    }
    const NodeId node = std::exchange(m_nodeToReveal, EntryTree::root);
    m_keepsCurrent = true;
    // A search begins without a selection, so that its count is what the user sees.
    if (node != EntryTree::root && !m_model.layout()->filter().isSearch())
        reveal(node);
    updateState();
}

void EntryPane::leaveFlatList() {
    m_keepsCurrent = !m_model.filter().isFlat();
    m_actions.allFiles->setChecked(false);
    emit searchLeft();
}

void EntryPane::enter(NodeId folder) {
    const NodeId from = this->folder();
    m_trail.enter(folder);
    leaveFlatList();
    showFolder(from);
}

/// A flat list is one step after the folder from which it was asked for.
void EntryPane::goThroughHistory(int direction) {
    const NodeId from = folder();
    if (!m_model.filter().isFlat())
        m_trail.go(direction);
    else if (direction < 0)
        leaveFlatList();
    showFolder(from);
}

void EntryPane::goUp() {
    if (m_model.filter().isFlat())
        goThroughHistory(-1);
    else if (folder() != EntryTree::root)
        enter(m_model.layout()->tree().node(folder()).parent);
}

void EntryPane::showFolder(NodeId from) {
    if (from == folder())
        return;
    m_selection->clear();
    followModel();
    const BrowsedTree& browsed = m_model.layout()->browsed();
    if (browsed.isWithin(from, folder())) {
        // The way back down.
        while (browsed.tree().node(from).parent != folder())
            from = browsed.tree().node(from).parent;
        reveal(from);
    } else {
        view().scrollToTop();
        m_selection->setCurrentIndex(m_model.index(0, 0, view().rootIndex()), QItemSelectionModel::NoUpdate);
    }
    emit moved();
}

void EntryPane::reveal(NodeId node) {
    const RowLayout& layout = *m_model.layout();
    m_model.fetchUpTo(node);
    if (!m_model.indexOf(node).isValid())
        return;
    const bool hasRowHere =
        &view() == m_tree ? layout.browsed().isWithin(node, folder()) : layout.parent(node) == folder();
    if (!hasRowHere) {
        const NodeId from = folder();
        m_trail.enter(layout.parent(node));
        showFolder(from);
    }
    const QModelIndex index = m_model.indexOf(node);
    m_selection->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    view().scrollTo(index);
}

void EntryPane::showAllFiles(bool all) {
    // By name alone, the pages of different chapters would be shuffled together.
    const int sorted = m_tree->columns().sortIndicatorSection();
    if (sorted == static_cast<int>(all ? Column::Name : Column::Folder))
        m_tree->sortByColumn(static_cast<int>(all ? Column::Folder : Column::Name),
                             m_tree->columns().sortIndicatorOrder());
    RowFilter filter = m_model.filter();
    filter.allFiles = all;
    m_model.setFilter(std::move(filter));
}

void EntryPane::switchView(bool toGrid) {
    const bool hadFocus = view().hasFocus();
    std::vector<NodeId> selected = m_selection->nodes();
    const std::optional<NodeId> current = selected.empty() ? std::nullopt : m_selection->currentNode();
    m_views->setCurrentWidget(toGrid ? static_cast<QWidget*>(m_grid) : m_tree);
    if (hadFocus)
        view().setFocus();
    if (toGrid && m_model.layout() && !m_model.layout()->isFlat()) {
        if (current)
            reveal(*current);
        else
            enterLoneFolder();
        // The grid has one level, and what it does not show must not stay selected.
        std::erase_if(selected, [this](NodeId node) { return m_model.layout()->parent(node) != folder(); });
        m_selection->selectNodes(std::move(selected));
    } else if (current) {
        view().scrollTo(m_selection->currentIndex());
    }
    updateState();
}

void EntryPane::enterLoneFolder() {
    const RowLayout& layout = *m_model.layout();
    NodeId lone = folder();
    while (layout.children(lone).size() == 1 && layout.tree().node(layout.children(lone).front()).folder)
        lone = layout.children(lone).front();
    enter(lone);
}

QString EntryPane::emptyText() const {
    const RowLayout* const layout = m_model.layout().get();
    if (layout == nullptr || !layout->tree().archive().info().complete)
        return {};
    if (layout->filter().isSearch())
        return m_searchRunning ? Tr::tr("Searching…") : Tr::tr("Nothing matches the search.");
    if (layout->tree().size() == 1)
        return Tr::tr("The archive is empty.");
    return layout->isFlat() ? Tr::tr("The archive holds only folders.") : Tr::tr("The folder is empty.");
}

void EntryPane::changeEvent(QEvent* event) {
    if (event->type() == QEvent::EnabledChange)
        updateState();
}

void EntryPane::updateState() {
    const RowLayout* const layout = isEnabled() ? m_model.layout().get() : nullptr;
    const bool isFlat = layout != nullptr && layout->isFlat();
    const bool showsTree = layout != nullptr && !isFlat;
    m_actions.back->setEnabled(isFlat || (showsTree && m_trail.canGo(-1)));
    m_actions.forward->setEnabled(showsTree && m_trail.canGo(1));
    m_actions.up->setEnabled(isFlat || (showsTree && folder() != EntryTree::root));
    m_actions.showInFolder->setEnabled(isFlat && m_selection->hasSelection());
    for (QAction* action : {m_actions.expandAll, m_actions.collapseAll})
        action->setEnabled(showsTree && &view() == m_tree && layout->browsed().folderCount() > 1);
    for (QAction* action : {m_actions.asList, m_actions.asThumbnails, m_actions.allFiles, m_actions.view})
        action->setEnabled(layout != nullptr);
    if (std::exchange(m_gestures->emptyText, emptyText()) != m_gestures->emptyText)
        view().viewport()->update();
    showPath();
}

void EntryPane::showPath() {
    const RowLayout* const layout = m_model.layout().get();
    std::vector<PathBar::Crumb> crumbs;
    if (layout != nullptr && layout->isFlat())
        crumbs.push_back(
            {layout->filter().isSearch() ? Tr::tr("Matches") : Tr::tr("All files"), std::nullopt});
    for (NodeId node = folder(); node != EntryTree::root; node = layout->tree().node(node).parent)
        crumbs.push_back({shown(layout->tree().name(node)), node});
    crumbs.push_back({m_archiveName, EntryTree::root});
    std::ranges::reverse(crumbs);
    m_pathBar->setCrumbs(std::move(crumbs));
}

} // namespace rarebit::ui
