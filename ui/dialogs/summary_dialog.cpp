#include "ui/dialogs/summary_dialog.h"

#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/desktop/file_manager.h"
#include "ui/dialogs/outcome_dialog.h"
#include "ui/dialogs/problem_groups.h"
#include "ui/dialogs/text_table.h"

#include <QPushButton>

#include <numeric>

namespace rarebit::ui {
namespace {

bool isWhole(const std::shared_ptr<const TaskOutcome>& outcome) {
    if (outcome->integrity)
        return outcome->integrity->outcome == IntegrityReport::Outcome::Intact;
    // A repair has extracted nothing yet.
    return outcome->worst() <= Category::Notice && outcome->archiveToOpen.empty();
}

QString resultOf(const TaskOutcome& outcome) {
    const std::vector<ProblemGroup> groups = groupProblems(outcome.problems, {});
    if (outcome.sentence.isEmpty())
        return describeWithVolume(outcome.problems.front());
    if (groups.empty())
        return outcome.keptArchive ? QString(outcome.explanation).replace('\n', " · ") : outcome.sentence;
    return outcome.items.empty() ? groups.front().sentence
                                 : outcome.sentence + " · " + groups.front().sentence;
}

} // namespace

QString summarySentence(const SummaryDialog::Outcomes& outcomes) {
    const auto count = static_cast<int>(outcomes.size());
    const auto whole = std::ranges::count_if(outcomes, isWhole);
    if (std::ranges::any_of(outcomes, [](const auto& outcome) { return outcome->integrity != nullptr; }))
        return Tr::tr("Found intact: %1 of %Ln archive(s)", nullptr, count).arg(countText(whole));
    if (whole == 0)
        return Tr::tr("There were problems with all %Ln archive(s)", nullptr, count);
    return whole == count
               ? Tr::tr("%Ln archive(s) were extracted", nullptr, count)
               : Tr::tr("Extracted in full: %1 of %Ln archive(s)", nullptr, count).arg(countText(whole));
}

Paths itemsOf(const SummaryDialog::Outcomes& outcomes) {
    Paths items;
    for (const auto& outcome : outcomes) {
        for (const std::string& item : outcome->items) {
            if (items.empty() || folderOf(item) == folderOf(items.front()))
                items.push_back(item);
        }
    }
    return items;
}

SummaryDialog::SummaryDialog(QWidget* parent, const Outcomes& outcomes)
    : BasicDialog(parent, "summaryDialog", "Rarebit"),
      m_table(new TextTable("archives", Tr::tr("Result"))),
      m_details(addButton(Tr::tr("&Details…"), QDialogButtonBox::ActionRole, "details")),
      m_order(outcomes.size()) {
    addHeader("good", {});
    body()->addWidget(m_table, 1);
    if (const Paths items = itemsOf(outcomes); !items.empty())
        connect(addButton(Tr::tr("Show in &Folder"), QDialogButtonBox::ActionRole, "showInFolder"),
                &QPushButton::clicked, this, [this, items] { showInFolder(this, items); });
    makeDefault(addButton(QDialogButtonBox::Close, "close"));
    connect(m_details, &QPushButton::clicked, this, &SummaryDialog::requestDetails);
    connect(m_table, &QTableView::doubleClicked, this, &SummaryDialog::requestDetails);

    std::iota(m_order.begin(), m_order.end(), 0);
    std::ranges::stable_partition(m_order, [&](size_t index) { return !isWhole(outcomes[index]); });
    showOutcomes(outcomes);
    fitTo(104, static_cast<int>(std::min<size_t>(12 + outcomes.size() * 3 / 2, 28)));
}

void SummaryDialog::showOutcomes(const Outcomes& outcomes) {
    const int current = std::max(0, m_table->currentIndex().row());
    QStringList results;
    for (const auto& outcome : outcomes)
        results << resultOf(*outcome);
    setHeading(std::ranges::all_of(outcomes, isWhole) ? "good" : "warning", summarySentence(outcomes));
    m_table->showContents(
        {.titles = {Tr::tr("Archive"), Tr::tr("Result")},
         .rows = static_cast<int>(outcomes.size()),
         .text =
             [=, this](size_t row, int column) {
                 return column == 0 ? outcomes[m_order[row]]->archiveName
                                    : results[static_cast<qsizetype>(m_order[row])];
             },
         .icon = [=, this](size_t row) { return ownIcon(iconNameFor(*outcomes[m_order[row]])); }});
    m_table->selectRow(current);
}

void SummaryDialog::requestDetails() {
    emit detailsRequested(m_order.at(static_cast<size_t>(std::max(0, m_table->currentIndex().row()))));
}

} // namespace rarebit::ui
