#include "ui/dialogs/destination_field.h"

#include "ui/common/text.h"
#include "ui/dialogs/file_choosers.h"

#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace rarebit::ui {

DestinationField::DestinationField(Paths places, std::string base)
    : m_places(std::move(places)), m_base(std::move(base)) {
    setObjectName("destination");
    setEditable(true);
    setInsertPolicy(NoInsert);
    setCompleter(nullptr); // It would turn a typed folder into a longer, remembered one.
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(24);
    for (const std::string& place : m_places) {
        if (findText(shown(place)) < 0)
            addItem(shown(place));
    }
}

std::string DestinationField::path() const {
    std::string typed = currentText().toStdString();
    if (typed == "~" || typed.starts_with("~/"))
        typed.replace(0, 1, QDir::homePath().toStdString());
    // What is shown of a place, or of a folder above it, stands for its bytes.
    for (const std::string& place : m_places) {
        for (std::string folder = place; folder.size() > 1; folder = parentOf(folder)) {
            const std::string text = shown(folder).toStdString();
            if (text != folder && (typed + '/').starts_with(text + '/'))
                return absolutePath(folder + typed.substr(text.size()));
        }
    }
    return absolutePath(pathOfFileUrl(typed).value_or(typed), m_base);
}

void DestinationField::addTo(QFormLayout& form, QPushButton& accept) {
    auto* browse = new QPushButton(Tr::tr("&Browse…"));
    browse->setObjectName("browse");
    browse->setAutoDefault(false);
    connect(browse, &QPushButton::clicked, this, [this] {
        chooseFolder(window(), path(), [this](const std::string& folder) {
            m_places.push_back(folder);
            setCurrentText(shown(folder));
        });
    });
    connect(this, &QComboBox::currentTextChanged, &accept, [&accept](const QString& text) {
        const std::string typed = text.trimmed().toStdString();
        accept.setEnabled(!typed.empty() && (!isUrl(typed) || pathOfFileUrl(typed)));
    });
    auto* row = new QHBoxLayout;
    row->addWidget(this, 1);
    row->addWidget(browse);
    QLabel* label = makeLabel(Tr::tr("&Destination:"));
    label->setBuddy(this);
    form.addRow(label, row);
    setFocus();
    lineEdit()->selectAll();
}

} // namespace rarebit::ui
