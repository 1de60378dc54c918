#pragma once

#include "core/archive/selection.h"
#include "ui/model/archive_model.h"

#include <QItemSelectionModel>

namespace rarebit::ui {

/// The selection that the tree and the grid share, in terms of nodes and at any size.
class EntrySelection final : public QItemSelectionModel {
    Q_OBJECT

public:
    /// Before any view gets the model.
    explicit EntrySelection(ArchiveModel& model);

    /// The selected nodes, without those that lie below another. Null tree while nothing is shown.
    Selection entries() const;
    /// All the selected nodes.
    std::vector<NodeId> nodes() const;
    std::optional<NodeId> currentNode() const;
    /// Those without a row are left out.
    void selectNodes(std::vector<NodeId> nodes);
    /// After a view has selected all its rows: those that a flat list has not handed over yet count too.
    void includeRowsToCome();

signals:
    void settled();

private:
    void parkIfLarge();
    void restoreParked();

    ArchiveModel& m_model;
    std::vector<NodeId> m_parked;
    bool m_includesRowsToCome = false;
};

} // namespace rarebit::ui
