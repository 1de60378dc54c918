#include "ui/browser/entry_view.h"

#include "ui/common/icons.h"

namespace rarebit::ui {

namespace {
constexpr int markSide = 15;
constexpr int markPitch = markSide + 2;
} // namespace

void paintMarks(QPainter& painter, const std::vector<Mark>& marks, const QRect& place, QIcon::Mode mode) {
    QRect square(place.right() - markSide, place.top(), markSide, place.height());
    for (const Mark& mark : marks) {
        ownIcon(mark.icon).paint(&painter, square, Qt::AlignCenter, mode);
        square.translate(-markPitch, 0);
    }
}

int widthOfMarks(const std::vector<Mark>& marks) {
    return static_cast<int>(marks.size()) * markPitch;
}

} // namespace rarebit::ui
