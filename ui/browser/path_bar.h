#pragma once

#include "core/archive/entry_tree.h"

#include <QWidget>

namespace rarebit::ui {

/// The way from the archive to the entered folder, as buttons. Those that do not fit go into a menu.
class PathBar final : public QWidget {
    Q_OBJECT

public:
    struct Crumb {
        QString name;
        std::optional<NodeId> folder; ///< Nothing for the title of a flat list.

        bool operator==(const Crumb&) const = default;
    };

    PathBar();

    void setCrumbs(std::vector<Crumb> crumbs);

signals:
    void chosen(rarebit::NodeId folder);

private:
    void resizeEvent(QResizeEvent* event) override;
    void layOutCrumbs();
    QWidget* makeCrumbButton(const Crumb& crumb, bool isLast, int mostWidth);
    QWidget* makeOverflowButton(size_t count);

    std::vector<Crumb> m_crumbs;
};

} // namespace rarebit::ui
