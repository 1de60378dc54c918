#pragma once

#include "ui/common/background.h"
#include "ui/model/row_layout.h"

namespace rarebit::ui {

/// The files of the archive, or of a search, in natural order: folder by folder, whatever the rows are sorted
/// by. It is empty until a worker has built it.
class ReadingOrder final : public QObject {
    Q_OBJECT

public:
    void follow(const RowLayout& rows);
    void clear();
    bool isBuilding() const { return m_building.isRunning(); }

    std::span<const NodeId> files() const;
    /// -1 for a node that is not among them.
    int placeOf(NodeId node) const { return m_order ? m_order->row(node) : -1; }
    std::optional<NodeId> after(NodeId node, int steps) const;
    std::optional<NodeId> firstWithin(NodeId folder) const;

signals:
    void changed();

private:
    std::shared_ptr<const RowLayout> m_order;
    LatestRequest m_building;
};

} // namespace rarebit::ui
