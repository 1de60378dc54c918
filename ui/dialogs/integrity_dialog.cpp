#include "ui/dialogs/integrity_dialog.h"

#include "core/base/descriptor.h"
#include "core/report/integrity_export.h"
#include "ui/common/background.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/dialogs/file_choosers.h"
#include "ui/dialogs/problem_groups.h"
#include "ui/dialogs/text_table.h"

#include <QCheckBox>
#include <QMenu>
#include <QPushButton>
#include <QSaveFile>

#include <fcntl.h>

namespace rarebit::ui {
namespace {

/// Replaces an existing file only once the new one is whole.
class ReportFile final : public Sink {
public:
    explicit ReportFile(const std::string& path)
        : m_path(path),
          m_folder(open(parentOf(path).c_str(), O_PATH | O_DIRECTORY | O_CLOEXEC)),
          // Qt cannot spell a folder whose name is not UTF-8, but it can spell this.
          m_file(QString::fromStdString("/proc/self/fd/" + std::to_string(m_folder.get()) + '/' +
                                        std::string(fileNameOf(path)))) {
        check(m_folder && m_file.open(QIODevice::WriteOnly));
    }
    void write(Bytes data) override {
        check(m_file.write(reinterpret_cast<const char*>(data.data()), static_cast<qint64>(data.size())) >=
              0);
    }
    void commit() { check(m_file.commit()); }

private:
    void check(bool succeeded) const {
        if (!succeeded)
            failSystem(ErrorKind::WriteFailed, m_path);
    }

    std::string m_path;
    Descriptor m_folder;
    QSaveFile m_file;
};

const char* iconFor(Verdict verdict) {
    if (verdict == Verdict::Intact)
        return "good";
    return verdict == Verdict::NoChecksum ? "warning" : "bad";
}

/// The archive's own problems come first, then the entries.
QString resultCell(const IntegrityReport& integrity, const std::vector<EntryId>& entries, size_t row,
                   int column) {
    if (row < integrity.archiveProblems.size()) {
        const Error& problem = integrity.archiveProblems[row];
        return std::array{
            shown(fileNameOf(problem.file.empty() ? integrity.archive->info().path : problem.file)),
            Tr::tr("Problem"), describeWithVolume(problem)}
            .at(column);
    }
    const EntryId id = entries[row - integrity.archiveProblems.size()];
    if (column < 2)
        return column == 0 ? shown(integrity.archive->path(id))
                           : coreText(verdictLabel(integrity.report.verdicts[id]));
    const Error* const problem = integrity.problemOf(id);
    if (problem == nullptr)
        return {};
    return integrity.archive->info().volumes.size() > 1 || problem->kind == ErrorKind::Truncated
               ? describeWithVolume(*problem)
               : describe(*problem);
}

} // namespace

IntegrityDialog::IntegrityDialog(QWidget* parent, const std::shared_ptr<const TaskOutcome>& outcome)
    : OutcomeDialog(parent, "integrityDialog", Tr::tr("Integrity Report") + " – " + outcome->archiveName,
                    outcome),
      m_integrity(outcome->integrity),
      m_table(new TextTable("results", Tr::tr("Result"))) {
    const IntegrityReport& report = *m_integrity;
    auto* problemsOnly = new QCheckBox(Tr::tr("Show &problems only"));
    problemsOnly->setObjectName("problemsOnly");
    problemsOnly->setChecked(!report.failed.empty() || !report.archiveProblems.empty());
    connect(problemsOnly, &QCheckBox::toggled, this, &IntegrityDialog::showRows);
    showRows(problemsOnly->isChecked());
    m_status->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* footer = new QHBoxLayout;
    footer->addWidget(problemsOnly);
    footer->addWidget(m_status, 1);
    body()->addWidget(m_table, 1);
    body()->addLayout(footer);

    addSaveButton();
    makeDefault(addButton(QDialogButtonBox::Close, "close"));
    fitTo(110, report.failed.empty() ? 30 : 34);
}

void IntegrityDialog::showRows(bool problemsOnly) {
    const IntegrityReport* const report = m_integrity.get();
    const std::vector<EntryId>* const entries = problemsOnly ? &report->failed : &report->tested;
    const size_t leading = report->archiveProblems.size();
    m_table->showContents(
        {.titles = {Tr::tr("Name"), Tr::tr("Result"), Tr::tr("Details")},
         .rows = static_cast<int>(leading + entries->size()),
         .text = [=](size_t row, int column) { return resultCell(*report, *entries, row, column); },
         .icon =
             [=](size_t row) {
                 return ownIcon(row < leading ? "warning"
                                              : iconFor(report->report.verdicts[entries->at(row - leading)]));
             }});
}

void IntegrityDialog::addSaveButton() {
    auto* menu = new QMenu(this);
    const std::string stem = joinPath(outcome().home, m_integrity->archive->info().name()) + "-report.";
    const auto addFormat = [&](Format format, const QString& title, const QString& suffix) {
        menu->addAction(title + "…", this,
                        [=, this] {
                            chooseFileToSave(this, stem + suffix.toStdString(), suffix,
                                             [=, this](const std::string& chosen) { save(format, chosen); });
                        })
            ->setObjectName("save-" + suffix);
    };
    addFormat(Format::Text, Tr::tr("Text"), "txt");
    addFormat(Format::Json, "JSON", "json");
    addFormat(Format::Csv, "CSV", "csv");
    addButton(Tr::tr("&Save As"), QDialogButtonBox::ActionRole, "save")->setMenu(menu);
}

void IntegrityDialog::save(Format format, const std::string& path) {
    runInBackground(
        this,
        [integrity = m_integrity, format, path] {
            ReportFile file(recoverPath(path));
            if (format == Format::Json)
                writeIntegrityJson(*integrity, file);
            else
                (format == Format::Csv ? writeIntegrityCsv : writeIntegrityText)(*integrity, localWording(),
                                                                                 file);
            file.commit();
            return true;
        },
        [this, path](const Outcome<bool>& saving) {
            if (saving.error)
                tellFailure(this, Tr::tr("The report was not saved"), describe(*saving.error));
            else
                m_status->setText(describe({.kind = ErrorKind::Renamed, .text = path}));
        });
}

} // namespace rarebit::ui
