#pragma once

#include "ui/model/columns.h"

#include <QHeaderView>

namespace rarebit::ui {

/// The tree's header: its menu chooses the columns, and it remembers them. The name takes the spare width.
class ColumnHeader final : public QHeaderView {
public:
    explicit ColumnHeader(QWidget* parent);

    /// Once it has its model.
    void restoreColumns();
    void saveColumns() const;
    /// The rows of a flat list need their folder beside them.
    void setFlat(bool flat);
    void fillMenu(QMenu& menu);

private:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    int usualWidth(Column column) const;
    void fitName();
};

} // namespace rarebit::ui
