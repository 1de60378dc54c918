#include "ui/dialogs/folder_dialog.h"

#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/dialogs/destination_field.h"

#include <QFormLayout>
#include <QPushButton>

namespace rarebit::ui {

QDialog* makeFolderDialog(QWidget* parent, const FolderQuestion& question, const PathHandler& onChosen) {
    auto* dialog = new BasicDialog(parent, question.objectName, "Rarebit");
    dialog->addHeader(question.icon, question.heading, question.explanation);
    QPushButton* accept = dialog->addButton(question.acceptText, QDialogButtonBox::AcceptRole, "accept");
    accept->setDefault(true);
    dialog->addButton(QDialogButtonBox::Cancel, "cancel");

    auto* form = new QFormLayout;
    dialog->body()->addLayout(form);
    auto* destination = new DestinationField(question.places, parentOf(question.places.front()));
    destination->addTo(*form, *accept);
    QObject::connect(dialog, &QDialog::accepted, dialog, [=] { onChosen(destination->path()); });
    dialog->fitTo(76);
    return dialog;
}

QString temporaryFolderWarning() {
    return Tr::tr("That is Rarebit's temporary folder. What is in it is removed when you quit.");
}

} // namespace rarebit::ui
