#include "ui/dialogs/extract_dialog.h"

#include "core/archive/volume_names.h"
#include "ui/common/settings.h"
#include "ui/common/text.h"
#include "ui/dialogs/file_choosers.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>

namespace rarebit::ui {
namespace {

QCheckBox* makeOption(const QString& text, const char* objectName, const Setting<bool>& setting) {
    auto* box = new QCheckBox(text);
    box->setObjectName(objectName);
    box->setChecked(setting.get());
    return box;
}

} // namespace

ExtractDialog::ExtractDialog(QWidget* parent, const QString& archivePath, const QString& selectionText)
    : BasicDialog(parent, "extractDialog",
                  Tr::tr("Extract %1").arg(shownPath(QFileInfo(archivePath).fileName()))),
      m_archiveFolder(QFileInfo(archivePath).absolutePath()),
      m_destination(new QComboBox),
      m_selectionOnly(new QRadioButton(selectionText.isEmpty()
                                           ? Tr::tr("&Selection")
                                           : Tr::tr("&Selection") + " (" + selectionText + ')')),
      m_conflictRule(new QComboBox),
      m_keepPaths(makeOption(Tr::tr("Keep &paths"), "keepPaths", settings::keepPaths)),
      m_keepBroken(makeOption(Tr::tr("Keep da&maged files"), "keepBroken", settings::keepBroken)),
      m_openWhenDone(
          makeOption(Tr::tr("Open the folder when do&ne"), "openWhenDone", settings::openWhenDone)) {
    auto* everything = new QRadioButton(Tr::tr("&All files"));
    everything->setObjectName("everything");
    m_selectionOnly->setObjectName("selectionOnly");
    m_selectionOnly->setEnabled(!selectionText.isEmpty());
    (selectionText.isEmpty() ? everything : m_selectionOnly)->setChecked(true);

    // In the order of ConflictRule.
    m_conflictRule->setObjectName("conflictRule");
    m_conflictRule->addItem(Tr::tr("Ask"), "ask");
    m_conflictRule->addItem(Tr::tr("Replace"), "replace");
    m_conflictRule->addItem(Tr::tr("Skip"), "skip");
    m_conflictRule->addItem(Tr::tr("Keep both"), "keepBoth");
    m_conflictRule->setCurrentIndex(std::max(0, m_conflictRule->findData(settings::conflictRule.get())));
    m_conflictRule->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);

    auto* form = new QFormLayout;
    form->setVerticalSpacing(8);
    QLabel* destinationLabel = makeLabel(Tr::tr("&Destination:"));
    destinationLabel->setBuddy(m_destination);
    form->addRow(destinationLabel, makeDestinationRow(archivePath));
    form->addRow(makeLabel(Tr::tr("Extract:")), everything);
    form->addRow(QString(), m_selectionOnly);
    form->addRow(Tr::tr("&If a file exists:"), m_conflictRule);
    for (QCheckBox* option : {m_keepPaths, m_keepBroken, m_openWhenDone})
        form->addRow(QString(), option);
    body()->addLayout(form);

    QPushButton* extract = addButton(Tr::tr("&Extract"), QDialogButtonBox::AcceptRole, "extract");
    extract->setDefault(true);
    addButton(QDialogButtonBox::Cancel, "cancel");
    connect(m_destination, &QComboBox::currentTextChanged, extract,
            [extract](const QString& text) { extract->setEnabled(!text.trimmed().isEmpty()); });
    m_destination->setFocus();
    m_destination->lineEdit()->selectAll();
    fitTo(72);
}

QLayout* ExtractDialog::makeDestinationRow(const QString& archivePath) {
    QStringList places{QDir(m_archiveFolder).filePath(qtPath(setNameOf(nativePath(archivePath)))),
                       m_archiveFolder};
    places += settings::recentDestinations.get();
    places.removeDuplicates();
    m_destination->setObjectName("destination");
    m_destination->setEditable(true);
    m_destination->setCompleter(nullptr); // It would turn a typed folder into a longer, remembered one.
    m_destination->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_destination->setMinimumContentsLength(24);
    m_destination->addItems(places);

    auto* browse = new QPushButton(Tr::tr("&Browse…"));
    browse->setObjectName("browse");
    connect(browse, &QPushButton::clicked, this, [this] {
        chooseFolder(this, m_archiveFolder,
                     [this](const QString& folder) { m_destination->setCurrentText(folder); });
    });
    auto* row = new QHBoxLayout;
    row->addWidget(m_destination, 1);
    row->addWidget(browse);
    return row;
}

void ExtractDialog::accept() {
    QString typed = m_destination->currentText();
    if (typed == "~" || typed.startsWith("~/"))
        typed.replace(0, 1, QDir::homePath());
    const QString destination = QDir::cleanPath(QDir(m_archiveFolder).absoluteFilePath(typed));
    settings::addRecent(settings::recentDestinations, destination);
    settings::conflictRule.set(m_conflictRule->currentData().toString());
    settings::keepPaths.set(m_keepPaths->isChecked());
    settings::keepBroken.set(m_keepBroken->isChecked());
    settings::openWhenDone.set(m_openWhenDone->isChecked());
    emit chosen({.options = {.destination = nativePath(destination),
                             .paths = m_keepPaths->isChecked() ? PathMode::Full : PathMode::Flat,
                             .conflictRule = static_cast<ConflictRule>(m_conflictRule->currentIndex()),
                             .keepBroken = m_keepBroken->isChecked()},
                 .selectionOnly = m_selectionOnly->isChecked(),
                 .openWhenDone = m_openWhenDone->isChecked()});
    BasicDialog::accept();
}

} // namespace rarebit::ui
