#pragma once

#include "core/report/properties.h"
#include "ui/model/browsed_tree.h"

#include <QDialog>

namespace rarebit::ui {

/// In groups, and without what the archive does not have.
QDialog* makeArchiveProperties(QWidget* parent, const BrowsedTree& browsed,
                               const std::vector<Property>& properties);
QDialog* makeEntryProperties(QWidget* parent, const BrowsedTree& browsed, NodeId node);

} // namespace rarebit::ui
