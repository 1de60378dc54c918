#include "ui/window/banner.h"

#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace rarebit::ui {

namespace {
constexpr int bannerIconSide = 20;
constexpr int bannerMargin = 10;
} // namespace

Banner::Banner(const char* objectName) : m_text(makeParagraph({}, "message")), m_buttons(new QHBoxLayout) {
    setObjectName(objectName);
    auto* close = new QToolButton;
    close->setObjectName("dismiss");
    close->setIcon(ownIcon("close"));
    close->setText(Tr::tr("Dismiss"));
    close->setToolTip(close->text());
    close->setAutoRaise(true);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(2 * bannerMargin + bannerIconSide, 7, 6, 6);
    layout->addWidget(m_text, 1);
    layout->addLayout(m_buttons);
    layout->addWidget(close);
    hide();
}

void Banner::showMessage(Tone tone, const QString& text) {
    m_tone = tone;
    m_text->setText(breakable(text));
    setAccessibleName(text);
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setParent(nullptr);
        button->deleteLater();
    }
    show();
    update();
}

QWidget* Banner::addButton(const QString& text, const char* objectName, const std::function<void()>& action) {
    auto* button = new QPushButton(text);
    button->setObjectName(objectName);
    connect(button, &QPushButton::clicked, this, action);
    m_buttons->addWidget(button);
    return button;
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
    const auto tone = static_cast<size_t>(m_tone);
    // A tint rather than a colour, so that the palette's text stays readable in light and dark.
    QColor tint(std::array<QRgb, 3>{0x3F83C9, 0x2E9E5B, 0xF0A81E}.at(tone));
    QPainter painter(this);
    tint.setAlpha(48);
    painter.fillRect(rect(), tint);
    tint.setAlpha(140);
    painter.fillRect(0, 0, width(), 1, tint);
    ownIcon(std::array{"properties", "good", "warning"}.at(tone))
        .paint(&painter, {bannerMargin, 0, bannerIconSide, height()});
}

} // namespace rarebit::ui
