#include "ui/dialogs/repair_dialog.h"

#include "core/archive/volume_names.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/dialogs/file_choosers.h"

#include <QDir>
#include <QLineEdit>
#include <QPushButton>

namespace rarebit::ui {

QDialog* makeRepairDialog(QWidget* parent, const QString& archivePath,
                          const std::function<void(const QString&)>& onChosen) {
    const QDir beside = QFileInfo(archivePath).absoluteDir();
    auto* dialog = new BasicDialog(parent, "repairDialog", "Rarebit");
    dialog->addHeader("test", Tr::tr("Repair %1").arg(shownPath(QFileInfo(archivePath).fileName())),
                      Tr::tr("A repaired copy is written to another folder. The original stays as it is."));

    auto* destination = new QLineEdit(beside.filePath(
        Tr::tr("%1 (repaired)", "name of a folder").arg(qtPath(setNameOf(nativePath(archivePath))))));
    destination->setObjectName("destination");
    QLabel* label = makeLabel(Tr::tr("&Destination:"));
    label->setBuddy(destination);
    auto* browse = new QPushButton(Tr::tr("&Browse…"));
    QObject::connect(browse, &QPushButton::clicked, dialog, [=] {
        chooseFolder(dialog, beside.path(), [=](const QString& folder) { destination->setText(folder); });
    });
    auto* row = new QHBoxLayout;
    row->addWidget(label);
    row->addWidget(destination, 1);
    row->addWidget(browse);
    dialog->body()->addLayout(row);

    dialog->addButton(Tr::tr("&Repair"), QDialogButtonBox::AcceptRole, "repair")->setDefault(true);
    dialog->addButton(QDialogButtonBox::Cancel, "cancel");
    QObject::connect(dialog, &QDialog::accepted, dialog,
                     [=] { onChosen(beside.absoluteFilePath(destination->text())); });
    destination->setFocus();
    dialog->fitTo(72);
    return dialog;
}

} // namespace rarebit::ui
