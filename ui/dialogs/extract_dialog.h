#pragma once

#include "core/extract/extract.h"
#include "ui/common/widgets.h"

class QCheckBox;
class QComboBox;
class QRadioButton;

namespace rarebit::ui {

struct ExtractChoice {
    ExtractOptions options;
    bool selectionOnly = false;
    bool openWhenDone = false;
};

/// Asks where and how to extract, and remembers the answers.
class ExtractDialog final : public BasicDialog {
    Q_OBJECT

public:
    /// `selectionText` describes what is selected; empty if nothing is.
    ExtractDialog(QWidget* parent, const QString& archivePath, const QString& selectionText);

    void accept() override;

signals:
    void chosen(const rarebit::ui::ExtractChoice& choice);

private:
    QLayout* makeDestinationRow(const QString& archivePath);

    QString m_archiveFolder;
    QComboBox* m_destination;
    QRadioButton* m_selectionOnly;
    QComboBox* m_conflictRule;
    QCheckBox* m_keepPaths;
    QCheckBox* m_keepBroken;
    QCheckBox* m_openWhenDone;
};

} // namespace rarebit::ui
