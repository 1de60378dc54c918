#include "core/report/listing.h"

#include "core/archive/reading/packed_reader.h"
#include "core/report/entry_facts.h"
#include "core/text/utf8.h"
#include "core/text/wording.h"

namespace rarebit {
namespace {

void appendRightAligned(std::string& line, std::string_view text, size_t width) {
    line.append(width - std::min(width, text.size()), ' ').append(text);
}

void appendListingLine(std::string& text, const Archive& archive, EntryId id) {
    const Entry& entry = archive.entry(id);
    appendRightAligned(text, attributesText(entry), 10);
    appendRightAligned(text, entry.sizeKnown ? std::to_string(entry.size) : "?", 13);
    appendRightAligned(text, std::to_string(entry.packedSize), 13);
    const std::optional<Timestamp> modified = entry.modified();
    appendRightAligned(text, modified ? modified->toWallClock().substr(0, 16) : "", 18);
    text.append(entry.isEncrypted() ? " *" : "  ").append(visibleText(archive.path(id)));
    if (entry.type == EntryType::Directory)
        text += '/';
    else if (entry.type != EntryType::File)
        text.append(entry.isReference() ? " == " : " -> ").append(visibleText(archive.linkTarget(id)));
    text += '\n';
}

void writeRareFields(JsonWriter& json, const Archive& archive, EntryId id) {
    const EntryDetails& details = archive.entry(id).details();
    if (details.created)
        json.text("created", details.created->toIso());
    if (details.accessed)
        json.text("accessed", details.accessed->toIso());
    if (!details.comment.bytes.empty())
        json.text("comment", archive.comment(id));
    if (details.version != 0)
        json.number("file_version", details.version);
    if (details.owner) {
        json.beginObject("owner");
        json.text("user", details.owner->user);
        json.text("group", details.owner->group);
        if (details.owner->userId)
            json.number("uid", *details.owner->userId);
        if (details.owner->groupId)
            json.number("gid", *details.owner->groupId);
        json.endObject();
    }
    if (details.hasAcl)
        json.flag("acl", true);
    if (details.hasExtendedAttributes)
        json.flag("extended_attributes", true);
    if (!details.streams.empty()) {
        json.beginArray("streams");
        for (const NtfsStream& stream : details.streams) {
            json.beginObject();
            json.text("name", stream.name);
            json.number("size", stream.size);
            json.endObject();
        }
        json.endArray();
    }
    if (!details.parts.empty())
        json.number("last_volume", details.parts.back().volume + 1);
}

void writeEntryJson(JsonWriter& json, const Archive& archive, EntryId id) {
    const Entry& entry = archive.entry(id);
    const std::string_view path = archive.path(id);
    json.beginObject();
    json.text("path", path);
    if (entry.legacyName || (entry.rawName && !isValidUtf8(entry.storedName())))
        json.text("raw_path", hexOf(asBytes(entry.storedName())));
    json.text("type", typeCode(entry.type));
    if (entry.sizeKnown)
        json.number("size", entry.size);
    else
        json.null("size");
    json.number("packed_size", entry.packedSize);
    if (const std::optional<Timestamp> modified = entry.modified())
        json.text("modified", modified->toIso());
    json.flag("encrypted", entry.isEncrypted());
    if (entry.isEncrypted())
        json.text("cipher", cipherName(entry.cipher));
    if (entry.type != EntryType::File && entry.type != EntryType::Directory)
        json.text("link_target", archive.linkTarget(id));
    if (entry.hasContents()) {
        json.text("method", methodCode(entry));
        json.flag("solid", entry.solid && entry.codec != Codec::Stored);
        if (entry.codec != Codec::Stored)
            json.number("dictionary_size", entry.dictionarySize());
        json.text("checksum_type", entry.checksum().kindName());
        if (entry.checksumKind != ChecksumKind::None)
            json.text("checksum", entry.checksum().toHex());
        if (entry.checksumKeyed)
            json.flag("checksum_keyed", true);
    }
    json.text("version_needed", versionText(entry.versionNeeded));
    json.text("host", hostName(entry.host));
    json.number("attributes", entry.attributes);
    json.number("volume", entry.volume + 1U);
    if (gapIn(entry, archive.info().volumes))
        json.flag("incomplete", true);
    if (entry.rareFields != nullptr)
        writeRareFields(json, archive, id);
    json.endObject();
}

} // namespace

void writeListingText(const Archive& archive, const std::vector<bool>& selected, Sink& sink) {
    std::string text = "Attributes         Size       Packed  Modified          Name\n";
    u64 size = 0;
    u64 packedSize = 0;
    u64 count = 0;
    for (EntryId id = 0; id < archive.size(); ++id) {
        if (!selected[id])
            continue;
        appendListingLine(text, archive, id);
        size = saturatingAdd(size, archive.entry(id).size);
        packedSize = saturatingAdd(packedSize, archive.entry(id).packedSize);
        ++count;
        if (text.size() >= 64 * KiB) {
            sink.write(asBytes(text));
            text.clear();
        }
    }
    appendRightAligned(text, std::to_string(size), 23);
    appendRightAligned(text, std::to_string(packedSize), 13);
    text += std::string(20, ' ') + std::to_string(count) + (count == 1 ? " entry\n" : " entries\n");
    sink.write(asBytes(text));
}

void writeListingJson(const Archive& archive, const std::vector<bool>& selected, Sink& sink) {
    JsonWriter json(sink);
    json.beginObject();
    json.beginArray("entries");
    for (EntryId id = 0; id < archive.size(); ++id) {
        if (selected[id])
            writeEntryJson(json, archive, id);
    }
    json.endArray();
    writeProblemsJson(json, archive.info().problems);
    json.endObject();
}

void writeProblemsJson(JsonWriter& json, std::span<const Error> problems) {
    const Wording english;
    json.beginArray("problems");
    for (const Error& problem : problems) {
        json.beginObject();
        json.text("code", codeOf(problem.kind));
        json.text("message", english.describe(problem));
        if (!problem.entryPath.empty())
            json.text("path", problem.entryPath);
        if (!problem.file.empty())
            json.text("file", problem.file);
        json.endObject();
    }
    json.endArray();
}

} // namespace rarebit
