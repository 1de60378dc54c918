#pragma once

#include "ui/dialogs/outcome_dialog.h"

namespace rarebit::ui {

class TextTable;

/// A test's outcome, with each entry's result and a way to save the report.
class IntegrityDialog final : public OutcomeDialog {
public:
    IntegrityDialog(QWidget* parent, const std::shared_ptr<const TaskOutcome>& outcome);

private:
    enum class Format : u8 { Text, Json, Csv };

    void showRows(bool problemsOnly);
    void addSaveButton();
    void save(Format format, const std::string& path);

    std::shared_ptr<const IntegrityReport> m_integrity;
    TextTable* m_table;
    ElidedLabel* m_status = new ElidedLabel("status");
};

} // namespace rarebit::ui
