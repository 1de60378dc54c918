#include "ui/dialogs/integrity_dialog.h"

#include "core/archive/volume_names.h"
#include "core/report/integrity_export.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/dialogs/file_choosers.h"
#include "ui/dialogs/problems_dialog.h"
#include "ui/dialogs/text_table.h"
#include "ui/jobs/background.h"

#include <QCheckBox>
#include <QMenu>
#include <QPushButton>
#include <QSaveFile>

#include <cerrno>

namespace rarebit::ui {
namespace {

/// Replaces an existing file only once the new one is whole.
class ReportFile final : public Sink {
public:
    explicit ReportFile(const QString& path) : m_file(path) { check(m_file.open(QIODevice::WriteOnly)); }
    void write(Bytes data) override {
        check(m_file.write(reinterpret_cast<const char*>(data.data()), static_cast<qint64>(data.size())) >=
              0);
    }
    void commit() { check(m_file.commit()); }

private:
    void check(bool succeeded) const {
        if (!succeeded)
            failSystem(ErrorKind::WriteFailed, nativePath(m_file.fileName()));
    }

    QSaveFile m_file;
};

const char* iconFor(IntegrityReport::Outcome outcome) {
    if (outcome == IntegrityReport::Outcome::Intact)
        return "good";
    return outcome >= IntegrityReport::Outcome::Incomplete ? "bad" : "warning";
}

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
        return std::array{shown(fileNameOf(problem.file)), Tr::tr("Problem"), describeWithVolume(problem)}.at(
            column);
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

IntegrityDialog::IntegrityDialog(QWidget* parent, std::shared_ptr<const IntegrityReport> integrity)
    : BasicDialog(parent, "integrityDialog",
                  Tr::tr("Integrity Report") + " – " + shown(fileNameOf(integrity->archive->info().path))),
      m_integrity(std::move(integrity)),
      m_table(new TextTable("results", Tr::tr("Result"))) {
    const IntegrityReport& report = *m_integrity;
    addHeader(iconFor(report.outcome), coreText(outcomeLabel(report.outcome)),
              Tr::tr("Tested: %1. With problems: %2.")
                      .arg(countText(report.tested.size()), countText(report.failed.size())) +
                  ' ' + coreText(recoveryLabel(report.recovery)));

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
    if (report.recovery.enough.value_or(false) || report.recovery.mendableBlocks > 0) {
        connect(addButton(Tr::tr("&Repair…"), QDialogButtonBox::ActionRole, "repair"), &QPushButton::clicked,
                this, [this] {
                    emit repairRequested();
                    close();
                });
    }
    addButton(QDialogButtonBox::Close, "close")->setDefault(true);
    fitTo(110, 30);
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
    const std::string& path = m_integrity->archive->info().path;
    const QString stem = qtPath(std::string(folderOf(path)) + setNameOf(path)) + "-report.";
    const auto addFormat = [&](Format format, const QString& title, const QString& suffix) {
        menu->addAction(title + "…", this,
                        [=, this] {
                            chooseFileToSave(this, stem + suffix, suffix,
                                             [=, this](const QString& chosen) { save(format, chosen); });
                        })
            ->setObjectName("save-" + suffix);
    };
    addFormat(Format::Text, Tr::tr("Text"), "txt");
    addFormat(Format::Json, "JSON", "json");
    addFormat(Format::Csv, "CSV", "csv");
    addButton(Tr::tr("&Save As"), QDialogButtonBox::ActionRole, "save")->setMenu(menu);
}

void IntegrityDialog::save(Format format, const QString& path) {
    runInBackground(
        this,
        [integrity = m_integrity, format, path] {
            ReportFile file(path);
            if (format == Format::Json)
                writeIntegrityJson(*integrity, file);
            else
                (format == Format::Csv ? writeIntegrityCsv : writeIntegrityText)(*integrity, localWording(),
                                                                                 file);
            file.commit();
            return true;
        },
        [this, path](const Outcome<bool>& outcome) {
            if (outcome.error)
                makeOutcomeDialog(this, Tr::tr("The report was not saved"), {*outcome.error})->open();
            else
                m_status->setText(describe({.kind = ErrorKind::Renamed, .text = nativePath(path)}));
        });
}

} // namespace rarebit::ui
