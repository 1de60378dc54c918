#include "ui/dialogs/extract_options.h"

#include "ui/common/settings.h"
#include "ui/common/text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

namespace rarebit::ui {
namespace {

QCheckBox* makeOption(const QString& text, const char* objectName, const Setting<bool>& setting) {
    auto* box = new QCheckBox(text);
    box->setObjectName(objectName);
    box->setChecked(setting.get());
    return box;
}

} // namespace

ExtractOptionRows::ExtractOptionRows()
    : m_subfolder(makeOption(Tr::tr("Into a &folder named after the archive"), "intoSubfolder",
                             settings::intoSubfolder)),
      m_conflictRule(new QComboBox),
      m_keepPaths(makeOption(Tr::tr("Keep &paths"), "keepPaths", settings::keepPaths)),
      m_keepBroken(makeOption(Tr::tr("Keep da&maged files"), "keepBroken", settings::keepBroken)),
      m_openWhenDone(makeOption(Tr::tr("&Open the folder"), "openWhenDone", settings::openWhenDone)),
      m_closeWhenDone(makeOption(Tr::tr("Close the &window"), "closeWhenDone", settings::closeWhenDone)) {
    // In the order of ConflictRule.
    m_conflictRule->setObjectName("conflictRule");
    m_conflictRule->addItem(Tr::tr("Ask"), "ask");
    m_conflictRule->addItem(Tr::tr("Replace"), "replace");
    m_conflictRule->addItem(Tr::tr("Skip"), "skip");
    m_conflictRule->addItem(Tr::tr("Keep both"), "keepBoth");
    m_conflictRule->setCurrentIndex(std::max(0, m_conflictRule->findData(settings::conflictRule.get())));
    m_conflictRule->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

void ExtractOptionRows::addTo(QFormLayout& form, bool hasWindowToClose) const {
    form.addRow(Tr::tr("&If a file exists:"), m_conflictRule);
    form.addRow(QString(), m_keepPaths);
    form.addRow(QString(), m_keepBroken);
    form.addRow(makeLabel(Tr::tr("Afterwards:")), m_openWhenDone);
    form.addRow(QString(), m_closeWhenDone);
    form.setRowVisible(m_closeWhenDone, hasWindowToClose);
}

ExtractRequest ExtractOptionRows::request() const {
    return {.place = ExtractRequest::Place::Chosen,
            .options = {.paths = m_keepPaths->isChecked() ? PathMode::Full : PathMode::Flat,
                        .conflictRule = static_cast<ConflictRule>(m_conflictRule->currentIndex()),
                        .keepBroken = m_keepBroken->isChecked()},
            .intoSubfolder = m_subfolder->isChecked(),
            .opensFolder = m_openWhenDone->isChecked(),
            .closesWindow = m_closeWhenDone->isChecked() && !m_closeWhenDone->isHidden()};
}

void ExtractOptionRows::storeAsDefaults() const {
    settings::intoSubfolder.set(m_subfolder->isChecked());
    settings::conflictRule.set(m_conflictRule->currentData().toString());
    settings::keepPaths.set(m_keepPaths->isChecked());
    settings::keepBroken.set(m_keepBroken->isChecked());
    settings::openWhenDone.set(m_openWhenDone->isChecked());
    settings::closeWhenDone.set(m_closeWhenDone->isChecked());
}

} // namespace rarebit::ui
