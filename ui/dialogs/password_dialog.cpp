#include "ui/dialogs/password_dialog.h"

#include "core/base/storage.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/desktop/password_vault.h"

#include <QAction>
#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>

namespace rarebit::ui {

PasswordDialog::PasswordDialog(QWidget* parent, const PasswordRequest& request)
    : BasicDialog(parent, "passwordDialog", Tr::tr("Password")),
      m_field(new QLineEdit),
      m_remember(new QCheckBox(Tr::tr("&Remember this password"))),
      m_complaint(makeParagraph({}, "complaint")),
      m_ok(addButton(QDialogButtonBox::Ok, "ok")),
      m_skip(addButton(Tr::tr("&Skip"), QDialogButtonBox::ActionRole, "skip")) {
    addButton(QDialogButtonBox::Cancel, "cancel");
    addHeader("lock", Tr::tr("Enter the password for %1").arg(shown(fileNameOf(request.archive))), " ");

    m_field->setObjectName("password");
    m_field->setAccessibleName(Tr::tr("Password"));
    m_field->setEchoMode(QLineEdit::Password);
    QAction* reveal = m_field->addAction(ownIcon("reveal"), QLineEdit::TrailingPosition);
    reveal->setObjectName("reveal");
    reveal->setText(Tr::tr("Show Password"));
    reveal->setShortcut(Qt::CTRL | Qt::Key_H);
    reveal->setToolTip(reveal->text() + " (" + reveal->shortcut().toString(QKeySequence::NativeText) + ')');
    reveal->setCheckable(true);
    connect(reveal, &QAction::toggled, this, [this](bool visible) {
        m_field->setEchoMode(visible ? QLineEdit::Normal : QLineEdit::Password);
    });
    connect(m_field, &QLineEdit::textChanged, this,
            [this](const QString& text) { m_ok->setEnabled(!text.isEmpty()); });
    connect(m_skip, &QPushButton::clicked, this, &PasswordDialog::skipped);
    body()->addWidget(m_field);

    auto* row = new QHBoxLayout(m_complaintRow);
    row->setContentsMargins({});
    row->addWidget(makeIconLabel(ownIcon("bad"), 16));
    row->addWidget(m_complaint, 1);
    body()->addWidget(m_complaintRow);
    m_remember->setObjectName("remember");
    m_remember->setToolTip(
        Tr::tr("Keeps it in the desktop's keyring. Preferences lists what is remembered."));
    m_remember->hide();
    body()->addWidget(m_remember);
    setTabOrder(m_field, m_remember);
    vault::ifAvailable(this, [this] {
        m_remember->show();
        fitTo(54);
    });
    body()->addStretch();
    m_ok->setDefault(true);
    ask(request);
}

void PasswordDialog::ask(const PasswordRequest& request) {
    findChild<QLabel*>("explanation")
        ->setText(breakable(request.entry.empty() ? Tr::tr("The list of its files is encrypted.")
                                                  : Tr::tr("%1 is encrypted.").arg(shown(request.entry))));
    m_complaint->setText(request.retry ? describe({.kind = request.certain ? ErrorKind::WrongPassword
                                                                           : ErrorKind::PasswordOrDamage})
                                       : QString());
    m_complaintRow->setVisible(request.retry);
    m_field->setAccessibleDescription(m_complaint->text());
    m_skip->setVisible(!request.entry.empty());
    m_skip->setEnabled(true);
    m_ok->setEnabled(!m_field->text().isEmpty());
    m_field->setReadOnly(false);
    m_field->selectAll();
    m_field->setFocus();
    fitTo(54);
}

void PasswordDialog::accept() {
    if (m_field->isReadOnly() || m_field->text().isEmpty())
        return;
    m_field->setReadOnly(true);
    m_ok->setEnabled(false);
    m_skip->setEnabled(false);
    QByteArray bytes = m_field->text().toUtf8();
    const Secret password(bytes.begin(), bytes.end());
    wipe(bytes.data(), static_cast<size_t>(bytes.size()));
    emit entered(password, m_remember->isChecked());
}

} // namespace rarebit::ui
