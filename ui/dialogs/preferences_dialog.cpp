#include "ui/dialogs/preferences_dialog.h"

#include "ui/common/text.h"
#include "ui/jobs/known_passwords.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QListWidget>
#include <QPushButton>

namespace rarebit::ui {

PreferencesDialog::PreferencesDialog(QWidget* parent)
    : BasicDialog(parent, "preferencesDialog", Tr::tr("Preferences")) {
    body()->addWidget(makeHeading(Tr::tr("Extract To starts with these choices")));
    auto* form = new QFormLayout;
    form->setVerticalSpacing(8);
    body()->addLayout(form);
    form->addRow(QString(), &m_options.subfolder());
    m_options.addTo(*form, true);
    const auto store = [this] {
        m_options.storeAsDefaults();
        m_hasWarned = m_hasWarned || tellIfSettingsAreNotSaved(this);
    };
    for (const QCheckBox* option : findChildren<QCheckBox*>())
        connect(option, &QCheckBox::toggled, this, store);
    connect(findChild<QComboBox*>(), &QComboBox::currentIndexChanged, this, store);
    makeDefault(addButton(QDialogButtonBox::Close, "close"));
    fitTo(60);
    vault::ifAvailable(this, [this] { addPasswords(); });
}

void PreferencesDialog::addPasswords() {
    QLabel* heading = makeHeading(Tr::tr("Remembered passwords"));
    m_note = makeParagraph({}, "note");
    subdue(m_note);
    m_list = new QListWidget;
    m_list->setObjectName("passwords");
    m_list->setAccessibleName(heading->text());
    m_list->setFixedHeight(6 * fontMetrics().lineSpacing());
    m_forget = new QPushButton(Tr::tr("For&get"));
    m_forget->setObjectName("forget");
    m_forget->setAutoDefault(false);
    connect(m_forget, &QPushButton::clicked, this, &PreferencesDialog::forgetCurrent);
    auto* row = new QHBoxLayout;
    row->addWidget(m_list, 1);
    row->addWidget(m_forget, 0, Qt::AlignTop);
    body()->addSpacing(8);
    body()->addWidget(heading);
    body()->addWidget(m_note);
    body()->addLayout(row);
    for (QWidget* widget : std::initializer_list<QWidget*>{heading, m_note, m_list, m_forget})
        widget->show();
    showPasswords({});
    // Reading makes a locked keyring ask for its password, and KWallet start its first-run wizard.
    if (vault::mayHoldPasswords())
        vault::read(this, [this](const vault::Contents& contents) { showPasswords(contents); });
}

void PreferencesDialog::showPasswords(const vault::Contents& contents) {
    m_passwords = contents.passwords;
    m_list->clear();
    for (const vault::Remembered& entry : m_passwords)
        m_list->addItem(entry.label);
    m_list->setCurrentRow(0);
    m_forget->setEnabled(!m_passwords.empty());
    m_note->setText(
        contents.failure
            ? Tr::tr("The keyring could not be used: %1").arg(*contents.failure)
            : Tr::tr("Each is listed by the archive that it was entered for, and is tried on all."));
    fitTo(60);
}

void PreferencesDialog::forgetCurrent() {
    const Secret password = m_passwords.at(static_cast<size_t>(std::max(0, m_list->currentRow()))).password;
    m_forget->setEnabled(false);
    KnownPasswords::instance().forget(password);
    vault::forget(password, this, [this](const vault::Contents& contents) { showPasswords(contents); });
}

} // namespace rarebit::ui
