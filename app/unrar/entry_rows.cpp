#include "app/unrar/entry_rows.h"

#include "app/unrar/output.h"
#include "core/report/entry_facts.h"
#include "core/text/utf8.h"

#include <algorithm>

namespace rarebit::unrar {
namespace {

std::string attributesOf(const Entry& entry) {
    if (entry.unixMode())
        return attributesText(entry);
    std::string letters = "ICADSHR";
    constexpr std::array<u32, 7> bits{0x2000, 0x800, 0x20, 0x10, 0x04, 0x02, 0x01};
    for (size_t index = 0; index < bits.size(); ++index)
        letters[index] = (entry.attributes & bits.at(index)) != 0 ? letters[index] : '.';
    return letters;
}

std::string percentOf(u64 part, u64 whole) {
    constexpr u64 most = 999'999;
    if (whole == 0)
        return "0%";
    return std::to_string(std::min(most, part < ~u64{0} / 100 ? part * 100 / whole
                                                              : part / std::max<u64>(1, whole / 100))) +
           '%';
}

std::string ratioOf(const Entry& entry, const ListedPart& part) {
    if (part.comesFromEarlier)
        return part.goesOn ? "<->" : "<--";
    return part.goesOn ? "-->" : percentOf(part.packedSize, entry.size);
}

std::string sizeOf(const Entry& entry) {
    return entry.sizeKnown ? std::to_string(entry.size) : "?";
}

std::string upperHexOf(const Checksum& checksum) {
    std::string hex = checksum.toHex();
    std::ranges::transform(hex, hex.begin(),
                           [](char digit) { return digit >= 'a' ? digit - ('a' - 'A') : digit; });
    return hex;
}

std::string shortChecksumOf(const Checksum& checksum) {
    if (checksum.kind == ChecksumKind::Blake2sp)
        return checksum.toHex().substr(0, 4) + ".." + checksum.toHex().substr(62);
    return checksum.kind == ChecksumKind::Crc32 ? upperHexOf(checksum) : std::string(8, '?');
}

std::string compressionOf(const Archive& archive, const Entry& entry) {
    std::string text = std::string("RAR ") +
                       std::array{"1.4", "1.5", "5.0"}.at(static_cast<size_t>(archive.info().container)) +
                       "(v" + std::to_string(entry.versionNeeded) + ") -m" + std::to_string(entry.method);
    if (entry.type == EntryType::Directory)
        return text;
    u64 size = entry.dictionarySize() / KiB;
    size_t unit = 0;
    for (; unit < 2 && size > 0 && size % 1024 == 0; ++unit)
        size /= 1024;
    return text + " -md=" + std::to_string(size) + std::string_view("kmg")[unit];
}

const char* typeOf(const Entry& entry) {
    if (entry.type == EntryType::Symlink && !entry.unixMode())
        return "Windows symbolic link";
    return std::array{"File",           "Directory", "Unix symbolic link", "NTFS junction point", "Hard link",
                      "File reference", "File"}
        .at(static_cast<size_t>(entry.type));
}

std::string fieldsOf(const Archive& archive, EntryId id, const ListedPart& part) {
    const Entry& entry = archive.entry(id);
    std::string text;
    const auto add = [&](const std::string& label, const std::string& value) {
        if (!value.empty())
            text += '\n' + rightAligned(label, 12) + ": " + value;
    };
    const auto addTime = [&](const char* label, const std::optional<Timestamp>& time) {
        if (time)
            add(label,
                time->toWallClock() + ',' + std::to_string(1'000'000'000 + time->nanoseconds).substr(1));
    };
    text = '\n' + rightAligned("Name", 12) + ": " + visibleText(archive.path(id));
    add("Type", typeOf(entry));
    add("Target", visibleText(archive.linkTarget(id)));
    if (entry.type != EntryType::Directory) {
        add("Size", sizeOf(entry));
        add("Packed size", std::to_string(part.packedSize));
        add("Ratio", ratioOf(entry, part));
    }
    addTime("mtime", entry.modified());
    addTime("ctime", entry.details().created);
    addTime("atime", entry.details().accessed);
    add("Attributes", attributesOf(entry));
    const bool isBlake = part.checksum.kind == ChecksumKind::Blake2sp;
    if (isBlake || part.checksum.kind == ChecksumKind::Crc32) {
        const std::string label = isBlake ? "BLAKE2" : "CRC32";
        add(part.checksumKeyed ? label + " MAC" : (part.goesOn ? "Pack-" : "") + label,
            isBlake ? part.checksum.toHex() : upperHexOf(part.checksum));
    }
    add("Host OS", entry.host == Host::Unknown ? "" : hostName(entry.host));
    add("Compression", compressionOf(archive, entry));
    add("Flags", std::string(entry.solid ? "solid " : "") + (entry.isEncrypted() ? "encrypted " : ""));
    add("Unix owner", visibleText(ownerText(entry)));
    return text + '\n';
}

} // namespace

std::optional<ListedPart> partIn(const Archive& archive, EntryId id, u32 volume) {
    const Entry& entry = archive.entry(id);
    const std::vector<Part>& parts = entry.details().parts;
    if (!entry.isSplit())
        return entry.volume == volume
                   ? std::optional(ListedPart{entry.packedSize, entry.checksum(), entry.checksumKeyed})
                   : std::nullopt;
    const auto part = std::ranges::lower_bound(parts, volume, {}, &Part::volume);
    if (part == parts.end() || part->volume != volume)
        return std::nullopt;
    const bool goesOn = entry.splitAfter || part + 1 != parts.end();
    return ListedPart{part->size, goesOn ? part->checksum : entry.checksum(), part->checksumKeyed,
                      entry.splitBefore || part != parts.begin(), goesOn};
}

void Sums::add(const Entry& entry, const ListedPart& part) {
    ++rows;
    files += part.comesFromEarlier ? 0 : 1;
    size = saturatingAdd(size, part.comesFromEarlier ? 0 : entry.size);
    packedSize = saturatingAdd(packedSize, part.packedSize);
}

std::string minuteOf(const std::optional<Timestamp>& time) {
    const std::string unknown = std::string(4, '?') + "-?\?-?\? ?\?:?\?";
    return time ? time->toWallClock().substr(0, unknown.size()) : unknown;
}

std::string tableHeading(ListForm form) {
    return form == ListForm::Long
               ? "\n Attributes       Size     Packed Ratio    Date    Time   Checksum  Name"
               : "\n Attributes       Size     Date    Time   Name";
}

std::string tableRule(ListForm form) {
    return form == ListForm::Long
               ? "\n----------- ---------- ---------- ----- ---------- -----  --------  ----"
               : "\n----------- ----------  ---------- -----  ----";
}

std::string rowOf(const Archive& archive, EntryId id, const ListedPart& part, ListForm form) {
    if (form == ListForm::Bare)
        return visibleText(archive.path(id)) + '\n';
    if (form == ListForm::Fields)
        return fieldsOf(archive, id, part);
    const Entry& entry = archive.entry(id);
    std::string row = (entry.isEncrypted() ? "\n*" : "\n ") + rightAligned(attributesOf(entry), 10) + ' ' +
                      rightAligned(sizeOf(entry), 10);
    if (form == ListForm::Long)
        row += ' ' + rightAligned(std::to_string(part.packedSize), 10) + ' ' +
               rightAligned(ratioOf(entry, part), 4);
    row += "  " + minuteOf(entry.modified()) + "  ";
    if (form == ListForm::Long)
        row += shortChecksumOf(part.checksum) + "  ";
    return row + visibleText(archive.path(id));
}

std::string sumsRow(const Sums& sums, ListForm form) {
    std::string row = '\n' + rightAligned(std::to_string(sums.size), 22);
    if (form == ListForm::Long)
        row += ' ' + rightAligned(std::to_string(sums.packedSize), 10) + ' ' +
               rightAligned(percentOf(sums.packedSize, sums.size), 4) + std::string(10, ' ');
    return row + std::string(20, ' ') + std::to_string(sums.files);
}

} // namespace rarebit::unrar
