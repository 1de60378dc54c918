#include "core/archive/archive.h"

#include "core/archive/volumes/volume_names.h"
#include "core/base/system.h"
#include "core/format/field_reader.h"
#include "core/text/code_page.h"
#include "core/text/detect_code_page.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <set>

namespace rarebit {
namespace {

bool isLegacy(const StoredText& text) {
    return text.encoding != StoredText::Encoding::Utf8 && !isAscii(text.bytes);
}

std::string_view withoutTrailingSlashes(std::string_view path) {
    while (path.size() > 1 && path.back() == '/')
        path.remove_suffix(1);
    return path;
}

} // namespace

bool ArchiveInfo::isListedFromRecord() const {
    return std::ranges::any_of(volumes, &Volume::isListedFromRecord);
}

std::string ArchiveInfo::name() const {
    return setNameOf(path, flags.volume);
}

std::vector<std::string> ArchiveInfo::files() const {
    std::set<std::string> paths{path};
    for (const Volume& volume : volumes) {
        if (volume.state == Volume::State::Present)
            paths.insert(volume.path);
        for (const CutPiece& piece : volume.pieces)
            paths.insert(piece.path);
    }
    return {paths.begin(), paths.end()};
}

Archive::Archive(Contents contents, const std::string& encoding, const JobControl& control)
    : m_contents(std::move(contents)), m_chosenEncoding(encoding) {
    decodeNames(control);
    decodeRawNames(control);
    resolveReferences(control);
}

std::shared_ptr<const Archive> Archive::withEncoding(const std::string& encoding,
                                                     const JobControl& control) const {
    return std::make_shared<Archive>(m_contents, encoding, control);
}

void Archive::decodeNames(const JobControl& control) {
    std::vector<EntryId> legacy;
    TextSample validUtf8;
    TextSample others;
    size_t notUtf8 = 0;
    TextOrigin origin{.locale = userLocale()};
    m_hasLegacyText = isLegacy(info().comment);
    for (EntryId id = 0; id < size(); ++id) {
        const Entry& item = entry(id);
        m_hasLegacyText = m_hasLegacyText || item.legacyName || item.rawName ||
                          (item.rareFields != nullptr && isLegacy(item.details().comment));
        if (!item.legacyName)
            continue;
        control.checkpoint();
        legacy.push_back(id);
        const bool isValid = isValidUtf8(item.storedName());
        (isValid ? validUtf8 : others).add(item.storedName());
        notUtf8 += isValid ? 0 : 1;
        if (!isValid || notUtf8 == 0)
            origin.dos = !item.unixMode();
    }
    if (legacy.empty())
        return;

    m_nameEncoding = m_chosenEncoding.empty()
                         ? detectCodePage((notUtf8 > 0 ? others : validUtf8).words(), origin)
                         : m_chosenEncoding;
    // Among names in a code page, one that happens to be valid UTF-8 is chance; among UTF-8 names it is not.
    const bool trustUtf8 = m_chosenEncoding.empty() && 2 * notUtf8 <= legacy.size() &&
                           detectCodePage(validUtf8.words(), origin) == "UTF-8";
    CodePage page(m_nameEncoding);
    m_decodedNames.reserve(legacy.size());
    for (const EntryId id : legacy) {
        control.checkpoint();
        const std::string_view stored = entry(id).storedName();
        std::string name = trustUtf8 && isValidUtf8(stored) ? std::string(stored) : page.decode(stored);
        name.resize(textBeforeZero(asBytes(name)).size());
        std::ranges::replace(name, '\\', '/');
        m_decodedNames.emplace(id, std::move(name));
    }
}

/// Such bytes were the file's real name on a Unix system, so they stay unless the user names their page.
void Archive::decodeRawNames(const JobControl& control) {
    if (m_chosenEncoding.empty() || !m_hasLegacyText)
        return;
    CodePage page(m_chosenEncoding);
    for (EntryId id = 0; id < size(); ++id) {
        if (!entry(id).rawName)
            continue;
        control.checkpoint();
        m_nameEncoding = m_chosenEncoding;
        const std::string_view stored = entry(id).storedName();
        m_decodedNames.emplace(id,
                               isValidUtf8(stored) ? stored : textBeforeZero(asBytes(page.decode(stored))));
    }
}

void Archive::resolveReferences(const JobControl& control) {
    std::unordered_map<std::string_view, std::optional<EntryId>> latestNamed;
    for (EntryId id = 0; id < size(); ++id) {
        control.checkpoint();
        if (entry(id).isReference())
            latestNamed.try_emplace(entry(id).details().linkTarget.bytes);
    }
    for (EntryId id = 0; id < size() && !latestNamed.empty(); ++id) {
        control.checkpoint();
        const std::optional<EntryId> named =
            entry(id).isReference() ? latestNamed[entry(id).details().linkTarget.bytes] : std::nullopt;
        if (const std::optional<EntryId> contents = named ? contentsEntry(*named) : std::nullopt;
            named && contents)
            m_references.emplace(id,
                                 Reference{*named, *contents,
                                           entry(id).type == EntryType::HardLink ? linkedFile(*named) : id});
        if (const auto wanted = latestNamed.find(withoutTrailingSlashes(entry(id).storedName()));
            wanted != latestNamed.end())
            wanted->second = id;
    }
}

std::string_view Archive::path(EntryId id) const {
    const Entry& item = entry(id);
    const bool decoded = item.legacyName || (item.rawName && !m_nameEncoding.empty());
    return withoutTrailingSlashes(decoded ? m_decodedNames.at(id) : item.storedName());
}

std::optional<EntryId> Archive::referencedEntry(EntryId id) const {
    const auto found = m_references.find(id);
    return found != m_references.end() ? std::optional(found->second.named) : std::nullopt;
}

EntryId Archive::linkedFile(EntryId id) const {
    const auto found = m_references.find(id);
    return found != m_references.end() ? found->second.linkedFile : id;
}

std::optional<EntryId> Archive::contentsEntry(EntryId id) const {
    if (entry(id).type == EntryType::File)
        return id;
    const auto found = m_references.find(id);
    return found != m_references.end() ? std::optional(found->second.contents) : std::nullopt;
}

std::string Archive::linkTarget(EntryId id) const {
    const StoredText& target = entry(id).details().linkTarget;
    // Decoded like the names, so that a link still finds the file that it names.
    if (!m_nameEncoding.empty() && !isValidUtf8(target.bytes))
        return std::string(textBeforeZero(asBytes(CodePage(m_nameEncoding).decode(target.bytes))));
    return target.bytes;
}

std::string Archive::comment(EntryId id) const {
    return decodeComment(entry(id).details().comment);
}

std::string Archive::comment() const {
    return decodeComment(info().comment);
}

std::string Archive::decodeComment(const StoredText& text) const {
    if (!isLegacy(text))
        return withoutInvalidUtf8(text.bytes);
    const TextOrigin origin{.dos = text.encoding == StoredText::Encoding::DosPage,
                            .mayHoldBoxes = true,
                            .locale = userLocale(),
                            .relatedPage = m_nameEncoding};
    return CodePage(m_chosenEncoding.empty() ? detectCodePage(text.bytes, origin) : m_chosenEncoding)
        .decode(text.bytes);
}

} // namespace rarebit
