#include "ui/dialogs/info_dialogs.h"

#include "confine/files.h"
#include "confine/system_calls.h"
#include "mount/mount.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/dialogs/comment_view.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QPushButton>

namespace rarebit::ui {

void addCopyAndClose(BasicDialog* dialog, const QString& text) {
    QObject::connect(dialog->addButton(Tr::tr("&Copy"), QDialogButtonBox::ActionRole, "copy"),
                     &QPushButton::clicked, dialog, [text] { QGuiApplication::clipboard()->setText(text); });
    dialog->addButton(QDialogButtonBox::Close, "close")->setDefault(true);
}

QDialog* makeCommentDialog(QWidget* parent, const QString& archiveName, const QString& comment) {
    auto* dialog = new BasicDialog(parent, "commentDialog", Tr::tr("Comment") + " – " + archiveName);
    auto* view = new CommentView("comment");
    view->showText(comment);
    dialog->body()->addWidget(view);
    addCopyAndClose(dialog, comment);
    dialog->fitTo(90, 30);
    return dialog;
}

QDialog* makeAboutDialog(QWidget* parent) {
    auto* dialog = new BasicDialog(parent, "aboutDialog", "Rarebit");
    dialog->body()->addWidget(makeIconLabel(applicationIcon(), 96), 0, Qt::AlignCenter);
    for (QLabel* label : {makeHeading("Rarebit " RAREBIT_VERSION, "version"),
                          makeParagraph(Tr::tr("Opens, tests, extracts and repairs RAR archives.")),
                          makeParagraph(Tr::tr("Free software under the MIT licence. Languages other than "
                                               "English are machine-translated."))}) {
        label->setAlignment(Qt::AlignCenter);
        dialog->body()->addWidget(label);
    }
    const auto stateOf = [](const char* name, bool isAvailable) {
        return (isAvailable ? Tr::tr("%1: available") : Tr::tr("%1: not available")).arg(name);
    };
    QLabel* protections = makeParagraph(stateOf("Landlock", confine::canLimitFiles()) + '\n' +
                                            stateOf("seccomp", confine::canFilterCalls()) + '\n' +
                                            stateOf("FUSE", !mount::obstacleToMounting()),
                                        "protections");
    protections->setAlignment(Qt::AlignCenter);
    subdue(protections);
    dialog->body()->addWidget(protections);
    dialog->addButton(QDialogButtonBox::Close, "close");
    dialog->fitTo(50);
    return dialog;
}

} // namespace rarebit::ui
