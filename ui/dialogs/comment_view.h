#pragma once

#include "ui/common/widgets.h"

#include <QUrl>

namespace rarebit::ui {

/// A comment, as plain text. Web addresses in it open on a click or Enter, and a tooltip shows where they
/// really lead.
class CommentView final : public FixedTextView {
public:
    explicit CommentView(const char* objectName);

private:
    QUrl linkAt(QPoint point) const;
    void open(const QUrl& link);

    bool viewportEvent(QEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

    QUrl m_pressed;
};

} // namespace rarebit::ui
