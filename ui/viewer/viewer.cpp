#include "ui/viewer/viewer.h"

#include "core/text/text_encoding.h"
#include "ui/common/choice_menu.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/preview/preview_view.h"
#include "ui/viewer/find_bar.h"
#include "ui/viewer/viewer_bar.h"

#include <QHoverEvent>

namespace rarebit::ui {
namespace {

/// Going back beyond what is kept starts a solid run again. That must begin several pages before it is
/// needed.
constexpr int filesKeptAround = 12;

bool isWorthPreparing(const EntryTree& tree, NodeId node) {
    return !tree.entry(node)->isSymbolicLink() && tree.entry(node)->size <= largestPictureFile;
}

} // namespace

Viewer::Viewer(const ArchiveModel& model, PreviewLoader& loader, QAction* find, QMenu* openWith)
    : m_model(model),
      m_loader(loader),
      m_bar(new ViewerBar(find, openWith)),
      m_preview(new PreviewView),
      m_find(new FindBar(m_preview->text())) {
    setObjectName("viewer");
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::ClickFocus);
    m_preview->fillWindow();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_bar);
    layout->addWidget(m_preview, 1);
    layout->addWidget(m_find);
    addActions(m_bar->commands());
    connectCommands();

    m_refining.setSingleShot(true);
    m_refining.setInterval(100);
    connect(&m_refining, &QTimer::timeout, this, [this] {
        if (isShowing() && m_preview->image().isVisible() &&
            m_request.bound != m_preview->image().wantedBound())
            request();
    });
    connect(&m_preview->image(), &ImageView::zoomChanged, this, [this] {
        m_bar->showScale(m_preview->image().scale());
        m_refining.start();
    });
    connect(&m_loader, &PreviewLoader::loaded, this, &Viewer::present);
    connect(&m_order, &ReadingOrder::changed, this, &Viewer::followOrder);
    connect(&model, &ArchiveModel::renumbering, this, [this](const std::vector<NodeId>& newNumbers) {
        if (m_node)
            m_node = renumbered(*m_node, newNumbers);
        if (m_node == EntryTree::root)
            m_bar->leave->trigger();
    });
    connect(&model, &ArchiveModel::arranged, this, &Viewer::followModel);
}

void Viewer::connectCommands() {
    const auto on = [this](QAction* action, auto slot) { connect(action, &QAction::triggered, this, slot); };
    ImageView* const image = &m_preview->image();
    on(m_bar->previous, [this] { step(-1); });
    on(m_bar->next, [this] { step(1); });
    on(m_bar->zoomIn, [image] { image->zoomBy(1); });
    on(m_bar->zoomOut, [image] { image->zoomBy(-1); });
    on(m_bar->fitWhole, [image] { image->setZoom({Zoom::Fit::Whole}); });
    on(m_bar->fitWidth, [image] { image->setZoom({Zoom::Fit::Width}); });
    on(m_bar->actualSize, [image] { image->setZoom({Zoom::Fit::None, 1}); });
    on(m_bar->wrap, [this](bool wraps) { m_preview->text().setWrapping(wraps); });
    on(m_bar->findNext, [this] { m_find->findNext(1); });
    on(m_bar->findPrevious, [this] { m_find->findNext(-1); });
    connect(m_bar->encodingMenu, &QMenu::aboutToShow, this, &Viewer::fillEncodings);
    connect(m_bar, &ViewerBar::partChosen, this, &Viewer::showPart);
    connect(m_find, &FindBar::partRequested, this, &Viewer::showPart, Qt::QueuedConnection);
    connect(m_preview, &PreviewView::pushedBeyond, this, &Viewer::pushBeyond);
    connect(image, &ImageView::doubleClicked, m_bar->fullScreen, &QAction::trigger);
    connect(m_preview, &PreviewView::bytesRequested, this, [this] {
        m_request.asBytes = true;
        showPart(0);
    });
}

void Viewer::fillEncodings() {
    Choices choices = codePageChoices({});
    for (const char* wide : {utf16Big, utf16Little})
        choices.insert(2, {coreText("Unicode") + " (" + wide + ')', wide});
    m_bar->encodingMenu->clear();
    fillChoices(*m_bar->encodingMenu, choices, QString::fromStdString(m_request.encoding),
                [this](const QString& name) {
                    m_request.encoding = name.toStdString();
                    showPart(m_request.part);
                });
}

