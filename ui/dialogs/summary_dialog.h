#pragma once

#include "ui/common/widgets.h"
#include "ui/jobs/task_outcome.h"

namespace rarebit::ui {

class TextTable;

/// The end of work on several archives: one sentence, and a row for each.
class SummaryDialog final : public BasicDialog {
    Q_OBJECT

public:
    using Outcomes = std::vector<std::shared_ptr<const TaskOutcome>>;

    SummaryDialog(QWidget* parent, const Outcomes& outcomes);
    /// The same archives, after one was tried again.
    void showOutcomes(const Outcomes& outcomes);

signals:
    void detailsRequested(int index);

private:
    void requestDetails();

    TextTable* m_table;
    QPushButton* m_details;
    std::vector<size_t> m_order; ///< Those with problems come first.
};

/// "2 of 3 archives were extracted in full"
QString summarySentence(const SummaryDialog::Outcomes& outcomes);
/// What was written, as far as it shares a folder with the first item.
Paths itemsOf(const SummaryDialog::Outcomes& outcomes);

} // namespace rarebit::ui
