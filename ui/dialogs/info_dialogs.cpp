#include "ui/dialogs/info_dialogs.h"

#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/dialogs/text_table.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QPushButton>

namespace rarebit::ui {
namespace {

QString valueText(const Property& property) {
    if (const auto* text = std::get_if<std::string>(&property.value)) {
        if (std::string_view(property.key) != "method")
            return shown(*text);
        QStringList methods = QString::fromStdString(*text).split(", ", Qt::SkipEmptyParts);
        for (QString& method : methods)
            method =
                coreText(method == "store" ? "Stored" : qPrintable(method.left(1).toUpper() + method.mid(1)));
        return methods.join(", ");
    }
    if (const auto* flag = std::get_if<bool>(&property.value))
        return *flag ? Tr::tr("Yes") : Tr::tr("No");
    if (const auto* count = std::get_if<ByteCount>(&property.value))
        return count->bytes == 0 ? QString() : exactSizeText(count->bytes);
    if (const auto* time = std::get_if<Timestamp>(&property.value))
        return exactTimeText(*time);
    return countText(std::get<u64>(property.value));
}

void addCopyAndClose(BasicDialog* dialog, const QString& text) {
    QObject::connect(dialog->addButton(Tr::tr("&Copy"), QDialogButtonBox::ActionRole, "copy"),
                     &QPushButton::clicked, dialog, [text] { QGuiApplication::clipboard()->setText(text); });
    dialog->addButton(QDialogButtonBox::Close, "close")->setDefault(true);
}

} // namespace

QDialog* makeCommentDialog(QWidget* parent, const QString& archiveName, const QString& comment) {
    auto* dialog = new BasicDialog(parent, "commentDialog", Tr::tr("Comment") + " – " + archiveName);
    auto* view = new FixedTextView("comment", Tr::tr("Comment"));
    view->showText(comment);
    dialog->body()->addWidget(view);
    addCopyAndClose(dialog, comment);
    dialog->fitTo(90, 30);
    return dialog;
}

QDialog* makePropertiesDialog(QWidget* parent, const Archive& archive,
                              const std::vector<Property>& properties) {
    const ArchiveInfo& info = archive.info();
    auto* dialog = new BasicDialog(parent, "propertiesDialog", Tr::tr("Properties"));
    dialog->addHeader("file-archive", shown(fileNameOf(info.path)), shown(folderOf(info.path)));
    Facts facts;
    for (const Property& property : properties) {
        const QString value = valueText(property);
        facts.append({coreText(property.label), value.isEmpty() ? "–" : value});
    }
    for (size_t number = 0; number < info.volumes.size() && info.volumes.size() > 1; ++number) {
        const Volume& volume = info.volumes[number];
        facts.append({Tr::tr("Volume %1").arg(countText(number + 1)),
                      shown(fileNameOf(volume.path)) + " (" +
                          (volume.state == Volume::State::Present ? sizeText(volume.size)
                                                                  : coreText("Missing volume")) +
                          ')'});
    }
    auto* table = new TextTable("properties", Tr::tr("Properties"));
    table->showFacts(facts);
    dialog->body()->addWidget(table);
    QString text;
    for (const auto& [label, value] : facts)
        text += label + '\t' + value + '\n';
    addCopyAndClose(dialog, text);
    dialog->fitTo(62, 40);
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
    dialog->addButton(QDialogButtonBox::Close, "close");
    dialog->fitTo(50);
    return dialog;
}

} // namespace rarebit::ui
