#pragma once

#include "ui/common/widgets.h"
#include "ui/jobs/task_outcome.h"

namespace rarebit::ui {

/// The end of a task: one sentence, then its problems by cause, each with its remedies.
class OutcomeDialog : public BasicDialog {
    Q_OBJECT

public:
    /// A test's is an IntegrityDialog.
    static OutcomeDialog* make(QWidget* parent, const std::shared_ptr<const TaskOutcome>& outcome);

signals:
    /// The dialog closes after each of these.
    void remedyChosen(rarebit::ui::Remedy remedy);
    void openRequested(const std::string& path);

protected:
    OutcomeDialog(QWidget* parent, const char* objectName, const QString& title,
                  std::shared_ptr<const TaskOutcome> outcome);
    const TaskOutcome& outcome() const { return *m_outcome; }

private:
    QLayout* makeGroups();
    void addDetails();
    void addButtons();

    std::shared_ptr<const TaskOutcome> m_outcome;
    bool m_groupsSayAll = true;
};

const char* iconNameFor(const TaskOutcome& outcome);

} // namespace rarebit::ui
