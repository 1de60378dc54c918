#include "ui/viewer/viewer_bar.h"

#include "ui/common/make_action.h"
#include "ui/common/text.h"
#include "ui/preview/preview_view.h"

#include <QMenu>
#include <QPushButton>
#include <QSpinBox>

namespace rarebit::ui {
namespace {

QPushButton* makeMenuButton(QMenu* menu, const char* objectName, const QString& name) {
    auto* button = new QPushButton;
    button->setObjectName(objectName);
    button->setAccessibleName(name);
    button->setToolTip(name);
    button->setText(name);
    button->setMenu(menu);
    button->setFlat(true);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QWidget* makeToolGroup(std::initializer_list<QWidget*> tools) {
    auto* group = new QWidget;
    auto* layout = new QHBoxLayout(group);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    for (QWidget* tool : tools)
        layout->addWidget(tool);
    return group;
}

} // namespace

ViewerBar::ViewerBar(QAction* find, QMenu* openWith)
    : leave(makeAction(*this, "leaveViewer", Tr::tr("Close the Viewer"),
                       {Qt::Key_Escape, Qt::ALT | Qt::Key_Left, Qt::Key_Backspace}, "back")),
      previous(makeAction(*this, "previousFile", Tr::tr("Previous File"), {Qt::CTRL | Qt::Key_PageUp},
                          "previous")),
      next(makeAction(*this, "nextFile", Tr::tr("Next File"), {Qt::CTRL | Qt::Key_PageDown}, "next")),
      zoomIn(makeAction(*this, "zoomIn", Tr::tr("Zoom In"),
                        {Qt::Key_Plus, Qt::Key_Equal, Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
                        "zoom-in")),
      zoomOut(makeAction(*this, "zoomOut", Tr::tr("Zoom Out"), {Qt::Key_Minus, Qt::CTRL | Qt::Key_Minus},
                         "zoom-out")),
      fitWhole(makeAction(*this, "fitWhole", Tr::tr("Fit the Window"), {Qt::Key_0, Qt::CTRL | Qt::Key_0})),
      fitWidth(makeAction(*this, "fitWidth", Tr::tr("Fit the Width"), {Qt::Key_W})),
      actualSize(makeAction(*this, "actualSize", Tr::tr("Actual Size"), {Qt::Key_1})),
      wrap(makeAction(*this, "wrap", Tr::tr("Wrap Lines"), {Qt::Key_F10}, "wrap")),
      findNext(makeAction(*this, "findNextInFile", Tr::tr("Find Next"), {Qt::Key_F3, Qt::CTRL | Qt::Key_G})),
      findPrevious(makeAction(*this, "findPreviousInFile", Tr::tr("Find Previous"),
                              {Qt::SHIFT | Qt::Key_F3, Qt::CTRL | Qt::SHIFT | Qt::Key_G})),
      fullScreen(
          makeAction(*this, "fullScreen", Tr::tr("Full Screen"), {Qt::Key_F11, Qt::Key_F}, "full-screen")),
      encodingMenu(new QMenu(this)),
      m_caption(makeLabel({}, "viewerCaption")),
      m_place(makeLabel({}, "viewerPlace")),
      m_scale(makeMenuButton(new QMenu(this), "scale", Tr::tr("Zoom"))),
      m_encoding(makeMenuButton(encodingMenu, "textEncoding", Tr::tr("Encoding"))),
      m_part(new QSpinBox),
      m_pictureTools(makeToolGroup({makeToolButton(zoomOut), m_scale, makeToolButton(zoomIn)})),
      m_textTools(makeToolGroup({m_encoding, makeToolButton(wrap), makeToolButton(find)})) {
    setAutoFillBackground(true);
    encodingMenu->setObjectName("textEncodingMenu");
    for (QAction* action : {previous, next, zoomIn, zoomOut, findNext, findPrevious})
        action->setAutoRepeat(true);
    wrap->setCheckable(true);
    fullScreen->setCheckable(true);
    m_scale->menu()->addActions({fitWhole, fitWidth, actualSize});
    m_part->setObjectName("part");
    m_part->setAccessibleName(Tr::tr("Part of the file"));
    m_part->setToolTip(m_part->accessibleName());
    m_part->setKeyboardTracking(false);
    connect(m_part, &QSpinBox::valueChanged, this,
            [this](int part) { emit partChosen(static_cast<u64>(part) - 1); });
    QFont bold = font();
    bold.setBold(true);
    m_title->setFont(bold);
    subdue(m_caption);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(8);
    layout->addWidget(makeToolButton(leave));
    layout->addWidget(m_title, 1);
    // Paging comes last, so that its buttons stay under the pointer whatever tools the next file has.
    for (QWidget* tool : std::initializer_list<QWidget*>{
             m_caption, m_part, m_pictureTools, m_textTools,
             makeMenuButton(openWith, "openWithButton", buttonTextOf(openWith->title())), m_place,
             makeToolGroup({makeToolButton(previous), makeToolButton(next), makeToolButton(fullScreen)})})
        layout->addWidget(tool);
    showToolsFor({}, 1);
}

QList<QAction*> ViewerBar::commands() const {
    return {leave,    previous, next,       fullScreen, zoomIn,   zoomOut,
            fitWhole, fitWidth, actualSize, wrap,       findNext, findPrevious};
}

void ViewerBar::showTitle(const QString& name, int place, size_t count) {
    m_title->setText(name);
    m_place->setText(place < 0 ? QString()
                               : countText(static_cast<u64>(place) + 1) + " / " + countText(count));
    previous->setEnabled(place > 0);
    next->setEnabled(place >= 0 && std::cmp_less(place + 1, count));
}

void ViewerBar::showToolsFor(const Preview& preview, u64 partCount) {
    const bool isPicture = preview.kind == Preview::Kind::Image;
    const bool isText = preview.kind == Preview::Kind::Text;
    m_pictureTools->setVisible(isPicture);
    m_textTools->setVisible(isText);
    for (QAction* action : {zoomIn, zoomOut, fitWhole, fitWidth, actualSize})
        action->setEnabled(isPicture);
    for (QAction* action : {wrap, findNext, findPrevious})
        action->setEnabled(isText);
    m_caption->setText(isText ? QString() : captionOf(preview));
    m_encoding->setText(preview.encoding);
    const QSignalBlocker quietly(m_part);
    m_part->setVisible(partCount > 1);
    m_part->setRange(1, static_cast<int>(std::min<u64>(partCount, std::numeric_limits<int>::max())));
    m_part->setPrefix(Tr::tr("Part") + ' ');
    m_part->setSuffix(" / " + countText(partCount));
    m_part->setValue(static_cast<int>(preview.shown.start / partSize) + 1);
}

/// The name matters more than the picture's size.
void ViewerBar::resizeEvent(QResizeEvent* /*event*/) {
    m_caption->setVisible(width() > 100 * fontMetrics().horizontalAdvance('0'));
}

void ViewerBar::showScale(double scale) {
    m_scale->setText(Tr::tr("%1%", "percentage").arg(countText(static_cast<u64>(qRound(scale * 100)))));
}

} // namespace rarebit::ui
