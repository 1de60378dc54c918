#include "tests/harness/harness.h"

#include "core/extract/test_entries.h"

#include <filesystem>
#include <fstream>

namespace rarebit::testing {
namespace {

namespace fs = std::filesystem;

std::map<std::string, QObject* (*)()>& suites() {
    static std::map<std::string, QObject* (*)()> registered;
    return registered;
}

} // namespace

bool registerSuite(const char* name, QObject* (*make)()) {
    const std::string qualified = name;
    return suites().emplace(qualified.substr(qualified.rfind(':') + 1), make).second;
}

int runSuite(int argc, char** argv) {
    const auto suite = suites().find(argc > 1 ? argv[1] : "");
    if (suite == suites().end()) {
        for (const auto& [name, make] : suites())
            qInfo("usage: %s %s [Qt Test options]", argv[0], name.c_str());
        return 2;
    }
    const std::unique_ptr<QObject> object(suite->second());
    return QTest::qExec(object.get(), argc - 1, argv + 1);
}

Scratch::~Scratch() {
    // Qt cannot remove names that are not UTF-8.
    std::error_code ignored;
    fs::remove_all(path(), ignored);
}

std::string Scratch::path(const std::string& name) const {
    return m_folder.path().toStdString() + (name.empty() ? "" : '/' + name);
}

void Scratch::write(const Files& files) const {
    for (const auto& [name, contents] : files) {
        fs::create_directories(fs::path(path(name)).parent_path());
        if (contents.starts_with("-> "))
            fs::create_symlink(contents.substr(3), path(name));
        else if (contents == "/")
            fs::create_directory(path(name));
        else
            std::ofstream(path(name), std::ios::binary) << contents;
    }
}

std::string Scratch::read(const std::string& name) const {
    std::string bytes(fs::file_size(path(name)), '\0');
    std::ifstream(path(name), std::ios::binary)
        .read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    return bytes;
}

Files Scratch::tree(const std::string& subfolder) const {
    Files files;
    std::error_code absent;
    for (const fs::directory_entry& item : fs::recursive_directory_iterator(path(subfolder), absent)) {
        std::string& contents = files[item.path().string().substr(path(subfolder).size() + 1)];
        if (item.is_symlink())
            contents = "-> " + fs::read_symlink(item).string();
        else
            contents = item.is_directory() ? "/" : read(item.path().string().substr(path().size() + 1));
    }
    return files;
}

std::string codesOf(const std::vector<Error>& problems) {
    std::string codes;
    for (const Error& problem : problems)
        codes += (codes.empty() ? "" : " ") + problem.entryPath + (problem.entryPath.empty() ? "" : ":") +
                 codeOf(problem.kind);
    return codes;
}

std::string flipped(std::string bytes, size_t offset, size_t count) {
    for (size_t i = offset; i < offset + count; ++i)
        bytes.at(i) = static_cast<char>(bytes.at(i) ^ (0x21 + i % 7));
    return bytes;
}

std::string flippedAt(const std::string& bytes, std::string_view marker) {
    return flipped(bytes, bytes.find(marker));
}

Rig::Rig(Files files, const std::vector<std::string>& passwords)
    : storage(std::make_shared<MemoryStorage>(std::move(files))), options{.storage = storage} {
    for (const std::string& password : passwords)
        options.keyring->add(makeSecret(password));
}

const Archive& Rig::open(const std::string& name) {
    if (!m_archive || !name.empty())
        m_archive = openArchive(name.empty() ? storage->files.begin()->first : name, options, job);
    return *m_archive;
}

std::string Rig::openFailure(const std::string& name) {
    try {
        open(name);
        return {};
    } catch (const Failure& failure) {
        return failure.what();
    }
}

std::string Rig::listing() {
    std::string paths;
    for (EntryId id = 0; id < open().size(); ++id)
        paths.append(id == 0 ? "" : " ").append(open().path(id));
    return paths;
}

Selection Rig::select(const std::vector<std::string>& patterns) {
    open();
    Selection selection{std::make_shared<EntryTree>(m_archive, JobControl())};
    if (!patterns.empty())
        selection.roots.clear();
    for (const std::vector<NodeId>& matches : matchPatterns(*selection.tree, patterns, JobControl()))
        std::ranges::copy(matches, std::back_inserter(selection.roots));
    return selection;
}

std::string Rig::allCodes() const {
    std::vector<Error> problems = m_archive->info().problems;
    problems.insert(problems.end(), report.problems.begin(), report.problems.end());
    return codesOf(problems);
}

std::string Rig::test() {
    report = testEntries(select(), job);
    return allCodes();
}

std::string Rig::extract(ExtractOptions how, const std::vector<std::string>& patterns) {
    how.destination = scratch.path("out");
    report = extractEntries(select(patterns), how, job);
    return allCodes();
}

std::optional<Secret> Rig::askPassword(const PasswordRequest& request) {
    passwordRequests.push_back(request);
    return passwordRequests.size() <= typedPasswords.size()
               ? std::optional(makeSecret(typedPasswords[passwordRequests.size() - 1]))
               : std::nullopt;
}

Files expectedTree(const std::vector<Member>& members) {
    Files files;
    for (const Member& member : members) {
        for (fs::path parent = fs::path(member.name).parent_path(); !parent.empty();
             parent = parent.parent_path())
            files[parent] = "/";
        files[member.name] = member.type == EntryType::Directory ? "/" : member.contents;
    }
    return files;
}

} // namespace rarebit::testing
