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
    const auto leavesOut = [](const Error& problem) {
        constexpr std::array notices{ErrorKind::SkippedExisting, ErrorKind::UnsafeLink};
        return isFailure(problem) || std::ranges::count(notices, problem.kind) != 0;
    };
    const std::optional<Error>& why = outcome->whyKept;
    return std::ranges::none_of(outcome->problems, leavesOut) &&
           (!why || why->kind != ErrorKind::OutputChanged);
}

bool needsNoAttention(const std::shared_ptr<const TaskOutcome>& outcome) {
    return isWhole(outcome) && !outcome->whyKept;
}

QString resultOf(const TaskOutcome& outcome) {
    const std::vector<ProblemGroup> groups = groupProblems(outcome.problems, {});
    QStringList parts;
    if (groups.empty() || !outcome.items.empty())
        parts << (outcome.sentence.isEmpty() ? describe(outcome.problems.front()) : outcome.sentence);
    if (!groups.empty())
        parts << groups.front().sentence;
    if (!outcome.archiveToOpen.empty())
        parts << Tr::tr("A repaired copy was made.");
    return parts.join(" · ");
}

QString fateOf(const TaskOutcome& outcome) {
    return outcome.whyKept      ? Tr::tr("Kept: %1").arg(describeWithVolume(*outcome.whyKept))
           : outcome.wasTrashed ? Tr::tr("Moved to the trash")
                                : QString();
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
    std::ranges::stable_partition(m_order, [&](size_t index) { return !needsNoAttention(outcomes[index]); });
    showOutcomes(outcomes);
    fitTo(m_table->model()->columnCount() > 2 ? 150 : 104,
          static_cast<int>(std::min<size_t>(12 + outcomes.size() * 3 / 2, 28)));
}

void SummaryDialog::showOutcomes(const Outcomes& outcomes) {
    const int current = std::max(0, m_table->currentIndex().row());
    QList<QStringList> rows;
    QStringList titles{Tr::tr("Archive"), Tr::tr("Result")};
    for (const size_t index : m_order)
        rows << QStringList{outcomes[index]->archiveName, resultOf(*outcomes[index]),
                            fateOf(*outcomes[index])};
    if (std::ranges::any_of(rows, [](const QStringList& row) { return !row.last().isEmpty(); }))
        titles << Tr::tr("Trash");
    setHeading(std::ranges::all_of(outcomes, needsNoAttention) ? "good" : "warning",
               summarySentence(outcomes));
    m_table->showContents(
        {.titles = titles,
         .rows = static_cast<int>(outcomes.size()),
         .text = [rows](int row, int column) { return rows[row][column]; },
         .icon = [=, this](size_t row) { return ownIcon(iconNameFor(*outcomes[m_order[row]])); }});
    m_table->selectRow(current);
}

void SummaryDialog::requestDetails() {
    emit detailsRequested(
        static_cast<int>(m_order.at(static_cast<size_t>(std::max(0, m_table->currentIndex().row())))));
}

} // namespace rarebit::ui
