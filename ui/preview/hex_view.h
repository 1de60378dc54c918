#pragma once

#include "ui/preview/preview.h"

#include <QAbstractScrollArea>

namespace rarebit::ui {

/// Bytes in hexadecimal and as ASCII, as many to a line as fit. They can be selected and copied.
class HexView final : public QAbstractScrollArea {
    Q_OBJECT

public:
    HexView();

    /// `offset` is of the first byte in its file. `hit` is selected and shown.
    void load(QByteArray bytes, u64 offset, Stretch hit);
    QString lineText(qsizetype line) const;

signals:
    /// The user has paged on beyond its end, or its start.
    void pushedBeyond(int direction);

private:
    int offsetDigits() const;
    double digitWidth() const;
    void fitLines(qsizetype topByte);
    qsizetype byteAt(QPoint point) const;
    void select(qsizetype first, qsizetype last);

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

    QByteArray m_bytes;
    u64 m_offset = 0;
    int m_perLine = 8;
    qsizetype m_anchor = 0;
    qsizetype m_selectionStart = 0;
    qsizetype m_selectionEnd = 0;
};

} // namespace rarebit::ui
