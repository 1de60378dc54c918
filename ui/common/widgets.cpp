#include "ui/common/widgets.h"

#include "ui/common/icons.h"
#include "ui/common/text.h"

#include <QEventLoopLocker>
#include <QFontDatabase>
#include <QPainter>
#include <QPushButton>
#include <QScreen>
#include <QScrollBar>
#include <QSettings>

namespace rarebit::ui {
namespace {

/// Paints its icon afresh, so that it follows a change of palette or scale.
class IconLabel final : public QLabel {
public:
    explicit IconLabel(QIcon icon) : m_icon(std::move(icon)) {}

    void setIcon(QIcon icon) {
        m_icon = std::move(icon);
        update();
    }

private:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        m_icon.paint(&painter, rect());
    }

    QIcon m_icon;
};

} // namespace

QLabel* makeParagraph(const QString& text, const char* objectName) {
    QLabel* label = makeLabel(breakable(text), objectName);
    label->setWordWrap(true);
    return label;
}

QLabel* makeHeading(const QString& text, const char* objectName) {
    QLabel* label = makeParagraph(text, objectName);
    emphasize(label);
    return label;
}

void emphasize(QLabel* label) {
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * 1.1);
    label->setFont(font);
}

QLabel* makeIconLabel(const QIcon& icon, int size) {
    auto* label = new IconLabel(icon);
    label->setFixedSize(size, size);
    return label;
}

QToolButton* makeToolButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setIconSize({18, 18});
    button->setFocusPolicy(Qt::NoFocus);
    return button;
}

void subdue(QLabel* label) {
    label->setForegroundRole(QPalette::PlaceholderText);
}

void discard(QDialog* dialog) {
    if (dialog != nullptr) {
        dialog->hide();
        // Qt looks whether the program may end when a window is closed or a locker goes, but not on a hide.
        QObject::connect(dialog, &QObject::destroyed, [alive = std::make_shared<QEventLoopLocker>()] {});
        dialog->deleteLater();
    }
}

void makeDefault(QPushButton* button) {
    button->setDefault(true);
    button->setFocus();
}

void tellFailure(QWidget* parent, const QString& heading, const QString& explanation) {
    auto* dialog = new BasicDialog(parent, "failureDialog", "Rarebit");
    dialog->addHeader("bad", heading, explanation);
    makeDefault(dialog->addButton(QDialogButtonBox::Close, "close"));
    dialog->fitTo(60);
    dialog->open();
}

bool tellIfSettingsAreNotSaved(QWidget* parent) {
    QSettings store;
    store.sync();
    if (store.status() != QSettings::AccessError)
        return false;
    tellFailure(parent, Tr::tr("The settings could not be saved"),
                Tr::tr("%1 cannot be written, so your choices will be forgotten.").arg(store.fileName()));
    return true;
}

ElidedLabel::ElidedLabel(const char* objectName) {
    setObjectName(objectName);
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).drawText(contentsRect(), static_cast<int>(alignment()),
                            fontMetrics().elidedText(text(), Qt::ElideMiddle, contentsRect().width()));
}

QFont fixedFontLike(const QFont& font) {
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setStyleHint(QFont::Monospace);
    fixed.setPointSizeF(font.pointSizeF());
    return fixed;
}

bool isKeyOfText(const QKeyEvent& key, bool hasSelection) {
    return key.matches(QKeySequence::SelectAll) || (key.matches(QKeySequence::Copy) && hasSelection);
}

void scrollSideways(QScrollBar& bar, QKeyEvent& key) {
    const int before = bar.value();
    bar.setValue(before + (key.key() == Qt::Key_Left ? -1 : 1) * std::max(1, bar.pageStep() / 8));
    key.setAccepted(bar.value() != before || (key.isAutoRepeat() && bar.maximum() > 0));
}

FixedTextView::FixedTextView(const char* objectName, const QString& accessibleName) {
    setObjectName(objectName);
    setAccessibleName(accessibleName);
    setReadOnly(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setTabChangesFocus(true);
    setLineWrapMode(NoWrap);
    setFont(fixedFontLike(font()));
}

bool FixedTextView::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride &&
        isKeyOfText(*static_cast<QKeyEvent*>(event), textCursor().hasSelection()))
        event->accept();
    return QPlainTextEdit::event(event);
}

void FixedTextView::showText(const QString& text) {
    constexpr int longestLine = 1000;
    QString broken;
    broken.reserve(text.size());
    int column = 0;
    for (const QChar character : text) {
        column = character == '\n' ? 0 : column + 1;
        if (column > longestLine && !character.isLowSurrogate()) {
            broken += '\n';
            column = 1;
        }
        broken += character;
    }
    setPlainText(broken);
}

BasicDialog::BasicDialog(QWidget* parent, const char* objectName, const QString& title)
    : QDialog(parent), m_body(new QVBoxLayout), m_buttons(new QDialogButtonBox) {
    setObjectName(objectName);
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 16, 16, 14);
    layout->setSpacing(14);
    m_body->setSpacing(10);
    layout->addLayout(m_body, 1);
    layout->addWidget(m_buttons);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void BasicDialog::addHeader(const QString& iconName, const QString& heading, const QString& explanation) {
    auto* texts = new QVBoxLayout;
    texts->setSpacing(4);
    texts->addWidget(makeHeading(heading, "heading"));
    if (!explanation.isEmpty())
        texts->addWidget(makeParagraph(explanation, "explanation"));
    auto* header = new QHBoxLayout;
    header->setSpacing(14);
    m_icon = makeIconLabel(ownIcon(iconName), 40);
    header->addWidget(m_icon, 0, Qt::AlignTop);
    header->addLayout(texts, 1);
    m_body->addLayout(header);
}

void BasicDialog::setHeading(const QString& iconName, const QString& heading) {
    static_cast<IconLabel*>(m_icon)->setIcon(ownIcon(iconName));
    findChild<QLabel*>("heading")->setText(breakable(heading));
}

QPushButton* BasicDialog::addButton(const QString& text, QDialogButtonBox::ButtonRole role,
                                    const char* objectName) {
    QPushButton* button = m_buttons->addButton(text, role);
    button->setObjectName(objectName);
    return button;
}

QPushButton* BasicDialog::addButton(QDialogButtonBox::StandardButton which, const char* objectName) {
    QPushButton* button = m_buttons->addButton(which);
    // Without an icon theme, Qt would bring out pictures that suit neither our icons nor a dark palette.
    if (button->icon().name().isEmpty())
        button->setIcon({});
    button->setObjectName(objectName);
    return button;
}

QPushButton* BasicDialog::addChoice(const QString& text, const char* objectName,
                                    const std::function<void()>& action) {
    QPushButton* button = addButton(text, QDialogButtonBox::ActionRole, objectName);
    connect(button, &QPushButton::clicked, this, [this, action] {
        action();
        accept();
    });
    return button;
}

void BasicDialog::fitTo(int characters, int lines) {
    const QSize room = screen()->availableSize() * 0.9;
    const int width = std::min(
        std::max(characters * fontMetrics().horizontalAdvance('0'), minimumSizeHint().width()), room.width());
    const int needed =
        layout()->hasHeightForWidth() ? layout()->totalHeightForWidth(width) : sizeHint().height();
    resize(width, std::min(lines > 0 ? lines * fontMetrics().lineSpacing() : needed, room.height()));
}

} // namespace rarebit::ui
