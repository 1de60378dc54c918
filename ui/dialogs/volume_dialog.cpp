#include "ui/dialogs/volume_dialog.h"

#include "core/repair/recovery_volumes.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/dialogs/file_choosers.h"

#include <QPushButton>

namespace rarebit::ui {

QDialog* makeMissingVolumeDialog(QWidget* parent, const std::string& expectedPath,
                                 const Reply<VolumeAnswer>& reply, const std::function<void()>& onRepair) {
    auto* dialog = new BasicDialog(parent, "volumeDialog", coreText("Missing volume"));
    dialog->addHeader(
        "warning",
        describe({.kind = ErrorKind::MissingVolume, .file = std::string(fileNameOf(expectedPath))}),
        Tr::tr("Rarebit goes on as soon as it arrives in %1. If you skip it, all files that are complete can "
               "still be extracted.")
            .arg(shown(parentOf(expectedPath))));
    QPushButton* locate = dialog->addButton(Tr::tr("&Locate…"), QDialogButtonBox::ActionRole, "locate");
    QObject::connect(locate, &QPushButton::clicked, dialog, [=] {
        makeVolumeChooser(dialog, parentOf(expectedPath), [=](const std::string& path) {
            reply({VolumeAnswer::Choice::Locate, path});
            dialog->accept();
        })->open();
    });
    dialog->addChoice(Tr::tr("&Try Again"), "retry", [=] { reply({VolumeAnswer::Choice::Retry}); });
    dialog->addChoice(Tr::tr("&Skip"), "skip", [=] { reply({}); });
    dialog->addButton(QDialogButtonBox::Cancel, "cancel");
    makeDefault(locate);
    dialog->fitTo(72);

    runInBackground(
        dialog,
        [expectedPath] {
            return RecoveryVolumes::pathsFor(*diskStorage(), VolumeNames(*diskStorage(), expectedPath, true));
        },
        [=](const Outcome<Paths>& recoveryVolumes) {
            if (!recoveryVolumes.value.empty())
                dialog->addChoice(Tr::tr("&Repair…"), "repair", [=] {
                    onRepair();
                    reply({});
                });
        });
    return dialog;
}

} // namespace rarebit::ui
