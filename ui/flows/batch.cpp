#include "ui/flows/batch.h"

#include "core/report/exit_status.h"
#include "ui/common/settings.h"
#include "ui/common/text.h"
#include "ui/desktop/file_manager.h"
#include "ui/dialogs/problems_dialog.h"

#include <QFileInfo>
#include <QPushButton>
#include <QSet>

namespace rarebit::ui {

void removeVolumesOf(const Archive& archive, QStringList& paths) {
    QSet<QString> volumes;
    for (const Volume& volume : archive.info().volumes) {
        if (volume.state == Volume::State::Present)
            volumes.insert(QFileInfo(qtPath(volume.path)).absoluteFilePath());
    }
    paths.removeIf([&](const QString& path) { return volumes.contains(QFileInfo(path).absoluteFilePath()); });
}

Batch::Batch(Action action, QStringList paths, QObject* owner)
    : QObject(owner), m_action(action), m_paths(std::move(paths)) {
    connect(&m_tasks, &ArchiveTasks::extracted, this,
            [this](const QStringList& items) { m_extracted = items; });
    connect(&m_tasks, &ArchiveTasks::finished, this, &Batch::taskFinished);
    connect(&m_tasks, &ArchiveTasks::openRequested, this, &Batch::openRequested);
}

void Batch::next() {
    if (m_paths.isEmpty() || m_worst == Category::Cancelled) {
        emit finished(exitStatusOf(m_worst));
        return;
    }
    m_tasks.open(m_paths.takeFirst(), {}, [this](const OpenedArchive& opened) {
        if (opened.archive)
            act(opened.archive);
    });
}

void Batch::act(const std::shared_ptr<const Archive>& archive) {
    removeVolumesOf(*archive, m_paths);
    runInBackground(
        this, [archive] { return std::make_shared<const EntryTree>(archive, JobControl()); },
        [this](const auto& tree) {
            if (tree.error)
                taskFinished(categoryOf(tree.error->kind));
            else if (m_action == Action::ExtractHere)
                m_tasks.extractHere({tree.value});
            else if (m_action == Action::ExtractTo)
                m_tasks.extractTo({tree.value, {}}, {});
            else
                m_tasks.test({tree.value});
        });
}

void Batch::taskFinished(std::optional<Category> worst) {
    m_worst = std::max(m_worst, worst);
    const QStringList items = std::exchange(m_extracted, {});
    if (m_action != Action::ExtractTo || items.isEmpty() || settings::openWhenDone.get()) {
        QTimer::singleShot(0, this, &Batch::next);
        return;
    }
    // The files went somewhere that the user is not looking at.
    BasicDialog* dialog = makeOutcomeDialog(
        nullptr, Tr::tr("Extracted to %1").arg(shownPath(QFileInfo(items.first()).path())), {});
    connect(dialog->addButton(Tr::tr("Show in &Folder"), QDialogButtonBox::AcceptRole, "showInFolder"),
            &QPushButton::clicked, dialog, [items] { showInFolder(items); });
    connect(dialog, &QDialog::finished, this, &Batch::next, Qt::QueuedConnection);
    dialog->show();
}

} // namespace rarebit::ui
