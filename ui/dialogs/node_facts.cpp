#include "ui/dialogs/node_facts.h"

#include "core/report/entry_facts.h"
#include "ui/common/text.h"
#include "ui/model/columns.h"

namespace rarebit::ui {
namespace {

void addFact(Facts& facts, const QString& label, const QString& value) {
    if (!value.isEmpty())
        facts.append({label, value});
}

void addTime(Facts& facts, const QString& label, const std::optional<Timestamp>& time) {
    addFact(facts, label, time ? exactTimeText(*time) : QString());
}

void addEntryFacts(Facts& facts, const Archive& archive, EntryId id) {
    const Entry& entry = archive.entry(id);
    const EntryDetails& details = entry.details();
    addFact(facts, coreText(typeLabel(entry.type)), shown(archive.linkTarget(id)));
    addTime(facts, columnTitle(Column::Modified), entry.modified());
    addTime(facts, coreText("Created"), details.created);
    addTime(facts, Tr::tr("Accessed"), details.accessed);
    if (entry.hasContents()) {
        addFact(facts, columnTitle(Column::Method),
                coreText(methodLabel(entry)) +
                    (entry.codec == Codec::Stored ? "" : " · " + sizeText(entry.dictionarySize())));
        addFact(facts, entry.checksum().kindName(), QString::fromStdString(entry.checksum().toHex()));
        addFact(facts, coreText("Encryption"), cipherName(entry.cipher));
    }
    addFact(facts, columnTitle(Column::Attributes),
            QString::fromStdString(attributesText(entry)) + " · " + hostName(entry.host) +
                (details.hasAcl ? " · ACL" : ""));
    addFact(facts, columnTitle(Column::Owner), shown(ownerText(entry)));
    if (archive.info().flags.volume)
        addFact(facts, coreText("Volumes"),
                countText(entry.volume + 1U) + (entry.isSplit() && details.parts.size() > 1
                                                    ? "–" + countText(details.parts.back().volume + 1)
                                                    : ""));
    for (const NtfsStream& stream :
         std::span(details.streams).first(std::min<size_t>(details.streams.size(), 100)))
        addFact(facts, Tr::tr("NTFS stream"), shown(stream.name) + " (" + sizeText(stream.size) + ')');
}

} // namespace

Facts factsOf(const BrowsedTree& browsed, NodeId node) {
    const EntryTree& tree = browsed.tree();
    const Totals totals = browsed.totals(node);
    const Entry* const entry = tree.entry(node);
    Facts facts;
    if (tree.isFile(node))
        addFact(facts, columnTitle(Column::Type), cellText(browsed, node, Column::Type));
    if (entry == nullptr || !entry->isSymbolicLink()) {
        addFact(facts, columnTitle(Column::Size),
                entry == nullptr || entry->sizeKnown ? exactSizeText(totals.size) : "?");
        addFact(facts, columnTitle(Column::Packed), exactSizeText(totals.packedSize));
    }
    if (entry != nullptr)
        addEntryFacts(facts, tree.archive(), tree.node(node).entry);
    if (node == EntryTree::root)
        addFact(facts, coreText("Format"), containerName(tree.archive().info().container));
    return facts;
}

} // namespace rarebit::ui
