#include "core/report/properties.h"

#include "core/archive/surplus.h"
#include "core/base/translatable.h"
#include "core/report/entry_facts.h"
#include "core/report/listing.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <set>

namespace rarebit {
namespace {

struct Totals {
    u64 files = 0;
    u64 folders = 0;
    u64 links = 0;
    u64 size = 0;
    u64 packedSize = 0;
    u64 dictionary = 0;
    unsigned versionNeeded = 0;
    // The names are literals, so that these sets compare addresses.
    std::set<const char*> hosts, methods, ciphers, checksums;

    void add(const Entry& entry) {
        if (entry.type == EntryType::Directory)
            ++folders;
        else
            ++(entry.type == EntryType::File || entry.type == EntryType::Copy ? files : links);
        size = saturatingAdd(size, entry.size);
        packedSize = saturatingAdd(packedSize, entry.packedSize);
        versionNeeded = std::max<unsigned>(versionNeeded, entry.versionNeeded);
        hosts.insert(hostName(entry.host));
        if (!entry.hasContents())
            return;
        dictionary = std::max(dictionary, entry.codec == Codec::Stored ? 0 : entry.dictionarySize());
        methods.insert(methodCode(entry));
        if (entry.checksumKind != ChecksumKind::None)
            checksums.insert(entry.checksum().kindName());
        if (entry.isEncrypted())
            ciphers.insert(cipherName(entry.cipher));
    }
};

std::string joinedNames(const std::set<const char*>& names) {
    std::string joined;
    for (const std::string_view name : std::set<std::string_view>(names.begin(), names.end()))
        joined.append(joined.empty() ? "" : ", ").append(name);
    return joined;
}

template <typename... Visitors> struct Overloaded : Visitors... {
    using Visitors::operator()...;
};
template <typename... Visitors> Overloaded(Visitors...) -> Overloaded<Visitors...>;

} // namespace

std::vector<Property> propertiesOf(const Archive& archive) {
    const ArchiveInfo& info = archive.info();
    Totals totals;
    for (EntryId id = 0; id < archive.size(); ++id)
        totals.add(archive.entry(id));
    u64 archiveSize = 0;
    u64 recoverySize = 0;
    u64 missing = 0;
    Surplus surplus;
    u64 programSize = 0;
    for (const Volume& volume : info.volumes) {
        const Surplus own = surplusOf(archive, volume);
        if (&volume == info.volumes.data())
            programSize = volume.selfExtractorSize - own.before;
        surplus = {surplus.before + own.before, surplus.behind + own.behind};
        archiveSize += volume.size;
        recoverySize =
            saturatingAdd(recoverySize, volume.recoveryRecord ? volume.recoveryRecord->dataSize : 0);
        missing += volume.state == Volume::State::Present ? 0 : 1;
    }

    std::vector<Property> properties{
        {"format", RAREBIT_TEXT("Core", "Format"), containerName(info.container)},
        {"version_needed", RAREBIT_TEXT("Core", "Version needed"),
         totals.versionNeeded != 0 ? versionText(totals.versionNeeded) : ""},
        {"files", RAREBIT_TEXT("Core", "Files"), totals.files},
        {"folders", RAREBIT_TEXT("Core", "Folders"), totals.folders},
        {"links", RAREBIT_TEXT("Core", "Links"), totals.links},
        {"size", RAREBIT_TEXT("Core", "Size"), ByteCount{totals.size}},
        {"packed_size", RAREBIT_TEXT("Core", "Packed size"), ByteCount{totals.packedSize}},
        {"archive_size", RAREBIT_TEXT("Core", "Size on disk"), ByteCount{archiveSize}},
        {"volume_count", RAREBIT_TEXT("Core", "Volumes"), u64{info.volumes.size()}},
        {"missing_volumes", RAREBIT_TEXT("Core", "Missing volumes"), missing},
        {"solid", RAREBIT_TEXT("Core", "Solid"), info.flags.solid},
        {"locked", RAREBIT_TEXT("Core", "Locked"), info.flags.locked},
        {"dictionary_size", RAREBIT_TEXT("Core", "Dictionary"), ByteCount{totals.dictionary}},
        {"method", RAREBIT_TEXT("Core", "Method"), joinedNames(totals.methods)},
        {"host", RAREBIT_TEXT("Core", "Host system"), joinedNames(totals.hosts)},
        {"checksum_type", RAREBIT_TEXT("Core", "Checksum"), joinedNames(totals.checksums)},
        {"cipher", RAREBIT_TEXT("Core", "Encryption"), joinedNames(totals.ciphers)},
        {"encrypted_headers", RAREBIT_TEXT("Core", "Encrypted names"), info.encryptedHeaders},
        {"recovery_record", RAREBIT_TEXT("Core", "Recovery record"), info.flags.hasRecoveryRecord},
        {"recovery_record_size", RAREBIT_TEXT("Core", "Recovery record size"), ByteCount{recoverySize}},
        {"quick_open", RAREBIT_TEXT("Core", "Quick-open record"), info.hasQuickOpen},
        {"authenticity", RAREBIT_TEXT("Core", "Signed (not verified)"), info.flags.authenticity},
        {"self_extractor_size", RAREBIT_TEXT("Core", "Self-extractor"), ByteCount{programSize}},
        {"leading_data_size", RAREBIT_TEXT("Core", "Other data in front"), ByteCount{surplus.before}},
        {"trailing_data_size", RAREBIT_TEXT("Core", "Other data behind"), ByteCount{surplus.behind}},
        {"unknown_data_size", RAREBIT_TEXT("Core", "Unknown blocks"), ByteCount{info.unknownDataSize}},
        {"streams", RAREBIT_TEXT("Core", "Alternate streams"), info.streamCount},
        {"encoding", RAREBIT_TEXT("Core", "Name encoding"), archive.nameEncoding()},
        {"original_name", RAREBIT_TEXT("Core", "Original name"), info.flags.originalName},
    };
    if (info.flags.created)
        properties.push_back({"created", RAREBIT_TEXT("Core", "Created"), *info.flags.created});
    return properties;
}

void writePropertiesText(const Archive& archive, Sink& sink) {
    const Overloaded toText{[](const std::string& text) { return visibleText(text); },
                            [](bool flag) { return std::string(flag ? "yes" : "no"); },
                            [](u64 number) { return std::to_string(number); },
                            [](ByteCount count) {
                                return Wording::englishSize(count.bytes) +
                                       (count.bytes < KiB ? ""
                                                          : " (" + std::to_string(count.bytes) + " bytes)");
                            },
                            [](const Timestamp& time) { return time.toIso(); }};
    std::string text;
    const auto addLine = [&](std::string label, const std::string& value) {
        label.resize(24, ' ');
        text += value.empty() ? "" : label + value + '\n';
    };
    addLine("Archive:", visibleText(archive.info().path));
    for (const Property& property : propertiesOf(archive))
        addLine(std::string(property.label) + ':', std::visit(toText, property.value));
    if (const std::string comment = archive.comment(); !comment.empty())
        text +=
            "\nComment:\n" + visibleText(comment, Layout::KeepLines) + (comment.ends_with('\n') ? "" : "\n");
    sink.write(asBytes(text));
}

void writePropertiesJson(const Archive& archive, Sink& sink) {
    JsonWriter json(sink);
    json.beginObject();
    json.text("archive", archive.info().path);
    for (const Property& property : propertiesOf(archive)) {
        const char* const key = property.key;
        std::visit(
            Overloaded{[&](const std::string& text) { text.empty() ? json.null(key) : json.text(key, text); },
                       [&](bool flag) { json.flag(key, flag); },
                       [&](u64 number) { json.number(key, number); },
                       [&](ByteCount count) { json.number(key, count.bytes); },
                       [&](const Timestamp& time) { json.text(key, time.toIso()); }},
            property.value);
    }
    json.text("comment", archive.comment());
    json.beginArray("volumes");
    for (const Volume& volume : archive.info().volumes) {
        json.beginObject();
        json.text("path", volume.path);
        json.flag("present", volume.state == Volume::State::Present);
        json.number("size", volume.size);
        json.endObject();
    }
    json.endArray();
    writeProblemsJson(json, archive.info().problems);
    json.endObject();
}

} // namespace rarebit
