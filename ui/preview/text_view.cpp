#include "ui/preview/text_view.h"

#include "ui/common/text.h"

#include <QScrollBar>

namespace rarebit::ui {

TextView::TextView() : FixedTextView("previewText", Tr::tr("Preview")) {
    setUndoRedoEnabled(false);
    setTabStopDistance(4 * QFontMetricsF(font()).horizontalAdvance(' '));
    m_nextSlice.setSingleShot(true);
    connect(&m_nextSlice, &QTimer::timeout, this, &TextView::appendSlice);
}

void TextView::setWrapping(bool wraps) {
    setLineWrapMode(wraps ? WidgetWidth : NoWrap);
}

void TextView::load(QString text, Stretch hit) {
    clear();
    m_pending = std::move(text);
    m_appended = 0;
    m_hit = hit;
    appendSlice();
}

void TextView::appendSlice() {
    constexpr qsizetype sliceSize = 32'768;
    const qsizetype lineEnd = m_pending.indexOf('\n', m_appended + sliceSize);
    const qsizetype end = lineEnd < 0 ? m_pending.size() : lineEnd + 1;
    QTextCursor last(document());
    last.movePosition(QTextCursor::End);
    last.insertText(m_pending.mid(m_appended, end - m_appended));
    if (std::exchange(m_appended, end) == 0)
        moveCursor(QTextCursor::Start);
    if (end < m_pending.size()) {
        m_nextSlice.start(1);
        return;
    }
    m_nextSlice.stop();
    m_pending.clear();
    if (m_hit.size > 0) {
        QTextCursor cursor(document());
        cursor.setPosition(static_cast<int>(m_hit.start));
        cursor.setPosition(static_cast<int>(m_hit.start + m_hit.size), QTextCursor::KeepAnchor);
        setTextCursor(cursor);
        centerCursor();
    }
}

void TextView::finishLoading() {
    while (m_nextSlice.isActive())
        appendSlice();
}

bool TextView::findMatch(const QString& text, QTextDocument::FindFlags flags, bool fromEdge) {
    finishLoading();
    QTextCursor from = textCursor();
    if (fromEdge)
        from.movePosition(flags.testFlag(QTextDocument::FindBackward) ? QTextCursor::End
                                                                      : QTextCursor::Start);
    const QTextCursor found = document()->find(text, from, flags);
    if (found.isNull())
        return false;
    const bool wasInSight = viewport()->rect().contains(cursorRect(found));
    setTextCursor(found);
    if (!wasInSight)
        centerCursor();
    return true;
}

void TextView::keyPressEvent(QKeyEvent* event) {
    QScrollBar& bar = *verticalScrollBar();
    const int key = event->key();
    const bool isPlain = (event->modifiers() & ~Qt::KeypadModifier) == Qt::NoModifier;
    if (event->matches(QKeySequence::SelectAll) || event->matches(QKeySequence::MoveToEndOfDocument))
        finishLoading();
    const bool pagesOn = isPlain && (key == Qt::Key_PageDown || key == Qt::Key_Space);
    if (pagesOn && bar.value() == bar.maximum() && !m_nextSlice.isActive())
        emit pushedBeyond(1);
    else if (isPlain && key == Qt::Key_PageUp && bar.value() == 0)
        emit pushedBeyond(-1);
    else if (isPlain && key == Qt::Key_Space)
        bar.triggerAction(QScrollBar::SliderPageStepAdd);
    else if (isPlain && (key == Qt::Key_Left || key == Qt::Key_Right))
        scrollSideways(*horizontalScrollBar(), *event);
    else
        FixedTextView::keyPressEvent(event);
}

} // namespace rarebit::ui
