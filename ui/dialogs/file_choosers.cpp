#include "ui/dialogs/file_choosers.h"

#include "ui/common/text.h"

#include <QFileDialog>

namespace rarebit::ui {
namespace {

QFileDialog* makeChooser(QWidget* parent, const QString& title, const std::string& start,
                         const PathHandler& onChosen = {}) {
    auto* dialog = new QFileDialog(parent, title, QString::fromStdString(start));
    dialog->setObjectName("fileChooser");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (onChosen)
        QObject::connect(dialog, &QFileDialog::fileSelected, dialog,
                         [onChosen](const QString& path) { onChosen(path.toStdString()); });
    return dialog;
}

QStringList archiveFilters() {
    return {Tr::tr("RAR archives") + " (*.rar *.cbr *.r[0-9][0-9] *.[0-9][0-9][0-9] *.exe *.sfx)",
            Tr::tr("All files") + " (*)"};
}

} // namespace

void chooseArchives(QWidget* parent, const std::string& folder,
                    const std::function<void(const Paths&)>& onChosen) {
    QFileDialog* dialog = makeChooser(parent, Tr::tr("Open an Archive"), folder);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->setNameFilters(archiveFilters());
    QObject::connect(dialog, &QFileDialog::filesSelected, dialog, [onChosen](const QStringList& chosen) {
        Paths paths;
        for (const QString& path : chosen)
            paths.push_back(path.toStdString());
        onChosen(paths);
    });
    dialog->open();
}

QDialog* makeVolumeChooser(QWidget* parent, const std::string& folder, const PathHandler& onChosen) {
    QFileDialog* dialog = makeChooser(parent, Tr::tr("Locate the Missing Volume"), folder, onChosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters(archiveFilters());
    return dialog;
}

void chooseFolder(QWidget* parent, const std::string& folder, const PathHandler& onChosen) {
    QFileDialog* dialog = makeChooser(parent, Tr::tr("Choose a Folder"), folder, onChosen);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    dialog->open();
}

void chooseFileToSave(QWidget* parent, const std::string& suggestion, const QString& suffix,
                      const PathHandler& onChosen) {
    QFileDialog* dialog = makeChooser(parent, Tr::tr("Save the Report"), suggestion, onChosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    dialog->open();
}

} // namespace rarebit::ui
