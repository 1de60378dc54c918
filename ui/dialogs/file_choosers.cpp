#include "ui/dialogs/file_choosers.h"

#include "ui/common/text.h"

#include <QFileDialog>

namespace rarebit::ui {
namespace {

QFileDialog* makeChooser(QWidget* parent, const QString& title, const QString& start) {
    auto* dialog = new QFileDialog(parent, title, start);
    dialog->setObjectName("fileChooser");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    return dialog;
}

} // namespace

void chooseArchives(QWidget* parent, const QString& folder,
                    const std::function<void(const QStringList&)>& onChosen) {
    QFileDialog* dialog = makeChooser(parent, Tr::tr("Open an Archive"), folder);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->setNameFilters(
        {Tr::tr("RAR archives") + " (*.rar *.cbr *.r[0-9][0-9] *.[0-9][0-9][0-9] *.exe *.sfx)",
         Tr::tr("All files") + " (*)"});
    QObject::connect(dialog, &QFileDialog::filesSelected, parent, onChosen);
    dialog->open();
}

void chooseFolder(QWidget* parent, const QString& folder,
                  const std::function<void(const QString&)>& onChosen) {
    QFileDialog* dialog = makeChooser(parent, Tr::tr("Choose a Folder"), folder);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, onChosen);
    dialog->open();
}

void chooseFileToSave(QWidget* parent, const QString& suggestion, const QString& suffix,
                      const std::function<void(const QString&)>& onChosen) {
    QFileDialog* dialog = makeChooser(parent, Tr::tr("Save the Report"), suggestion);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, onChosen);
    dialog->open();
}

} // namespace rarebit::ui
