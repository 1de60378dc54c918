#include "ui/window/welcome_page.h"

#include "core/base/storage.h"
#include "ui/common/icons.h"
#include "ui/common/settings.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QDir>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>

namespace rarebit::ui {

WelcomePage::WelcomePage() : m_recentTitle(makeLabel(Tr::tr("Recent archives"))), m_recent(new QListWidget) {
    setObjectName("welcomePage");
    QLabel* invitation = makeHeading(Tr::tr("Drop a RAR archive here"));
    invitation->setAlignment(Qt::AlignCenter);
    auto* open = new QPushButton(ownIcon("open"), Tr::tr("&Open…"));
    open->setObjectName("welcomeOpen");
    open->setMinimumSize(open->sizeHint() + QSize(36, 8));
    connect(open, &QPushButton::clicked, this, &WelcomePage::openRequested);
    setFocusProxy(open);

    subdue(m_recentTitle);
    m_recent->setObjectName("recentArchives");
    m_recent->setAccessibleName(m_recentTitle->text());
    m_recent->setFixedWidth(52 * fontMetrics().horizontalAdvance('0'));
    m_recent->setIconSize({20, 20});
    m_recent->setTextElideMode(Qt::ElideMiddle);
    m_recent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(m_recent, &QListWidget::itemActivated, this, [this](const QListWidgetItem* item) {
        emit recentChosen(item->data(Qt::UserRole).toByteArray().toStdString());
    });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(24, 24, 24, 24);
    layout->setSpacing(8);
    layout->addSpacing(0);
    layout->addWidget(makeIconLabel(applicationIcon(), 88), 0, Qt::AlignHCenter);
    layout->addWidget(invitation);
    layout->addWidget(open, 0, Qt::AlignHCenter);
    layout->addSpacing(10);
    layout->addWidget(m_recentTitle, 0, Qt::AlignHCenter);
    layout->addWidget(m_recent, 10, Qt::AlignHCenter);
    layout->addStretch(1);
}

void WelcomePage::showEvent(QShowEvent* /*event*/) {
    m_recent->clear();
    Paths paths = settings::recentArchives.get();
    paths.resize(std::min<size_t>(paths.size(), 6));
    const std::string home = QDir::homePath().toStdString();
    for (const std::string& path : paths) {
        const std::string folder =
            parentOf(path.starts_with(home + '/') ? '~' + path.substr(home.size()) : path);
        auto* item = new QListWidgetItem(ownIcon("file-archive"),
                                         shown(fileNameOf(path)) + "  —  " + shown(folder), m_recent);
        item->setData(Qt::UserRole, QByteArray::fromStdString(path));
        item->setToolTip(plainToolTip(shown(path)));
        item->setSizeHint({0, fontMetrics().height() + 10});
    }
    m_recent->setMaximumHeight(m_recent->count() * (fontMetrics().height() + 10) +
                               2 * m_recent->frameWidth());
    m_recent->setVisible(m_recent->count() > 0);
    m_recentTitle->setVisible(m_recent->count() > 0);
    resizeEvent(nullptr);
}

/// Centred by the window's height, not by our own, so that a banner does not move the list.
void WelcomePage::resizeEvent(QResizeEvent* /*event*/) {
    constexpr int barsAndBanner = 150;
    QSpacerItem& space = *layout()->itemAt(0)->spacerItem();
    const int contents = layout()->sizeHint().height() - space.sizeHint().height();
    space.changeSize(0, std::max(0, (window()->height() - barsAndBanner - contents) / 2),
                     QSizePolicy::Minimum, QSizePolicy::Maximum);
    layout()->invalidate();
}

void WelcomePage::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setOpacity(0.5);
    painter.setPen(QPen(palette().placeholderText(), 1.5, Qt::DashLine));
    painter.drawRoundedRect(rect().adjusted(12, 12, -12, -12), 10, 10);
}

} // namespace rarebit::ui
