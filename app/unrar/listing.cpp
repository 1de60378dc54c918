#include "app/unrar/listing.h"

#include "app/unrar/complaints.h"
#include "app/unrar/entry_rows.h"
#include "core/text/utf8.h"

#include <algorithm>

namespace rarebit::unrar {
namespace {

/// Whether a caller that reads line by line could take it for one of ours.
bool resemblesOurs(std::string_view line) {
    constexpr auto starts = std::to_array<std::string_view>({"--",
                                                             "UNRAR",
                                                             "RAR ",
                                                             "Archive",
                                                             "Details:",
                                                             "Attributes",
                                                             "Name:",
                                                             "Type:",
                                                             "Target:",
                                                             "Size:",
                                                             "Packed size:",
                                                             "Ratio:",
                                                             "mtime:",
                                                             "ctime:",
                                                             "atime:",
                                                             "CRC32",
                                                             "Pack-",
                                                             "BLAKE2",
                                                             "Host OS:",
                                                             "Compression:",
                                                             "Flags:",
                                                             "Unix owner:",
                                                             "Service:",
                                                             "Extracting",
                                                             "Testing",
                                                             "Creating",
                                                             "...",
                                                             "All OK",
                                                             "Total errors",
                                                             "No files",
                                                             "Cannot ",
                                                             "ERROR",
                                                             "WARNING",
                                                             "Incorrect password",
                                                             "Checksum error",
                                                             "Write error",
                                                             "Unexpected end",
                                                             "Enter ",
                                                             "The specified",
                                                             "Insert disk",
                                                             "Would you like",
                                                             "[Y]es",
                                                             "rarebit:"});
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    return std::ranges::any_of(starts, [&](std::string_view start) { return line.starts_with(start); });
}

std::string commentLines(const std::string& comment) {
    const std::string visible = visibleText(comment, Layout::KeepLines);
    std::string text = "\nArchive comment:";
    for (std::string_view rest = visible; !rest.empty();) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        text.append(resemblesOurs(line) ? "\n> " : "\n").append(line);
    }
    return text + "\n\n";
}

std::string headingOf(const std::string& path, Container container, const std::vector<std::string>& details) {
    std::string text = "\nArchive: " + visibleText(path) + "\nDetails: " +
                       std::array{"RAR 1.4", "RAR 1.5", "RAR 5"}.at(static_cast<size_t>(container));
    for (const std::string& detail : details)
        text += ", " + detail;
    return text + '\n';
}

std::vector<std::string> detailsOf(const ArchiveInfo& info, u32 number) {
    const Volume& volume = info.volumes[number];
    const std::array<std::pair<bool, std::string>, 6> all{{
        {info.flags.solid, "solid"},
        {volume.selfExtractorSize > 0, "SFX"},
        {info.flags.volume,
         info.container == Container::Rar5 ? "volume " + std::to_string(number + 1) : "volume"},
        {info.flags.hasRecoveryRecord, "recovery record"},
        {info.flags.locked, "lock"},
        {info.encryptedHeaders, "encrypted headers"},
    }};
    std::vector<std::string> details;
    for (const auto& [applies, detail] : all) {
        if (applies)
            details.push_back(detail);
    }
    return details;
}

/// Or of the first that is there, if the set knows none by this name.
u32 numberOfVolume(const std::vector<Volume>& volumes, const std::string& path) {
    const auto isPresent = [](const Volume& volume) { return volume.state == Volume::State::Present; };
    const auto named = std::ranges::find_if(volumes, [&](const Volume& volume) {
        return isPresent(volume) && fileNameOf(volume.path) == fileNameOf(path);
    });
    const auto found = named != volumes.end() ? named : std::ranges::find_if(volumes, isPresent);
    return found != volumes.end() ? static_cast<u32>(found - volumes.begin()) : 0;
}

bool concernsAbsentVolume(const Error& problem) {
    return problem.kind == ErrorKind::MissingVolume || problem.kind == ErrorKind::ForeignVolume ||
           problem.kind == ErrorKind::VolumesOnPipe;
}

class Lister {
public:
    Lister(const Request& request, Output& output) : m_request(request), m_output(output) {}

    /// In rising order.
    void listVolume(const Archive& archive, u32 number) {
        const bool isTable = m_request.form == ListForm::Short || m_request.form == ListForm::Long;
        if (m_request.form != ListForm::Bare)
            m_text = headingOf(archive.info().volumes[number].path, archive.info().container,
                               detailsOf(archive.info(), number));
        Sums sums;
        // The last entry of the volume before may have a part here.
        EntryId id = m_listed - std::min<EntryId>(m_listed, 1);
        for (; id < archive.size() && archive.entry(id).volume <= number; ++id) {
            const std::optional<ListedPart> part = partIn(archive, id, number);
            if (!part || !m_request.choose(archive, id))
                continue;
            if (isTable && sums.rows == 0)
                m_text += tableHeading(m_request.form) + tableRule(m_request.form);
            m_text += rowOf(archive, id, *part, m_request.form);
            sums.add(archive.entry(id), *part);
            if (m_text.size() > 64 * KiB)
                m_output.say(std::exchange(m_text, {}));
        }
        m_listed = id;
        if (isTable)
            m_text += sums.rows == 0 ? "  0 files\n"
                                     : tableRule(m_request.form) + sumsRow(sums, m_request.form) + '\n';
        m_output.say(std::exchange(m_text, {}));
    }

private:
    const Request& m_request;
    Output& m_output;
    EntryId m_listed = 0;
    std::string m_text;
};

void listLocked(const std::string& path, ListForm form, Output& output) {
    if (form != ListForm::Bare)
        output.say(headingOf(path, containerOf(path), {"encrypted headers"}) +
                   (form == ListForm::Fields ? "" : "  0 files\n"));
}

} // namespace

void listArchive(const std::string& path, Request& request, const OpenOptions& options, Job& job,
                 Output& output) {
    std::shared_ptr<const Archive> opened;
    try {
        opened =
            request.listsAllVolumes ? openArchive(path, options, job) : openOneVolume(path, options, job);
    } catch (const Failure& failure) {
        complainOfOpening(output, failure.error(), path, true);
        if (failure.category() == Category::Password)
            listLocked(path, request.form, output);
        return;
    }
    const Archive& archive = *opened;
    if (const std::string comment =
            request.quiet.comment || request.form == ListForm::Bare ? "" : archive.comment();
        !comment.empty())
        output.say(commentLines(comment));
    Lister lister(request, output);
    request.preferLiterals(archive);
    const std::vector<Volume>& volumes = archive.info().volumes;
    u32 next = numberOfVolume(volumes, path);
    do
        lister.listVolume(archive, next++);
    while (next < volumes.size() && volumes[next].state == Volume::State::Present);
    if (request.form != ListForm::Bare)
        output.say("\n"); // Ark takes an entry for complete only at the empty line after it.
    for (const Error& problem : archive.info().problems) {
        // Of the volumes that cannot be had, only the one that ends a listing of all is of concern.
        if (concernsAbsentVolume(problem) && (!request.listsAllVolumes || problem.number != next + 1))
            continue;
        if (problem.kind == ErrorKind::Truncated) {
            output.complain("Unexpected end of archive");
            output.raise(Status::Warning);
        } else {
            complainOfArchive(output, problem, archive);
        }
    }
}

} // namespace rarebit::unrar
