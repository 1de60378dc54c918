#include "ui/dialogs/extract_dialog.h"

#include "ui/common/settings.h"
#include "ui/common/text.h"
#include "ui/dialogs/destination_field.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QPushButton>
#include <QRadioButton>

namespace rarebit::ui {
namespace {

Paths placesFrom(const std::string& proposed) {
    Paths places = settings::recentDestinations.get();
    places.insert(places.begin(), proposed);
    return places;
}

} // namespace

ExtractDialog::ExtractDialog(QWidget* parent, Subject subject)
    : BasicDialog(parent, "extractDialog",
                  subject.archives.size() == 1
                      ? Tr::tr("Extract %1").arg(shown(fileNameOf(subject.archives.front().paths.front())))
                      : Tr::tr("Extract %Ln Archive(s)", nullptr, static_cast<int>(subject.archives.size()))),
      m_subject(std::move(subject)),
      m_destination(new DestinationField(placesFrom(m_subject.proposedFolder), m_subject.proposedFolder)),
      m_trash(new QCheckBox(m_subject.archives.size() == 1 ? Tr::tr("Move the archive to the &trash")
                                                           : Tr::tr("Move the archives to the &trash"))),
      m_extract(addButton(Tr::tr("&Extract"), QDialogButtonBox::AcceptRole, "extract")) {
    m_extract->setDefault(true);
    addButton(QDialogButtonBox::Cancel, "cancel");

    auto* form = new QFormLayout;
    form->setVerticalSpacing(8);
    body()->addLayout(form);
    m_destination->addTo(*form, *m_extract);
    if (m_subject.archives.size() > 1)
        m_options.subfolder().setText(Tr::tr("Each into a &folder named after it"));
    form->addRow(QString(), &m_options.subfolder());
    subdue(m_target);
    form->addRow(QString(), m_target);
    if (!m_subject.selectionText.isEmpty())
        addSelectionRows(*form);
    m_options.addTo(*form, m_subject.isInWindow);
    m_trash->setObjectName("trash");
    m_trash->setToolTip(Tr::tr("With all its volumes, and only if every file was extracted and verified"));
    form->addRow(QString(), m_trash);
    form->setRowVisible(m_trash, !m_subject.isInner);

    connect(m_destination, &QComboBox::currentTextChanged, this, &ExtractDialog::describeChoice);
    connect(&m_options.subfolder(), &QCheckBox::toggled, this, &ExtractDialog::describeChoice);
    describeChoice();
    fitTo(76);
}

void ExtractDialog::addSelectionRows(QFormLayout& form) {
    auto* everything = new QRadioButton(Tr::tr("&All files"));
    everything->setObjectName("everything");
    m_selectionOnly = new QRadioButton(Tr::tr("&Selection") + " (" + m_subject.selectionText + ')');
    m_selectionOnly->setObjectName("selectionOnly");
    m_selectionOnly->setChecked(true);
    connect(m_selectionOnly, &QRadioButton::toggled, this, &ExtractDialog::describeChoice);
    form.addRow(makeLabel(Tr::tr("Extract:")), everything);
    form.addRow(QString(), m_selectionOnly);
}

ExtractRequest ExtractDialog::request() const {
    ExtractRequest request = m_options.request();
    request.options.destination = m_destination->path();
    request.isOneOfMany = m_subject.archives.size() > 1;
    request.trashesArchive = m_trash->isChecked() && m_trash->isEnabled();
    return request;
}

void ExtractDialog::describeChoice() {
    const ExtractRequest choice = request();
    const std::string target = choice.folderFor(choice.options.destination, m_subject.archives.front().name) +
                               (choice.isOneOfMany && choice.intoSubfolder ? ", …" : "");
    m_target->setText(Tr::tr("The files go to %1").arg(shown(target)));
    if (m_selectionOnly != nullptr) {
        m_extract->setText(m_selectionOnly->isChecked() ? Tr::tr("&Extract Selection")
                                                        : Tr::tr("&Extract All"));
        m_trash->setEnabled(!m_selectionOnly->isChecked());
    }
}

void ExtractDialog::accept() {
    settings::recentDestinations.add(m_destination->path());
    emit chosen(request(), m_selectionOnly != nullptr && m_selectionOnly->isChecked());
    BasicDialog::accept();
}

} // namespace rarebit::ui
