#include "app/unrar/prompts.h"

#include "app/unrar/entry_rows.h"
#include "core/archive/reading/password_policy.h"
#include "core/text/utf8.h"

#include <filesystem>

namespace rarebit::unrar {
namespace {

std::string sizeAndTimeOf(std::optional<u64> size, const std::optional<Timestamp>& time) {
    return rightAligned(size ? std::to_string(*size) : "?", 6) + " bytes, modified on " + minuteOf(time);
}

/// The first of name(1).ext, name(2).ext and so on that is free.
std::string numberedNameFor(const std::filesystem::path& path) {
    for (unsigned number = 1;; ++number) {
        std::string name =
            path.stem().string() + '(' + std::to_string(number) + ')' + path.extension().string();
        if (std::error_code ignored;
            !std::filesystem::exists(std::filesystem::symlink_status(path.parent_path() / name, ignored)))
            return name;
    }
}

} // namespace

Prompts::Prompts(const Request& request, Output& output, JobControl& control)
    : m_output(output),
      m_control(control),
      m_overwrite(request.quiet.everything && request.overwrite == Overwrite::Ask ? Overwrite::Never
                                                                                  : request.overwrite),
      m_mayAskPassword(request.mayAskPassword && !request.quiet.everything) {}

std::optional<Secret> Prompts::readLine(const std::string& question, bool echo) {
    std::optional<Secret> line =
        m_control.isCancelled() ? std::nullopt : m_output.prompt(question, echo, m_control);
    if (!line && !m_control.isCancelled()) {
        m_output.complain("Read error in the file stdin");
        m_output.raise(Status::Read);
        m_control.cancel();
    }
    if (line && asText(*line).ends_with('\r'))
        line->pop_back();
    return line;
}

char Prompts::choose(const std::string& question, std::string_view letters) {
    while (const std::optional<Secret> line = readLine(question, true)) {
        const std::string answer = asciiLowerCase(asText(*line)) + '\n';
        if (letters.find(answer.front()) != std::string_view::npos)
            return answer.front();
    }
    return letters.front();
}

std::optional<Secret> Prompts::askPasswordFor(const std::string& name) {
    if (m_output.quiet().everything)
        return std::nullopt;
    return readLine("Enter password (will not be echoed)" +
                        (name.empty() ? "" : " for " + visibleText(name)) + ": ",
                    false);
}

std::optional<Secret> Prompts::askPassword(const PasswordRequest& request) {
    // Where a wrong password cannot be told from damage, callers expect the error and not another prompt.
    if (!m_mayAskPassword || (request.retry && !request.certain))
        return std::nullopt;
    if (request.retry)
        m_output.complain("The specified password is incorrect.");
    else if (!request.entry.empty() && m_hasAskedForEntry && !request.certain)
        return std::nullopt;
    m_passwordIsForAll = m_passwordIsForAll || request.entry.empty();
    return askPasswordFor(request.entry.empty() ? request.archive : request.entry);
}

void Prompts::unlock(const Archive& archive, EntryId id, Job& job) {
    const std::string name(archive.path(id));
    const CipherParameters& cipher = archive.entry(id).details().encryption;
    char answer = 'n';
    if (std::exchange(m_hasAskedForEntry, true))
        answer = choose(visibleText(name) + " - use current password? [Y]es, [N]o, [A]ll ", "yna");
    m_passwordIsForAll = answer == 'a';
    if (answer == 'n' && (!cipher.verifier || archive.keyring().passwordCount() > 0)) {
        if (const std::optional<Secret> password = askPasswordFor(name))
            archive.keyring().add(*password);
    }
    // Reading the entry will meet the same fault, and report it.
    if (cipher.verifier)
        faultOf([&] { PasswordPolicy(archive, id, job).keys(nullptr); });
}

bool Prompts::askToInsert(const std::string& volumePath) {
    return choose("Insert disk with " + visibleText(volumePath) + " [C]ontinue, [Q]uit ", "qc\n") != 'q';
}

ConflictAnswer Prompts::askAboutConflict(const Conflict& conflict) {
    if (m_overwrite == Overwrite::Rename)
        return {ConflictRule::KeepBoth, false, numberedNameFor(conflict.path)};
    if (m_overwrite != Overwrite::Ask)
        return {m_overwrite == Overwrite::Always ? ConflictRule::Replace : ConflictRule::Skip, true};
    const std::string_view path = conflict.path;
    const char answer = choose("\nWould you like to replace the existing file " +
                                   visibleText(path.substr(path.starts_with("./") ? 2 : 0)) + '\n' +
                                   sizeAndTimeOf(conflict.existingSize, conflict.existingTime) +
                                   "\nwith a new one\n" + sizeAndTimeOf(conflict.newSize, conflict.newTime) +
                                   "\n\n[Y]es, [N]o, [A]ll, n[E]ver, [R]ename, [Q]uit ",
                               "nyaerq");
    if (answer == 'q')
        m_control.cancel();
    if (answer == 'a' || answer == 'e')
        m_overwrite = answer == 'a' ? Overwrite::Always : Overwrite::Never;
    if (answer == 'r')
        return {ConflictRule::KeepBoth, false,
                std::string(asText(readLine("Enter new name: ", true).value_or(Secret())))};
    return {answer == 'y' || answer == 'a' ? ConflictRule::Replace : ConflictRule::Skip,
            m_overwrite != Overwrite::Ask};
}

} // namespace rarebit::unrar