void Viewer::open(NodeId node) {
    m_node = node;
    m_direction = 1;
    m_preview->showMessage({});
    m_bar->showToolsFor({}, 1);
    m_order.follow(*m_model.layout());
    if (const std::shared_ptr<const HitList>& hits = m_model.layout()->filter().hits)
        m_find->setQuery(hits->query);
    setFocus();
    if (tree().node(node).folder)
        showTitle();
    else
        showFile(node);
}

void Viewer::shut() {
    if (std::exchange(m_requestedArchive, nullptr))
        m_loader.idle();
    m_node.reset();
    m_presented.clear();
    m_order.clear();
    m_find->hide();
    m_find->setPlace({});
    m_preview->showMessage({});
}

bool Viewer::showsText() const {
    return isOpen() && m_preview->currentWidget() == &m_preview->text();
}

void Viewer::startFinding() {
    if (showsText())
        m_find->focusField();
}

/// The archive may have been read anew. What is shown stays as it is, unless the file has changed.
void Viewer::followModel() {
    if (!m_node)
        return;
    m_order.follow(*m_model.layout());
    if (!m_requestedArchive || m_requestedArchive == tree().sharedArchive())
        return;
    m_request.entry = tree().node(*m_node).entry;
    if (m_presented != identityOf(tree().archive(), m_request.entry))
        m_presented.clear();
    request();
}

void Viewer::followOrder() {
    if (!m_node)
        return;
    showTitle();
    if (!tree().node(*m_node).folder) {
        if (m_requestedArchive)
            request();
    } else if (const std::optional<NodeId> first = m_order.firstWithin(*m_node)) {
        showFile(*first);
    } else {
        m_preview->showMessage(Tr::tr("There is no file to show."));
    }
}

void Viewer::step(int direction) {
    m_direction = direction;
    if (const std::optional<NodeId> node = m_node ? m_order.after(*m_node, direction) : std::nullopt)
        showFile(*node);
}

/// Pictures are pages, and turn. Other files only go on to their next part.
void Viewer::pushBeyond(int direction) {
    if (m_preview->image().isVisible())
        step(direction);
    else if (isShowing() && (direction > 0 ? m_hasMoreParts : m_request.part > 0))
        showPart(direction > 0 ? m_request.part + 1 : m_request.part - 1);
}

void Viewer::showTitle() {
    const NodeId node = m_node.value_or(EntryTree::root);
    m_bar->showTitle(shown(tree().path(node)), m_order.placeOf(node), m_order.files().size());
}

void Viewer::showFile(NodeId node) {
    m_node = node;
    m_presented.clear();
    showTitle();
    emit moved(node);
    if (tree().entry(node)->isSymbolicLink()) {
        m_requestedArchive.reset();
        m_loader.idle();
        m_preview->showMessage(shown(tree().archive().linkTarget(tree().node(node).entry)), ownIcon("link"));
        m_bar->showToolsFor({}, 1);
        m_find->hide();
        setFocus();
        return;
    }
    m_request = requestFor(node);
    m_preview->awaitPreview();
    request();
}

void Viewer::showPart(u64 part) {
    if (!m_requestedArchive)
        return;
    m_request.part = part;
    m_request.hit = {};
    m_presented.clear();
    m_preview->awaitPreview();
    request();
}

PreviewRequest Viewer::requestFor(NodeId node) const {
    PreviewRequest request{.entry = tree().node(node).entry,
                           .bound = m_preview->image().fittedBound(),
                           .motion = Motion::Animated};
    // The offset of a hit within an inner archive is no place in this entry.
    if (const TextHit* const hit = m_model.layout()->hitOf(node); hit != nullptr && hit->innerPath.empty()) {
        const Entry& entry = *tree().entry(node);
        request.part =
            std::min(hit->offset / partSize, partCountOf(entry.sizeKnown ? entry.size : ~u64{0}) - 1);
        request.hit = {hit->offset, hit->size};
        request.hitEncoding = hit->encoding;
    }
    return request;
}

