#pragma once

#include <QTableView>

#include <functional>

namespace rarebit::ui {

using Facts = QList<std::pair<QString, QString>>;

/// A read-only table of plain text whose cells are made only when they are shown, so any number of rows is
/// cheap.
class TextTable final : public QTableView {
public:
    struct Contents {
        QStringList titles; ///< Empty ones hide the header.
        int rows = 0;
        std::function<QString(int row, int column)> text;
        std::function<QIcon(int row)> icon{};
    };

    TextTable(const char* objectName, const QString& accessibleName);

    void showContents(Contents contents);
    /// Labels, subdued, beside their values. One without a value is a heading.
    void showFacts(const Facts& facts);
    int heightOfRows() const;

private:
    class Model;

    void keyPressEvent(QKeyEvent* event) override;

    Model* m_model;
};

} // namespace rarebit::ui
