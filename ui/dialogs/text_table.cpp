#include "ui/dialogs/text_table.h"

#include "ui/common/text.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>

namespace rarebit::ui {

class TextTable::Model final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void reset(Contents contents) {
        beginResetModel();
        m_contents = std::move(contents);
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : m_contents.rows; }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_contents.titles.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::DisplayRole)
            return m_contents.text(index.row(), index.column());
        if (role == Qt::ToolTipRole)
            return plainToolTip(m_contents.text(index.row(), index.column()));
        if (role == Qt::DecorationRole && index.column() == 0 && m_contents.icon)
            return m_contents.icon(index.row());
        if (index.column() != 0 || !m_contents.titles.first().isEmpty())
            return {};
        if (!m_contents.text(index.row(), 1).isEmpty())
            return role == Qt::ForegroundRole ? QApplication::palette().placeholderText() : QVariant();
        QFont bold;
        bold.setBold(true);
        if (role == Qt::TextAlignmentRole)
            return (Qt::AlignLeft | Qt::AlignBottom).toInt();
        return role == Qt::FontRole ? bold : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_contents.titles.value(section)
                                                                        : QVariant();
    }

private:
    Contents m_contents;
};

TextTable::TextTable(const char* objectName, const QString& accessibleName) : m_model(new Model(this)) {
    setObjectName(objectName);
    setAccessibleName(accessibleName);
    setModel(m_model);
    setShowGrid(false);
    setWordWrap(false);
    setTextElideMode(Qt::ElideMiddle);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setResizeContentsPrecision(50);
}

void TextTable::showContents(Contents contents) {
    const auto columns = static_cast<int>(contents.titles.size());
    horizontalHeader()->setHidden(contents.titles.first().isEmpty());
    m_model->reset(std::move(contents));
    const int digit = fontMetrics().horizontalAdvance('0');
    for (int column = 0; column + 1 < columns; ++column)
        setColumnWidth(
            column,
            std::min(std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column)) + digit,
                     36 * digit));
}

void TextTable::showFacts(const Facts& facts) {
    showContents({{QString(), QString()}, static_cast<int>(facts.size()), [facts](int row, int column) {
                      return column == 0 ? facts[row].first : facts[row].second;
                  }});
    const int usual = verticalHeader()->defaultSectionSize();
    for (int row = 1; row < facts.size(); ++row)
        setRowHeight(row, facts[row].second.isEmpty() ? usual * 3 / 2 : usual);
}

int TextTable::heightOfRows() const {
    return verticalHeader()->length() + 2 * frameWidth();
}

void TextTable::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Copy) || !currentIndex().isValid()) {
        QTableView::keyPressEvent(event);
        return;
    }
    QStringList cells;
    for (int column = horizontalHeader()->isHidden() ? 1 : 0; column < m_model->columnCount({}); ++column)
        cells << currentIndex().siblingAtColumn(column).data().toString();
    QGuiApplication::clipboard()->setText(cells.join('\t'));
}

} // namespace rarebit::ui
