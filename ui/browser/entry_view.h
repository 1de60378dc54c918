#pragma once

#include "ui/browser/entry_selection.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QPainter>

namespace rarebit::ui {

/// What the user asks of the entries, in whichever view.
class EntryGestures final : public QObject {
    Q_OBJECT

signals:
    /// By a double click or Enter. Not activated(), which under KDE follows a single click.
    void openRequested(rarebit::NodeId node);
    void dragRequested();
    void menuRequested(QPoint onScreen);
    /// By the side buttons of a mouse.
    void historyRequested(int direction);

public:
    /// What a view without rows says.
    QString emptyText;
};

/// Draws an entry's marks, from the right edge of `place` leftwards.
void paintMarks(QPainter& painter, const std::vector<Mark>& marks, const QRect& place, QIcon::Mode mode);
int widthOfMarks(const std::vector<Mark>& marks);

/// What the tree and the grid have in common.
template <typename Base> class EntryView : public Base {
public:
    void selectAll() override {
        Base::selectAll();
        m_selection.includeRowsToCome();
    }

protected:
    EntryView(ArchiveModel& model, EntrySelection& selection, EntryGestures& gestures)
        : m_model(model), m_selection(selection), m_gestures(gestures) {
        this->setFrameShape(QFrame::NoFrame);
        this->setTextElideMode(Qt::ElideMiddle);
        this->setSelectionMode(QAbstractItemView::ExtendedSelection);
        this->setSelectionBehavior(QAbstractItemView::SelectRows);
        this->setDragDropMode(QAbstractItemView::DragOnly);
        QObject::connect(this, &QAbstractItemView::doubleClicked, this, [this](const QModelIndex& index) {
            emit m_gestures.openRequested(ArchiveModel::nodeAt(index));
        });
    }

    void takeModel() {
        this->setModel(&m_model);
        this->setSelectionModel(&m_selection);
    }

    /// Not Qt's own, which would try to remove the rows after a move.
    void startDrag(Qt::DropActions /*actions*/) override { emit m_gestures.dragRequested(); }

    void contextMenuEvent(QContextMenuEvent* event) override {
        emit m_gestures.menuRequested(event->globalPos());
    }

    void mousePressEvent(QMouseEvent* event) override {
        if (!goesThroughHistory(*event))
            Base::mousePressEvent(event);
    }

    void mouseDoubleClickEvent(QMouseEvent* event) override {
        if (!goesThroughHistory(*event))
            Base::mouseDoubleClickEvent(event);
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->matches(QKeySequence::Cancel) && m_selection.hasSelection())
            m_selection.clear();
        else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
            Base::keyPressEvent(event);
        else if (const std::optional<NodeId> node = m_selection.currentNode())
            emit m_gestures.openRequested(*node);
    }

    void paintEvent(QPaintEvent* event) override {
        Base::paintEvent(event);
        if (m_model.rowCount(this->rootIndex()) > 0)
            return;
        QPainter painter(this->viewport());
        painter.setPen(this->palette().placeholderText().color());
        painter.drawText(this->viewport()->rect(), Qt::AlignCenter, m_gestures.emptyText);
    }

    ArchiveModel& m_model;
    EntrySelection& m_selection;

private:
    bool goesThroughHistory(const QMouseEvent& event) {
        const bool isSideButton = event.button() == Qt::BackButton || event.button() == Qt::ForwardButton;
        if (isSideButton)
            emit m_gestures.historyRequested(event.button() == Qt::BackButton ? -1 : 1);
        return isSideButton;
    }

    EntryGestures& m_gestures;
};

} // namespace rarebit::ui
