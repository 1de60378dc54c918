#include "ui/dialogs/properties_dialog.h"

#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/dialogs/info_dialogs.h"
#include "ui/dialogs/node_facts.h"
#include "ui/model/columns.h"

namespace rarebit::ui {
namespace {

/// Empty for what is absent.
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
        return *flag ? Tr::tr("Yes") : QString();
    if (const auto* count = std::get_if<ByteCount>(&property.value))
        return count->bytes == 0 ? QString() : exactSizeText(count->bytes);
    if (const auto* time = std::get_if<Timestamp>(&property.value))
        return exactTimeText(*time);
    const u64 count = std::get<u64>(property.value);
    return count == 0 ? QString() : countText(count);
}

Facts factsNamed(std::initializer_list<std::string_view> keys, const std::vector<Property>& properties) {
    Facts facts;
    for (const std::string_view key : keys) {
        const auto property = std::ranges::find(properties, key, &Property::key);
        if (property != properties.end() && !valueText(*property).isEmpty())
            facts.append({key == "links" ? Tr::tr("Links among the files") : coreText(property->label),
                          valueText(*property)});
    }
    return facts;
}

Facts factsOfVolumes(const std::vector<Volume>& volumes) {
    Facts facts;
    for (size_t number = 0; number < volumes.size(); ++number) {
        const Volume& volume = volumes[number];
        facts.append({Tr::tr("Volume %1").arg(countText(number + 1)),
                      shown(fileNameOf(volume.path)) + " (" +
                          (volume.state == Volume::State::Present ? sizeText(volume.size)
                                                                  : coreText("Missing volume")) +
                          ')'});
    }
    return facts;
}

QDialog* makeFactsDialog(QWidget* parent, const char* icon, std::string_view path, const Facts& facts) {
    auto* dialog = new BasicDialog(parent, "propertiesDialog", Tr::tr("Properties"));
    dialog->addHeader(icon, shown(fileNameOf(path)), shown(folderOf(path)));
    auto* table = new TextTable("properties", Tr::tr("Properties"));
    table->showFacts(facts);
    dialog->body()->addWidget(table);
    QString text;
    for (const auto& [label, value] : facts)
        text += value.isEmpty() ? label + '\n' : label + '\t' + value + '\n';
    addCopyAndClose(dialog, text);
    dialog->fitTo(66, std::min(40, table->heightOfRows() / dialog->fontMetrics().lineSpacing() + 11));
    return dialog;
}

} // namespace

QDialog* makeArchiveProperties(QWidget* parent, const BrowsedTree& browsed,
                               const std::vector<Property>& properties) {
    // As the tree counts them: a folder may have no entry of its own.
    std::vector<Property> counted = properties;
    const Totals totals = browsed.totals(EntryTree::root);
    for (Property& property : counted) {
        if (const std::string_view key = property.key; key == "files" || key == "folders")
            property.value = u64{key == "files" ? totals.files : totals.folders};
    }
    Facts facts;
    const auto addGroup = [&](const QString& heading, const Facts& members) {
        if (!members.isEmpty())
            facts << Facts{{heading, QString()}} << members;
    };
    addGroup(Tr::tr("Contents"), factsNamed({"files", "links", "folders", "size", "packed_size"}, counted));
    addGroup(Tr::tr("Archive"),
             factsNamed({"format", "version_needed", "archive_size", "created", "original_name", "host",
                         "encoding", "self_extractor_size", "quick_open", "locked"},
                        counted));
    addGroup(
        Tr::tr("Never extracted"),
        factsNamed({"leading_data_size", "trailing_data_size", "unknown_data_size", "streams"}, counted));
    addGroup(Tr::tr("Compression"), factsNamed({"method", "dictionary_size", "solid"}, counted));
    addGroup(Tr::tr("Protection"), factsNamed({"checksum_type", "cipher", "encrypted_headers",
                                               "recovery_record", "recovery_record_size", "authenticity"},
                                              counted));
    const ArchiveInfo& info = browsed.tree().archive().info();
    if (info.volumes.size() > 1)
        addGroup(coreText("Volumes"),
                 factsNamed({"missing_volumes"}, counted) + factsOfVolumes(info.volumes));
    return makeFactsDialog(parent, "file-archive", info.path, facts);
}

QDialog* makeEntryProperties(QWidget* parent, const BrowsedTree& browsed, NodeId node) {
    const bool isFolder = browsed.tree().node(node).folder;
    Facts facts = factsOf(browsed, node);
    if (Totals within = browsed.totals(node); isFolder) {
        --within.folders;
        facts.prepend({Tr::tr("Contents"), countsText(within)});
    }
    return makeFactsDialog(parent, isFolder ? "folder" : "file", browsed.tree().path(node), facts);
}

} // namespace rarebit::ui