void Viewer::request() {
    if (isShowing() && m_preview->image().isVisible())
        m_request.bound = m_preview->image().wantedBound();
    PreviewLoader::Wishes wishes{{m_request}};
    const auto neighbour = [this](int steps) {
        const std::optional<NodeId> node = m_order.after(m_node.value_or(EntryTree::root), steps);
        return node && isWorthPreparing(tree(), *node) ? node : std::nullopt;
    };
    for (const int steps : {m_direction, -m_direction, 2 * m_direction}) {
        if (const std::optional<NodeId> node = neighbour(steps))
            wishes.previews.push_back(requestFor(*node));
    }
    for (int steps = 3; tree().archive().info().flags.solid && steps <= filesKeptAround; ++steps) {
        if (const std::optional<NodeId> node = neighbour(steps * m_direction);
            node && isPictureName(tree().name(*node)))
            wishes.files.push_back(tree().node(*node).entry);
    }
    m_requestedArchive = tree().sharedArchive();
    m_loader.request(m_requestedArchive, std::move(wishes));
}

void Viewer::present(const Preview& preview) {
    if (!m_requestedArchive)
        return;
    const Archive& archive = *m_requestedArchive;
    if (isShowing()) {
        if (preview.kind == Preview::Kind::Image)
            m_preview->image().refinePicture(preview.picture);
        return;
    }
    const bool failed = preview.error || preview.kind == Preview::Kind::FailedImage;
    m_presented = failed ? QString() : identityOf(archive, m_request.entry);
    const bool takesFocus = !m_find->isAncestorOf(focusWidget()) && !m_bar->isAncestorOf(focusWidget());
    if (m_preview->image().zoom().fit == Zoom::Fit::None)
        m_preview->image().setZoom({});
    m_preview->showPreview(preview, archive.path(m_request.entry));

    const Entry& entry = archive.entry(m_request.entry);
    const bool hasParts = preview.kind == Preview::Kind::Text || preview.kind == Preview::Kind::Bytes;
    m_hasMoreParts = hasParts && !preview.reachesEnd;
    const u64 partCount = m_hasMoreParts && entry.sizeKnown ? partCountOf(entry.size)
                                                            : m_request.part + (m_hasMoreParts ? 2 : 1);
    m_bar->showToolsFor(preview, partCount);
    m_bar->showScale(m_preview->image().scale());
    m_bar->wrap->setChecked(!preview.isArt);
    if (preview.kind == Preview::Kind::Text)
        m_find->setPlace({m_requestedArchive, m_request.entry, m_request.part, partCount == 1,
                          preview.encoding == "ASCII" ? std::string() : preview.encoding.toStdString()});
    else
        m_find->hide();
    if (takesFocus || focusWidget() == nullptr || !focusWidget()->isVisible())
        (m_preview->focusTarget() != nullptr ? m_preview->focusTarget() : this)->setFocus();
    m_refining.start();
    emit presented();
}

void Viewer::setFullScreen(bool full) {
    m_bar->fullScreen->setChecked(full);
    m_preview->image().viewport()->setAutoFillBackground(full);
    if (full)
        layout()->removeWidget(m_bar);
    else
        static_cast<QVBoxLayout*>(layout())->insertWidget(0, m_bar);
    m_bar->setVisible(!full);
    m_bar->raise();
}

bool Viewer::event(QEvent* event) {
    if (event->type() == QEvent::HoverMove && m_bar->fullScreen->isChecked()) {
        m_bar->setGeometry(0, 0, width(), m_bar->sizeHint().height());
        m_bar->setVisible(static_cast<QHoverEvent*>(event)->position().y() < 3 * m_bar->height());
    }
    return QWidget::event(event);
}

/// What the view in front has left over.
void Viewer::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const std::span<const NodeId> files = m_order.files();
    if (key == Qt::Key_Left || key == Qt::Key_PageUp)
        step(-1);
    else if (key == Qt::Key_Right || key == Qt::Key_PageDown || key == Qt::Key_Space)
        step(1);
    else if ((key == Qt::Key_Home || key == Qt::Key_End) && !files.empty())
        showFile(key == Qt::Key_Home ? files.front() : files.back());
    else
        event->ignore();
}

void Viewer::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::BackButton || event->button() == Qt::ForwardButton)
        step(event->button() == Qt::BackButton ? -1 : 1);
}

} // namespace rarebit::ui
