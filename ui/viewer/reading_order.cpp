#include "ui/viewer/reading_order.h"

namespace rarebit::ui {

void ReadingOrder::follow(const RowLayout& rows) {
    RowRequest request{.sortColumn = Column::Folder, .filter = rows.filter()};
    request.filter.allFiles = true;
    if (m_order && (m_order->sharedBrowsed() != rows.sharedBrowsed() || m_order->filter() != request.filter))
        m_order.reset();
    m_building.start(
        this,
        [browsed = rows.sharedBrowsed(), request](const JobControl& control) {
            return std::make_shared<const RowLayout>(browsed, request, control);
        },
        [this](const auto& outcome) {
            m_order = outcome.value;
            emit changed();
        });
}

void ReadingOrder::clear() {
    m_building.cancel();
    m_order.reset();
}

std::span<const NodeId> ReadingOrder::files() const {
    return m_order ? m_order->children(EntryTree::root) : std::span<const NodeId>();
}

std::optional<NodeId> ReadingOrder::after(NodeId node, int steps) const {
    const int place = placeOf(node) + steps;
    if (placeOf(node) < 0 || place < 0 || place >= std::ssize(files()))
        return std::nullopt;
    return files()[static_cast<size_t>(place)];
}

std::optional<NodeId> ReadingOrder::firstWithin(NodeId folder) const {
    const auto first =
        std::ranges::find_if(files(), [&](NodeId node) { return m_order->browsed().isWithin(node, folder); });
    return first != files().end() ? std::optional(*first) : std::nullopt;
}

} // namespace rarebit::ui
