#include "ui/browser/path_bar.h"

#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QMenu>

#include <ranges>

namespace rarebit::ui {

namespace {
constexpr int chevronSide = 12;
constexpr int crumbPadding = 16;
} // namespace

PathBar::PathBar() {
    setObjectName("pathBar");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void PathBar::setCrumbs(std::vector<Crumb> crumbs) {
    if (std::exchange(m_crumbs, std::move(crumbs)) != m_crumbs)
        layOutCrumbs();
}

void PathBar::resizeEvent(QResizeEvent* /*event*/) {
    layOutCrumbs();
}

QWidget* PathBar::makeCrumbButton(const Crumb& crumb, bool isLast, int mostWidth) {
    auto* button = new QToolButton(this);
    QFont face = font();
    face.setBold(isLast);
    button->setFont(face);
    const QString text =
        button->fontMetrics().elidedText(crumb.name, Qt::ElideMiddle, mostWidth - crumbPadding);
    button->setText(withoutMnemonics(text));
    button->setToolTip(text == crumb.name ? QString() : plainToolTip(crumb.name));
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::NoFocus);
    button->resize(button->fontMetrics().horizontalAdvance(text) + crumbPadding, height());
    if (crumb.folder)
        connect(button, &QToolButton::clicked, this, [this, folder = *crumb.folder] { emit chosen(folder); });
    return button;
}

/// For the first `count` crumbs.
QWidget* PathBar::makeOverflowButton(size_t count) {
    QWidget* const button = makeCrumbButton({"…", std::nullopt}, false, width());
    connect(static_cast<QToolButton*>(button), &QToolButton::clicked, this, [this, button, count] {
        auto* menu = new QMenu(window());
        menu->setAttribute(Qt::WA_DeleteOnClose);
        for (const Crumb& crumb : std::span(m_crumbs).first(count))
            menu->addAction(withoutMnemonics(fontMetrics().elidedText(crumb.name, Qt::ElideMiddle, 400)),
                            button,
                            [this, folder = crumb.folder.value_or(EntryTree::root)] { emit chosen(folder); });
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    return button;
}

void PathBar::layOutCrumbs() {
    for (QWidget* old : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        old->hide();
        old->deleteLater(); // It may be the one that was clicked.
    }
    // From the last backwards, for as long as there is room.
    std::vector<QWidget*> buttons;
    const int overflowWidth = fontMetrics().horizontalAdvance("…") + crumbPadding + chevronSide;
    int room = width();
    for (size_t count = m_crumbs.size(); count > 0; --count) {
        const bool isLast = count == m_crumbs.size();
        const int mostWidth = room - (count > 1 ? overflowWidth : 0);
        if (!isLast && mostWidth < std::min(fontMetrics().horizontalAdvance(m_crumbs[count - 1].name), 100) +
                                       crumbPadding) {
            buttons.push_back(makeOverflowButton(count));
            break;
        }
        buttons.push_back(makeCrumbButton(m_crumbs[count - 1], isLast, mostWidth));
        room -= buttons.back()->width() + chevronSide;
    }
    int left = 0;
    for (auto* const button : std::views::reverse(buttons)) {
        if (left > 0) {
            QLabel* const chevron = makeIconLabel(ownIcon("next"), chevronSide);
            chevron->setParent(this);
            chevron->move(left - chevronSide, (height() - chevronSide) / 2);
            chevron->show();
        }
        button->move(left, 0);
        button->show();
        left += button->width() + chevronSide;
    }
}

} // namespace rarebit::ui
