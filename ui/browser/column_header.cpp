#include "ui/browser/column_header.h"

#include "ui/common/settings.h"
#include "ui/common/text.h"

#include <QContextMenuEvent>
#include <QMenu>

namespace rarebit::ui {
namespace {

constexpr int nameSection = static_cast<int>(Column::Name);
constexpr int folderSection = static_cast<int>(Column::Folder);

int sectionNamed(const QString& key) {
    for (int section = 0; section < columnCount; ++section) {
        if (key == columnKey(static_cast<Column>(section)))
            return section;
    }
    return -1;
}

} // namespace

ColumnHeader::ColumnHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) {
    setSectionsMovable(true);
    setSectionsClickable(true);
}

int ColumnHeader::usualWidth(Column column) const {
    QString sample = "00000000";
    if (column == Column::Size || column == Column::Packed)
        sample = sizeText(888 * MiB + 888 * KiB);
    else if (column == Column::Modified)
        sample = timeText({1'703'800'000, 0, true});
    else if (column == Column::Folder || column == Column::Type || column == Column::Owner)
        sample = QString(column == Column::Type ? 18 : 14, '0');
    else if (column == Column::Ratio)
        sample = "100%";
    return std::max(fontMetrics().horizontalAdvance(sample + "00"),
                    fontMetrics().horizontalAdvance(columnTitle(column) + "0000"));
}

void ColumnHeader::restoreColumns() {
    QStringList saved = settings::columns.get();
    if (saved.isEmpty())
        saved = {"size", "packed", "ratio", "modified"};
    for (int section = 1; section < columnCount; ++section) {
        resizeSection(section, usualWidth(static_cast<Column>(section)));
        hideSection(section);
    }
    int place = folderSection + 1;
    for (const QString& column : saved) {
        const int section = sectionNamed(column.section(':', 0, 0));
        if (section <= folderSection || !isSectionHidden(section))
            continue;
        showSection(section);
        moveSection(visualIndex(section), place++);
        if (const int width = column.section(':', 1).toInt(); width > 0)
            resizeSection(section, width);
    }
    setSortIndicator(std::max(0, sectionNamed(settings::sortColumn.get())),
                     settings::sortDescending.get() ? Qt::DescendingOrder : Qt::AscendingOrder);
}

void ColumnHeader::saveColumns() const {
    QStringList columns;
    for (int place = 0; place < count(); ++place) {
        const int section = logicalIndex(place);
        const auto column = static_cast<Column>(section);
        // A width that was never changed is not stored, so that it can follow the font and the language.
        if (!isSectionHidden(section) && section != folderSection)
            columns << columnKey(column) +
                           (section == nameSection || sectionSize(section) == usualWidth(column)
                                ? QString()
                                : ':' + QString::number(sectionSize(section)));
    }
    settings::columns.set(columns);
    settings::sortColumn.set(columnKey(
        static_cast<Column>(sortIndicatorSection() == folderSection ? nameSection : sortIndicatorSection())));
    settings::sortDescending.set(sortIndicatorOrder() == Qt::DescendingOrder);
}

void ColumnHeader::setFlat(bool flat) {
    if (isSectionHidden(folderSection) == flat) {
        setSectionHidden(folderSection, !flat);
        fitName();
    }
}

void ColumnHeader::fillMenu(QMenu& menu) {
    for (int section = folderSection + 1; section < columnCount; ++section) {
        QAction* action = menu.addAction(columnTitle(static_cast<Column>(section)));
        action->setObjectName(columnKey(static_cast<Column>(section)));
        action->setCheckable(true);
        action->setChecked(!isSectionHidden(section));
        connect(action, &QAction::toggled, this, [this, section](bool visible) {
            setSectionHidden(section, !visible);
            fitName();
        });
    }
}

void ColumnHeader::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fillMenu(*menu);
    menu->popup(event->globalPos());
}

void ColumnHeader::resizeEvent(QResizeEvent* event) {
    QHeaderView::resizeEvent(event);
    fitName();
}

/// Qt's own stretching would keep the user from resizing the name, and would shrink it to nothing.
void ColumnHeader::fitName() {
    const int leastWidth = 20 * fontMetrics().horizontalAdvance('0');
    resizeSection(nameSection, std::max(leastWidth, width() - (length() - sectionSize(nameSection))));
}

} // namespace rarebit::ui
