#include "ui/dialogs/problems_dialog.h"

#include "core/extract/report.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/dialogs/text_table.h"

#include <QPushButton>

namespace rarebit::ui {

QString describeWithVolume(Error problem) {
    const Category category = categoryOf(problem.kind);
    // Volumes are known by their names; a place on disk is not.
    if (category < Category::Read)
        problem.file = std::string(fileNameOf(problem.file));
    const bool namesFile = std::string_view(messageOf(problem.kind)).find("{file}") != std::string_view::npos;
    return describe(problem) + (namesFile || problem.file.empty() ? "" : " (" + shown(problem.file) + ')');
}

BasicDialog* makeOutcomeDialog(QWidget* parent, const QString& heading, std::vector<Error> problems) {
    auto* dialog = new BasicDialog(parent, "outcomeDialog", "Rarebit");
    const std::optional<Category> worst = worstOf(problems);
    const bool isSentence = problems.size() == 1 && problems[0].entryPath.empty();
    const char* icon = worst == Category::Notice ? "warning" : "bad";
    dialog->addHeader(worst ? icon : "good", heading,
                      isSentence ? describeWithVolume(problems[0]) : QString());
    dialog->addButton(QDialogButtonBox::Close, "close")->setDefault(true);
    if (problems.empty() || isSentence) {
        dialog->fitTo(60);
        return dialog;
    }
    const auto rows = static_cast<int>(problems.size());
    const auto list = std::make_shared<const std::vector<Error>>(std::move(problems));
    auto* table = new TextTable("problems", Tr::tr("Problem"));
    table->showContents(
        {.titles = {Tr::tr("Name"), Tr::tr("Problem")},
         .rows = rows,
         .text =
             [list](int row, int column) {
                 return column == 0 ? shown(list->at(row).entryPath) : describeWithVolume(list->at(row));
             },
         .icon =
             [list](int row) {
                 return ownIcon(categoryOf(list->at(row).kind) == Category::Notice ? "warning" : "bad");
             }});
    dialog->body()->addWidget(table, 1);
    dialog->fitTo(100, std::min(14 + rows * 3 / 2, 28));
    return dialog;
}

} // namespace rarebit::ui
