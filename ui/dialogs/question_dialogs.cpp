#include "ui/dialogs/question_dialogs.h"

#include "core/base/storage.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QPushButton>

namespace rarebit::ui {

QDialog* makeConflictDialog(QWidget* parent, const Conflict& conflict, const Reply<ConflictAnswer>& reply) {
    auto* dialog = new BasicDialog(parent, "conflictDialog", Tr::tr("File Exists"));
    dialog->addHeader("warning", Tr::tr("%1 already exists").arg(shown(fileNameOf(conflict.path))),
                      shown(folderOf(conflict.path)));

    auto* table = new QGridLayout;
    table->setHorizontalSpacing(18);
    table->setContentsMargins(54, 0, 0, 0);
    const auto addRow = [&](int row, const QString& title, std::optional<u64> size,
                            const std::optional<Timestamp>& time, bool newer) {
        QLabel* label = makeLabel(title);
        subdue(label);
        table->addWidget(label, row, 0);
        table->addWidget(makeLabel(size ? exactSizeText(*size) : "?", row == 0 ? "existingSize" : "newSize"),
                         row, 1);
        const QString when = time ? timeText(*time) : QString();
        table->addWidget(
            makeLabel(newer ? Tr::tr("%1 (newer)").arg(when) : when, row == 0 ? "existingTime" : "newTime"),
            row, 2);
    };
    const i64 ahead = conflict.newTime ? conflict.newTime->utcSeconds() - conflict.existingTime.seconds : 0;
    addRow(0, Tr::tr("On disk"), conflict.existingSize, conflict.existingTime, ahead < 0);
    addRow(1, Tr::tr("In the archive"), conflict.newSize, conflict.newTime, ahead > 0);
    table->setColumnStretch(2, 1);
    auto* forAll = new QCheckBox(Tr::tr("&Apply to all"));
    forAll->setObjectName("applyToAll");
    table->setRowMinimumHeight(2, 4);
    table->addWidget(forAll, 3, 0, 1, 3);
    dialog->body()->addLayout(table);

    const auto answer = [=](ConflictRule rule) { return [=] { reply({rule, forAll->isChecked()}); }; };
    dialog->addChoice(Tr::tr("&Replace"), "replace", answer(ConflictRule::Replace));
    dialog->addChoice(Tr::tr("&Skip"), "skip", answer(ConflictRule::Skip));
    makeDefault(dialog->addChoice(Tr::tr("&Keep Both"), "keepBoth", answer(ConflictRule::KeepBoth)));
    dialog->addButton(QDialogButtonBox::Cancel, "cancel");
    dialog->fitTo(64);
    return dialog;
}

QDialog* makeMemoryDialog(QWidget* parent, u64 needed, u64 limit, const Reply<bool>& reply) {
    auto* dialog = new BasicDialog(parent, "memoryDialog", Tr::tr("Large Dictionary"));
    dialog->addHeader(
        "warning", Tr::tr("Unpacking needs %1 of memory").arg(sizeText(needed)),
        Tr::tr("That is more than the usual limit of %1. The computer may become slow or run out of memory.")
            .arg(sizeText(limit)));
    dialog->addChoice(Tr::tr("&Go On"), "goOn", [=] { reply(true); });
    makeDefault(dialog->addChoice(Tr::tr("&Skip"), "skip", [=] { reply(false); }));
    dialog->addButton(QDialogButtonBox::Cancel, "cancel");
    dialog->fitTo(60);
    return dialog;
}

QDialog* confirm(QWidget* parent, const Confirmation& question, const std::function<void()>& onAccept) {
    auto* dialog = new BasicDialog(parent, question.objectName, "Rarebit");
    dialog->addHeader("warning", question.heading, question.explanation);
    dialog->addButton(question.acceptText, QDialogButtonBox::AcceptRole, "accept");
    makeDefault(dialog->addButton(QDialogButtonBox::Cancel, "cancel"));
    QObject::connect(dialog, &QDialog::accepted, dialog, onAccept);
    dialog->fitTo(60);
    dialog->open();
    return dialog;
}

} // namespace rarebit::ui
