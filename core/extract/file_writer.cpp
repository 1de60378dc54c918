#include "core/extract/file_writer.h"

#include "core/base/limits.h"
#include "core/checksum/crc.h"

#include <algorithm>

namespace rarebit {
namespace {

bool leavesSomethingToKeep(const Error& error) {
    return isDamageOrLoss(error) || error.kind == ErrorKind::PasswordOrDamage;
}

} // namespace

Outputs::Outputs(const OutputPlan& plan) : wanted(plan.tree().archive().size()) {
    const Archive& archive = plan.tree().archive();
    for (ItemId item = 1; item < plan.size(); ++item) {
        if (plan.isFolder(item))
            continue;
        const EntryId id = plan.entryId(item);
        const Entry& entry = archive.entry(id);
        if (entry.isSymbolicLink())
            linkTargets[item] = entry.targetIsData ? "" : archive.linkTarget(id);
        if (const std::optional<EntryId> source = entry.hasContents() ? id : archive.contentsEntry(id)) {
            uses.push_back({*source, id, item});
            wanted[*source] = true;
        }
    }
    std::ranges::sort(uses);
}

std::span<const Outputs::Use> Outputs::of(EntryId source) const {
    const auto found = std::ranges::equal_range(uses, source, {}, &Use::source);
    return {found.begin(), found.end()};
}

EntrySink* FileWriter::begin(EntryId id) {
    restart();
    if (!entry(id).targetIsData) {
        const Outputs::Use& first = m_outputs.of(id).front();
        m_file =
            std::make_unique<OutputFile>(m_cursor.open(m_tree.plan().item(first.item).parent),
                                         m_tree.plan().name(first.item), m_tree.modeFor(entry(first.entry)));
    }
    return this;
}

void FileWriter::write(Bytes data) {
    if (m_tree.report().recordsWrittenItems())
        m_crc = crc64(data, m_crc);
    if (m_file)
        m_file->append(data);
    else if (m_linkTarget.size() + data.size() <= limits::linkTargetLength)
        m_linkTarget += asText(data);
    else
        fail({.kind = ErrorKind::PathTooLong, .limit = limits::linkTargetLength});
}

void FileWriter::restart() {
    m_crc = 0;
    m_linkTarget.clear();
    if (m_file)
        m_file->clear();
}

void FileWriter::end(EntryId id, const std::optional<Error>& error) {
    const std::span<const Outputs::Use> uses = m_outputs.of(id);
    const std::unique_ptr<OutputFile> file = std::move(m_file);
    const bool keepsBroken =
        error && m_tree.options().keepBroken && leavesSomethingToKeep(*error) && file && file->size() > 0;
    if (error && !keepsBroken) {
        for (const Outputs::Use& use : uses)
            record(use.entry, error);
    } else if (entry(id).targetIsData) {
        noteLinkTarget(uses.front());
    } else {
        makeFiles(*file, uses, error);
    }
}

void FileWriter::noteLinkTarget(const Outputs::Use& link) {
    // The scan's is decoded like the names; but it has none if the target was locked or solid.
    const std::string scanned = m_tree.plan().tree().archive().linkTarget(link.entry);
    const std::string target = scanned.empty() ? m_linkTarget.substr(0, m_linkTarget.find('\0')) : scanned;
    m_outputs.linkTargets.at(link.item) = target;
    if (target.empty())
        record(link.entry, Error{.kind = ErrorKind::UnsupportedLink});
}

void FileWriter::makeFiles(OutputFile& file, std::span<const Outputs::Use> uses,
                           const std::optional<Error>& damage) {
    // By linked file, and the latest of its names: an earlier one may have run out of links.
    std::map<EntryId, Placed> placed;
    for (const Outputs::Use& use : uses) {
        if (&use != uses.data())
            m_control.checkpoint();
        const EntryId linkedFile = m_tree.plan().tree().archive().linkedFile(use.entry);
        const auto twin = placed.find(linkedFile);
        std::string name;
        try {
            name = &use == uses.data()
                       ? publish(file, use, m_cursor.open(m_tree.plan().item(use.item).parent), !damage)
                       : makeDuplicate(file, use, twin != placed.end() ? &twin->second : nullptr, !damage);
        } catch (const Fault& failure) {
            record(use.entry, failure.error());
            continue;
        }
        record(use.entry, damage);
        m_tree.report().noteWritten(use.entry, [&] {
            return WrittenItem{WrittenItem::Kind::File, m_tree.plan().pathAs(use.item, name), file.size(),
                               m_crc};
        });
        if (damage)
            m_tree.report().addProblem(
                use.entry, {.kind = ErrorKind::KeptBroken, .text = m_tree.plan().pathAs(use.item, name)});
        if (uses.size() > 1)
            placed[linkedFile] = {use.item, name};
    }
}

std::string FileWriter::publish(OutputFile& file, const Outputs::Use& use, const Folder& folder,
                                bool verified) {
    const FileTimes times = m_tree.timesFor(entry(use.entry));
    const bool timesStay = file.finish(times);
    std::string name = m_tree.place(use.item, folder, verified, [&](const std::string& tried, bool replace) {
        return file.publish(tried, replace);
    });
    if (!timesStay)
        m_tree.ensureTimes(use.item, folder, name, times);
    return name;
}

/// Sources are only ever files of this very job, never something found on the disk by name.
std::string FileWriter::makeDuplicate(const OutputFile& original, const Outputs::Use& use, const Placed* twin,
                                      bool verified) {
    const OutputPlan& plan = m_tree.plan();
    const Folder& folder = m_otherCursor.open(plan.item(use.item).parent);
    // Bytes are written only where the archive's sizes account for them: once for the linked file, and
    // again only for a hard link that states the size itself.
    const Entry& accounting =
        entry(twin != nullptr ? use.entry : plan.tree().archive().linkedFile(use.entry));
    const bool mayCopy = !accounting.sizeKnown || original.size() <= accounting.size;
    if (twin != nullptr) {
        FolderCursor sourceCursor = m_tree.cursor();
        const Folder& sourceFolder = sourceCursor.open(plan.item(twin->item).parent);
        try {
            return m_tree.placeLink(use.item, folder, verified, [&](const std::string& name) {
                return folder.makeHardLink(name, sourceFolder, twin->name);
            });
        } catch (const Fault& failure) {
            // Where the file system has no hard links, a copy keeps the data.
            if (failure.category() != Category::Create || !mayCopy)
                throw;
        }
    }
    if (!mayCopy)
        fail(ErrorKind::DataTooLong);
    OutputFile copy(folder, plan.name(use.item), m_tree.modeFor(entry(use.entry)));
    copy.appendCopyOf(original, [&] { m_control.checkpoint(); });
    return publish(copy, use, folder, verified);
}

void FileWriter::record(EntryId id, const std::optional<Error>& error) {
    if (error && endsAllWriting(*error))
        fail(*error);
    m_tree.report().setResult(id, error);
}

} // namespace rarebit
