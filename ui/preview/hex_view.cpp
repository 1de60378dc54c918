#include "ui/preview/hex_view.h"

#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace rarebit::ui {

namespace {
constexpr int hexMargin = 4;
}

HexView::HexView() {
    setObjectName("previewBytes");
    setAccessibleName(Tr::tr("Binary data"));
    setFont(fixedFontLike(font()));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void HexView::load(QByteArray bytes, u64 offset, Stretch hit) {
    m_bytes = std::move(bytes);
    m_offset = offset;
    m_selectionStart = static_cast<qsizetype>(hit.start);
    m_selectionEnd = static_cast<qsizetype>(hit.start) + static_cast<qsizetype>(hit.size);
    fitLines(m_selectionStart);
    verticalScrollBar()->setValue(static_cast<int>(m_selectionStart / m_perLine) -
                                  verticalScrollBar()->pageStep() / 2);
}

int HexView::offsetDigits() const {
    return std::max(
        4, static_cast<int>(QString::number(m_offset + static_cast<u64>(m_bytes.size()), 16).size()));
}

double HexView::digitWidth() const {
    return QFontMetricsF(font()).horizontalAdvance('0');
}

/// A line is the offset, two spaces, three characters for each byte, a space, and one more for each byte.
void HexView::fitLines(qsizetype topByte) {
    const int width = maximumViewportSize().width() - verticalScrollBar()->sizeHint().width() - 2 * hexMargin;
    const int fitting = std::max(1, (static_cast<int>(width / digitWidth()) - offsetDigits() - 3) / 4);
    m_perLine =
        fitting >= 8 ? fitting / 8 * 8 : static_cast<int>(std::bit_floor(static_cast<unsigned>(fitting)));
    const int visible = std::max(1, (viewport()->height() - hexMargin) / fontMetrics().lineSpacing());
    verticalScrollBar()->setPageStep(visible);
    verticalScrollBar()->setRange(
        0, std::max(0, static_cast<int>((m_bytes.size() + m_perLine - 1) / m_perLine) - visible));
    verticalScrollBar()->setValue(static_cast<int>(topByte / m_perLine));
    viewport()->update();
}

void HexView::resizeEvent(QResizeEvent* /*event*/) {
    fitLines(qsizetype{verticalScrollBar()->value()} * m_perLine);
}

QString HexView::lineText(qsizetype line) const {
    QByteArray bytes = m_bytes.mid(line * m_perLine, m_perLine);
    const QString hex =
        QString("%1  %2 ")
            .arg(m_offset + static_cast<u64>(line * m_perLine), offsetDigits(), 16, QChar('0'))
            .arg(QString::fromLatin1(bytes.toHex(' ')), -3 * m_perLine);
    std::ranges::replace_if(bytes, [](char byte) { return byte < 0x20 || byte > 0x7E; }, '.');
    return hex + QString::fromLatin1(bytes);
}

void HexView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    const int height = fontMetrics().lineSpacing();
    const int hexColumn = offsetDigits() + 2;
    QColor highlight = palette().highlight().color();
    highlight.setAlphaF(0.45F);
    qsizetype line = verticalScrollBar()->value();
    for (int top = hexMargin; top < viewport()->height() && line * m_perLine < m_bytes.size();
         top += height, ++line) {
        const auto cells = [&](qsizetype column, qsizetype count) {
            return QRectF(hexMargin + static_cast<double>(column) * digitWidth(), top,
                          static_cast<double>(count) * digitWidth(), height);
        };
        const qsizetype first = std::max<qsizetype>(0, m_selectionStart - line * m_perLine);
        if (const qsizetype count = std::min<qsizetype>(m_perLine, m_selectionEnd - line * m_perLine) - first;
            count > 0) {
            painter.fillRect(cells(hexColumn + 3 * first, 3 * count - 1), highlight);
            painter.fillRect(cells(hexColumn + 3 * m_perLine + 1 + first, count), highlight);
        }
        const QString text = lineText(line);
        painter.setPen(palette().placeholderText().color());
        painter.drawText(cells(0, hexColumn), Qt::TextDontClip, text.left(hexColumn));
        painter.setPen(palette().text().color());
        painter.drawText(cells(hexColumn, text.size()), Qt::TextDontClip, text.mid(hexColumn));
    }
}

qsizetype HexView::byteAt(QPoint point) const {
    const int column = static_cast<int>((point.x() - hexMargin) / digitWidth()) - offsetDigits() - 2;
    const int inLine = column > 3 * m_perLine ? column - 3 * m_perLine - 1 : column / 3;
    const qsizetype line =
        verticalScrollBar()->value() + (point.y() - hexMargin) / fontMetrics().lineSpacing();
    return std::clamp<qsizetype>(line * m_perLine + std::clamp(inLine, 0, m_perLine - 1), 0, m_bytes.size());
}

void HexView::select(qsizetype first, qsizetype last) {
    m_selectionStart = std::min(first, last);
    m_selectionEnd = std::min(std::max(first, last) + 1, m_bytes.size());
    viewport()->update();
}

void HexView::mousePressEvent(QMouseEvent* event) {
    event->setAccepted(event->button() == Qt::LeftButton);
    if (event->isAccepted()) {
        m_anchor = byteAt(event->pos());
        select(m_anchor, m_anchor);
    }
}

void HexView::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton))
        select(m_anchor, byteAt(event->pos()));
}

bool HexView::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride &&
        isKeyOfText(*static_cast<QKeyEvent*>(event), m_selectionEnd > m_selectionStart))
        event->accept();
    return QAbstractScrollArea::event(event);
}

void HexView::keyPressEvent(QKeyEvent* event) {
    QScrollBar& bar = *verticalScrollBar();
    const int key = event->key();
    const bool pagesOn = key == Qt::Key_PageDown || key == Qt::Key_Space;
    if (event->matches(QKeySequence::SelectAll))
        select(0, m_bytes.size());
    else if (event->matches(QKeySequence::Copy))
        QGuiApplication::clipboard()->setText(
            m_bytes.mid(m_selectionStart, m_selectionEnd - m_selectionStart).toHex(' '));
    else if ((pagesOn && bar.value() == bar.maximum()) || (key == Qt::Key_PageUp && bar.value() == 0))
        emit pushedBeyond(pagesOn ? 1 : -1);
    else if (pagesOn)
        bar.triggerAction(QScrollBar::SliderPageStepAdd);
    else if (key == Qt::Key_Home || key == Qt::Key_End)
        bar.setValue(key == Qt::Key_Home ? 0 : bar.maximum());
    else if (key == Qt::Key_Left || key == Qt::Key_Right)
        event->ignore();
    else
        QAbstractScrollArea::keyPressEvent(event);
}

} // namespace rarebit::ui
