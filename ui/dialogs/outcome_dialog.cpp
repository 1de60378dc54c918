#include "ui/dialogs/outcome_dialog.h"

#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/desktop/file_manager.h"
#include "ui/dialogs/integrity_dialog.h"
#include "ui/dialogs/problem_groups.h"
#include "ui/dialogs/text_table.h"

#include <QPushButton>
#include <QToolButton>

namespace rarebit::ui {
namespace {

constexpr size_t mostGroups = 5;
constexpr int textIndent = 54;
constexpr int outcomeColumns = 76;

const char* iconNameFor(Category category) {
    return category == Category::Notice || category == Category::Cancelled ? "warning" : "bad";
}

TextTable::Contents detailsOf(const std::shared_ptr<const TaskOutcome>& outcome) {
    return {
        .titles = {Tr::tr("Name"), Tr::tr("Problem")},
        .rows = static_cast<int>(outcome->problems.size()),
        .text =
            [outcome](size_t row, int column) {
                const Error& problem = outcome->problems[row];
                if (column > 0)
                    return describeWithVolume(problem);
                return problem.entryPath.empty() ? outcome->archiveName : shown(problem.entryPath);
            },
        .icon =
            [outcome](size_t row) { return ownIcon(iconNameFor(categoryOf(outcome->problems[row].kind))); }};
}

} // namespace

const char* iconNameFor(const TaskOutcome& outcome) {
    if (const IntegrityReport* const test = outcome.integrity.get()) {
        if (test->outcome == IntegrityReport::Outcome::Intact)
            return "good";
        return test->outcome >= IntegrityReport::Outcome::Incomplete ? "bad" : "warning";
    }
    const std::optional<Category> worst = outcome.worst();
    return worst ? iconNameFor(*worst) : "good";
}

OutcomeDialog* OutcomeDialog::make(QWidget* parent, const std::shared_ptr<const TaskOutcome>& outcome) {
    if (outcome->integrity)
        return new IntegrityDialog(parent, outcome);
    auto* dialog = new OutcomeDialog(parent, "outcomeDialog", outcome->archiveName, outcome);
    if (!dialog->m_groupsSayAll)
        dialog->addDetails();
    dialog->addButtons();
    dialog->fitTo(outcomeColumns);
    return dialog;
}

OutcomeDialog::OutcomeDialog(QWidget* parent, const char* objectName, const QString& title,
                             std::shared_ptr<const TaskOutcome> outcome)
    : BasicDialog(parent, objectName, title), m_outcome(std::move(outcome)) {
    addHeader(iconNameFor(*m_outcome), m_outcome->sentence, explanationOf(*m_outcome));
    if (!m_outcome->problems.empty())
        body()->addLayout(makeGroups());
}

QLayout* OutcomeDialog::makeGroups() {
    const std::vector<Error>& problems = m_outcome->problems;
    std::vector<ProblemGroup> groups = groupProblems(problems, m_outcome->remedies);
    m_groupsSayAll =
        problems.size() == 1 && (groups.empty() || groups[0].sentence == describeWithVolume(problems[0]));
    groups.resize(std::min(groups.size(), mostGroups));

    auto* list = new QVBoxLayout;
    list->setContentsMargins(textIndent, 0, 0, 0);
    list->setSpacing(3);
    for (const ProblemGroup& group : groups) {
        list->addSpacing(6);
        list->addWidget(makeParagraph(group.sentence, "cause"));
        if (!group.names.isEmpty()) {
            auto* names = new ElidedLabel("names");
            names->setText(group.names);
            subdue(names);
            list->addWidget(names);
        }
        auto* buttons = new QHBoxLayout;
        buttons->setSpacing(6);
        for (const Remedy remedy : group.remedies) {
            auto* button = new QPushButton(remedyText(remedy));
            button->setObjectName(remedyObjectName(remedy));
            connect(button, &QPushButton::clicked, this, [this, remedy] {
                emit remedyChosen(remedy);
                accept();
            });
            buttons->addWidget(button);
        }
        buttons->addStretch();
        list->addLayout(buttons);
    }
    return list;
}

void OutcomeDialog::addDetails() {
    auto* table = new TextTable("problems", Tr::tr("Details"));
    table->showContents(detailsOf(m_outcome));
    table->setMinimumHeight(
        std::min(table->heightOfRows() + 3 * fontMetrics().height(), 10 * fontMetrics().height()));
    table->hide();
    auto* toggle = new QToolButton;
    toggle->setObjectName("details");
    toggle->setText(Tr::tr("Details"));
    toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toggle->setArrowType(Qt::RightArrow);
    toggle->setAutoRaise(true);
    connect(toggle, &QToolButton::clicked, this, [=, this] {
        const bool opens = table->isHidden();
        table->setVisible(opens);
        toggle->setArrowType(opens ? Qt::DownArrow : Qt::RightArrow);
        layout()->activate();
        fitTo(opens ? 112 : outcomeColumns);
    });
    body()->addWidget(toggle, 0, Qt::AlignLeft);
    body()->addWidget(table, 1);
}

void OutcomeDialog::addButtons() {
    makeDefault(addButton(QDialogButtonBox::Close, "close"));
    if (const std::optional<OtherProgram>& program = m_outcome->otherProgram)
        makeDefault(addChoice(Tr::tr("&Open with %1").arg(withoutMnemonics(program->name)), "otherProgram",
                              [this, chosen = *program] { chosen.launch(parentWidget()); }));
    constexpr std::array passing{ErrorKind::OutputChanged, ErrorKind::ChangedSinceRead, ErrorKind::InUse,
                                 ErrorKind::CannotTrash};
    if (const std::optional<Error>& why = m_outcome->whyKept;
        why && std::ranges::count(passing, why->kind) != 0)
        addChoice(remedyText(Remedy::TryAgain), remedyObjectName(Remedy::TryAgain),
                  [this] { emit remedyChosen(Remedy::TryAgain); });
    if (!m_outcome->archiveToOpen.empty())
        addChoice(Tr::tr("&Open the Copy"), "openCopy",
                  [this] { emit openRequested(m_outcome->archiveToOpen); });
    if (!m_outcome->items.empty())
        addChoice(Tr::tr("Show in &Folder"), "showInFolder",
                  [this] { showInFolder(parentWidget(), m_outcome->items); });
}

} // namespace rarebit::ui
