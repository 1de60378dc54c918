#include "ui/dialogs/comment_view.h"

#include "ui/common/text.h"
#include "ui/desktop/launch.h"

#include <QHelpEvent>
#include <QRegularExpression>
#include <QSyntaxHighlighter>
#include <QToolTip>

namespace rarebit::ui {
namespace {

struct Link {
    int start;
    int length;
    QUrl url;
};

std::vector<Link> linksIn(const QString& line) {
    // It ends at box drawing, at the escape of a hidden character, and before closing punctuation.
    static const QRegularExpression address(R"(\bhttps?://[^\s<>"\\|\x{2500}-\x{259F}]*[\w/=#])",
                                            QRegularExpression::CaseInsensitiveOption |
                                                QRegularExpression::UseUnicodePropertiesOption);
    std::vector<Link> links;
    for (const QRegularExpressionMatch& match : address.globalMatch(line)) {
        // In http://bank.example@elsewhere.example the first name is only a disguise.
        const QUrl url = QUrl(match.captured()).adjusted(QUrl::RemoveUserInfo);
        if (url.isValid() && !url.host().isEmpty())
            links.push_back(
                {static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedLength()), url});
    }
    return links;
}

QUrl linkUnder(const QTextCursor& cursor) {
    for (const Link& link : linksIn(cursor.block().text())) {
        if (cursor.positionInBlock() >= link.start && cursor.positionInBlock() < link.start + link.length)
            return link.url;
    }
    return {};
}

class LinkHighlighter final : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

private:
    void highlightBlock(const QString& text) override {
        QTextCharFormat underlined;
        underlined.setFontUnderline(true);
        for (const Link& link : linksIn(text))
            setFormat(link.start, link.length, underlined);
    }
};

} // namespace

CommentView::CommentView(const char* objectName) : FixedTextView(objectName, Tr::tr("Comment")) {
    new LinkHighlighter(document());
    setMouseTracking(true);
}

QUrl CommentView::linkAt(QPoint point) const {
    const QTextCursor cursor = cursorForPosition(point);
    const int slack = fontMetrics().averageCharWidth();
    // Below the text, the nearest place is still in its last line.
    return cursorRect(cursor).adjusted(-slack, 0, slack, 0).contains(point) ? linkUnder(cursor) : QUrl();
}

void CommentView::open(const QUrl& link) {
    openWithDefaultProgram(window(), link.toEncoded(), link.toEncoded());
}

bool CommentView::viewportEvent(QEvent* event) {
    // The tooltip comes with the pointer, without the usual delay.
    return event->type() == QEvent::ToolTip || FixedTextView::viewportEvent(event);
}

void CommentView::mouseMoveEvent(QMouseEvent* event) {
    FixedTextView::mouseMoveEvent(event);
    const QUrl link = linkAt(event->pos());
    viewport()->setCursor(link.isEmpty() ? Qt::IBeamCursor : Qt::PointingHandCursor);
    QToolTip::showText(event->globalPosition().toPoint(),
                       link.isEmpty() ? QString()
                                      : "<p style='white-space:pre'>" +
                                            QString(link.toEncoded().left(120)).toHtmlEscaped(),
                       viewport());
}

void CommentView::mousePressEvent(QMouseEvent* event) {
    FixedTextView::mousePressEvent(event);
    m_pressed = event->button() == Qt::LeftButton ? linkAt(event->pos()) : QUrl();
}

void CommentView::mouseReleaseEvent(QMouseEvent* event) {
    FixedTextView::mouseReleaseEvent(event);
    if (const QUrl link = std::exchange(m_pressed, {}); !link.isEmpty() && !textCursor().hasSelection())
        open(link);
}

void CommentView::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    // At the very start the cursor stands by default, and Enter means the dialog's own button.
    if (const QUrl link = linkUnder(textCursor()); isEnter && !link.isEmpty() && !textCursor().atStart())
        open(link);
    else
        FixedTextView::keyPressEvent(event);
}

} // namespace rarebit::ui
