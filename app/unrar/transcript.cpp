#include "app/unrar/transcript.h"

#include "app/unrar/complaints.h"
#include "core/text/utf8.h"
#include "core/text/wording.h"

namespace rarebit::unrar {
namespace {

std::string lineFor(const char* word, std::string_view path) {
    return '\n' + padded(word, 12) + padded(visibleText(path), 56);
}

} // namespace

Transcript::Transcript(const Request& request, Output& output, Tally& tally, const JobControl& control)
    : m_request(request), m_output(output), m_tally(tally), m_control(control) {}

void Transcript::announce(const std::string& volumePath) {
    if (m_request.verb != Verb::Print)
        m_output.say((m_request.verb == Verb::Test ? "\n\nTesting archive " : "\n\nExtracting from ") +
                     visibleText(volumePath) + '\n');
}

void Transcript::begin(std::shared_ptr<const Archive> archive, size_t volume, std::string destination) {
    m_archive = std::move(archive);
    m_volume = volume;
    m_destination = std::move(destination);
    announce(m_archive->info().volumes[volume].path);
}

void Transcript::expectWork(u64 bytes) {
    const std::lock_guard lock(m_mutex);
    m_workBefore = m_control.progress().done;
    m_work = bytes;
}

void Transcript::sayLine(const std::string& text) {
    if (m_request.verb != Verb::Print && !m_request.quiet.entries)
        m_output.say(text);
}

std::string Transcript::percentage() const {
    if (m_request.quiet.percentages)
        return {};
    const auto done = static_cast<double>(m_control.progress().done - m_workBefore);
    const double share = std::min(0.99, done / static_cast<double>(std::max<u64>(m_work, 1)));
    return "\b\b\b\b" + rightAligned(std::to_string(static_cast<int>(100 * share)), 3) + '%';
}

void Transcript::enterVolume(size_t number) {
    const std::vector<Volume>& volumes = m_archive->info().volumes;
    while (m_volume < number && volumes[m_volume + 1].state == Volume::State::Present)
        announce(volumes[++m_volume].path);
}

void Transcript::showLine(Current& current) {
    if (current.partsShown > 0)
        return;
    current.partsShown = 1;
    enterVolume(m_archive->entry(current.id).volume);
    sayLine(m_request.verb == Verb::Test ? lineFor("Testing", current.path)
                                         : lineFor("Extracting", m_destination + current.path));
}

void Transcript::showParts(Current& current, const std::optional<Error>& error) {
    const std::vector<Part>& parts = m_archive->entry(current.id).details().parts;
    const std::string_view name = m_archive->path(current.id);
    const auto blame = [&](const Part& part) {
        const std::string& volume = m_archive->info().volumes[part.volume].path;
        if (error && categoryOf(error->kind) == Category::Damage && error->kind != ErrorKind::Truncated &&
            error->file == volume)
            m_output.complain(padded(visibleText(name), 20) + " : packed data checksum error in volume " +
                              visibleText(volume));
    };
    for (size_t index = 1; index < parts.size() && parts[index].volume == parts[index - 1].volume + 1;
         ++index) {
        blame(parts[index - 1]);
        if (index == current.partsShown) {
            ++current.partsShown;
            enterVolume(parts[index].volume);
            sayLine(lineFor("...", name));
        }
    }
}

void Transcript::comesUp(EntryId id, const std::string& path) {
    const std::lock_guard lock(m_mutex);
    m_current = Current{id, path};
}

void Transcript::catchUp(std::shared_ptr<const Archive> latest) {
    const std::lock_guard lock(m_mutex);
    m_archive = std::move(latest);
    if (m_current) {
        showLine(*m_current);
        showParts(*m_current, std::nullopt);
    }
    enterVolume(m_archive->info().volumes.size() - 1);
}

void Transcript::showProgress() {
    const std::lock_guard lock(m_mutex);
    if (m_current && m_control.progress().entry == m_current->id)
        showLine(*m_current);
    if (m_current && m_current->partsShown > 0)
        sayLine(percentage());
}

void Transcript::isDone(EntryId id, const std::optional<Error>& error) {
    const std::lock_guard lock(m_mutex);
    Current current = std::exchange(m_current, std::nullopt).value_or(Current{id, {}});
    const Entry& entry = m_archive->entry(id);
    const bool isFolder = entry.type == EntryType::Directory;
    m_tally.tried += error && categoryOf(error->kind) == Category::Create ? 0 : 1;
    if (error && precedesTheData(*error, entry)) {
        enterVolume(entry.volume);
    } else if (!isFolder || m_request.verb == Verb::Test) {
        showLine(current);
        showParts(current, error);
        if (!error)
            sayLine(percentage() + (m_request.quiet.percentages ? "" : "\b\b\b\b") + "  OK ");
    }
    if (!error)
        return;
    ++m_tally.errors;
    m_failed.insert(id);
    if (categoryOf(error->kind) == Category::MissingVolume && !entry.splitBefore)
        tellMissingVolume(*error);
    complainOfEntry(m_output, *error, *m_archive, id, m_destination + current.path);
}

void Transcript::tellMissingVolume(const Error& error) {
    // In a solid run, what is lost may be a volume before the first that we have.
    if (error.number > m_volume && std::exchange(m_missingVolume, error.file) != error.file) {
        ++m_tally.errors;
        complainOfArchive(m_output, error, *m_archive);
    }
}

void Transcript::conclude(const Report& report) {
    const std::lock_guard lock(m_mutex);
    m_current.reset();
    for (const Error& problem : report.problems) {
        const bool isNotice = categoryOf(problem.kind) == Category::Notice;
        const bool wasAskedFor =
            problem.kind == ErrorKind::SkippedExisting || problem.kind == ErrorKind::Cancelled;
        if (wasAskedFor || (!isNotice && problem.entry && m_failed.contains(*problem.entry)))
            continue;
        m_tally.errors += !isNotice || problem.kind == ErrorKind::UnsafeLink ? 1 : 0;
        if (problem.kind == ErrorKind::UnsafeLink)
            m_output.raise(Status::Warning);
        if (problem.entry && !isNotice)
            complainOfEntry(m_output, problem, *m_archive, *problem.entry, m_destination + problem.entryPath);
        else
            complainOfArchive(m_output, problem, *m_archive);
    }
}

void Transcript::finish(size_t end, bool wantsTheRest) {
    const std::lock_guard lock(m_mutex);
    const std::vector<Volume>& volumes = m_archive->info().volumes;
    if (wantsTheRest)
        enterVolume(end - 1);
    // Files that were asked for by name, and are whole, do not suffer from what comes after them.
    for (const Error& problem : m_archive->info().problems) {
        const auto volume =
            static_cast<size_t>(std::ranges::find(volumes, problem.file, &Volume::path) - volumes.begin());
        if (categoryOf(problem.kind) == Category::MissingVolume) {
            if (wantsTheRest && problem.number == end + 1)
                tellMissingVolume(problem);
        } else if ((volume < end || volume == volumes.size()) && (wantsTheRest || !m_failed.empty())) {
            m_tally.errors += categoryOf(problem.kind) == Category::Notice ? 0 : 1;
            complainOfArchive(m_output, problem, *m_archive);
        }
    }
}

} // namespace rarebit::unrar
