#pragma once

#include "ui/common/widgets.h"
#include "ui/preview/preview.h"

#include <QTimer>

namespace rarebit::ui {

/// The text of a file. It arrives a slice at a time, so that a megabyte does not hold the window.
class TextView final : public FixedTextView {
    Q_OBJECT

public:
    TextView();

    /// `hit` is selected and shown.
    void load(QString text, Stretch hit);
    void setWrapping(bool wraps);
    /// Selects the next match after the selection, or the one before it. `fromEdge` starts at the end of the
    /// text that it leaves behind.
    bool findMatch(const QString& text, QTextDocument::FindFlags flags, bool fromEdge);

signals:
    /// The user has paged on beyond its end, or its start.
    void pushedBeyond(int direction);

private:
    void appendSlice();
    void finishLoading();
    void keyPressEvent(QKeyEvent* event) override;

    QString m_pending;
    qsizetype m_appended = 0;
    Stretch m_hit;
    QTimer m_nextSlice;
};

} // namespace rarebit::ui
