#pragma once

#include "core/archive/open_archive.h"
#include "core/repair/repair.h"
#include "ui/dialogs/extract_dialog.h"
#include "ui/flows/interactive_job.h"

namespace rarebit::ui {

struct OpenedArchive {
    std::shared_ptr<const Archive> archive;
    bool hasRecoveryData = false;
};

/// What can be done with an archive, each from its first dialog to its last. The window and the
/// command-line modes share these.
class ArchiveTasks final : public QObject {
    Q_OBJECT

public:
    /// `window` may be null; then no dialog has a parent.
    explicit ArchiveTasks(QWidget* window, QObject* owner) : QObject(owner), m_window(window) {}

    /// With a window, snapshots are passed on and there is no progress dialog. A failure is shown, and gives
    /// null.
    InteractiveJob* open(const QString& path,
                         const std::function<void(std::shared_ptr<const Archive>)>& onSnapshot,
                         const std::function<void(const OpenedArchive&)>& onOpened);
    void extractHere(const Selection& selection);
    void extract(const Selection& selection, ExtractOptions options, bool openWhenDone = false);
    /// `selected` may have no roots. `selectionText` describes it.
    void extractTo(const Selection& selected, const QString& selectionText);
    void test(const Selection& selection);
    void repair(const QString& path, const std::shared_ptr<const Archive>& archive);
    /// Extracts into the private folder; `use` is not called if that fails.
    void stage(const Selection& selection, const QString& folder,
               const std::function<void(const QStringList&)>& use,
               const std::function<void()>& onFailure = {});

    /// Shows what went wrong, or was changed, while staging.
    void reportStaging(const Selection& selection, const Report& report);

    QWidget* window() const { return m_window; }
    bool isWorking() const;
    void cancelAll();

signals:
    void extracted(const QStringList& items);
    void openRequested(const QString& path);
    /// A task is over, and its last dialog is closed.
    void finished(std::optional<rarebit::Category> worst);

private:
    void finishWith(QDialog* dialog, std::optional<Category> worst);
    void concludeExtraction(const Selection& selection, const Report& report, bool repairable,
                            bool openWhenDone);
    void concludeRepair(const RepairResult& result);
    void addRepairButton(BasicDialog* dialog, const QString& path,
                         const std::shared_ptr<const Archive>& archive);
    void repairAfter(QDialog* dialog, const QString& path, const std::shared_ptr<const Archive>& archive);

    QWidget* m_window;
};

QString archiveNameOf(const Archive& archive);
bool isDamageOrLoss(const Error& problem);

} // namespace rarebit::ui
