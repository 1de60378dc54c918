#pragma once

#include "core/archive/entry_reader.h"
#include "core/archive/open_archive.h"
#include "core/extract/extract.h"
#include "tests/support/memory_storage.h"
#include "tests/support/samples.h"

#include <QTemporaryDir>
#include <QtTest>

namespace QTest {
template <> inline char* toString(const std::string& text) {
    return toPrettyCString(text.data(), static_cast<qsizetype>(text.size()));
}
template <> inline char* toString(const rarebit::testing::Files& t) {
    std::string text;
    for (const auto& [name, contents] : t)
        text += name + '=' + contents.substr(0, 24) + ' ';
    return toString(text);
}
} // namespace QTest
#include <sys/stat.h>

namespace rarebit::testing {

using namespace std::string_literals;

/// Suites register themselves; a test program runs the one that its first argument names.
bool registerSuite(const char* name, QObject* (*make)());
int runSuite(int argc, char** argv);

template <typename Suite> bool registerSuite() {
    return registerSuite(Suite::staticMetaObject.className(), []() -> QObject* { return new Suite; });
}

/// A temporary folder.
class Scratch {
public:
    Scratch() = default;
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    std::string path(const std::string& name = {}) const;
    QString qtPath(const std::string& name = {}) const { return QString::fromStdString(path(name)); }
    void write(const Files& files) const;
    std::string read(const std::string& name) const;
    /// All that is below a subfolder. A folder's contents are "/", and a symlink's are "-> target".
    Files tree(const std::string& subfolder = {}) const;

private:
    QTemporaryDir m_folder;
};

/// The codes of the problems, each after its entry's path if it has one: "a.txt:bad_code truncated".
std::string codesOf(const std::vector<Error>& problems);
std::string flipped(std::string bytes, size_t offset, size_t count = 1);
/// The same at the place where `marker` first stands.
std::string flippedAt(const std::string& bytes, std::string_view marker);

struct Collector final : EntrySink {
    std::string bytes;
    void write(Bytes data) override { bytes += asText(data); }
};

/// Runs core's jobs on an archive in memory, with scripted answers.
class Rig : public Questions {
public:
    explicit Rig(Files files, const std::vector<std::string>& passwords = {});
    explicit Rig(const Blueprint& blueprint, const std::vector<std::string>& passwords = {})
        : Rig(assembleFiles(blueprint), passwords) {}

    /// By default the first file. Later calls without a name give the same archive.
    const Archive& open(const std::string& name = {});
    /// The error's code, or nothing if it opens.
    std::string openFailure(const std::string& name = {});
    /// The entries' paths, separated by spaces.
    std::string listing();
    Selection select(const std::vector<std::string>& patterns = {});
    /// These two return the codes of all problems, the scan's first.
    std::string test();
    std::string extract(ExtractOptions how = {}, const std::vector<std::string>& patterns = {});
    Files extracted() const { return scratch.tree("out"); }
    struct stat statusOf(const std::string& extractedName) const {
        struct stat status{};
        lstat(scratch.path("out/" + extractedName).c_str(), &status);
        return status;
    }

    std::optional<Secret> askPassword(const PasswordRequest& request) override;
    VolumeAnswer askForVolume(const std::string& expectedPath) override {
        return onVolume ? onVolume(expectedPath) : VolumeAnswer();
    }
    ConflictAnswer askAboutConflict(const Conflict& conflict) override {
        return onConflict ? onConflict(conflict) : ConflictAnswer();
    }
    bool allowMemory(u64 /*needed*/, u64 /*limit*/) override { return allowsMemory; }

    std::shared_ptr<MemoryStorage> storage;
    OpenOptions options;
    JobControl control;
    Job job{control, *this};
    Scratch scratch;
    Report report;
    std::vector<std::string> typedPasswords;
    std::vector<PasswordRequest> passwordRequests;
    std::function<VolumeAnswer(const std::string&)> onVolume;
    std::function<ConflictAnswer(const Conflict&)> onConflict;
    bool allowsMemory = false;

private:
    std::string allCodes() const;

    std::shared_ptr<const Archive> m_archive;
};

inline Member fileNamed(std::string name, std::string contents = "x") {
    return {.name = std::move(name), .contents = std::move(contents)};
}
inline Member symlinkTo(std::string name, std::string target) {
    return linkTo(EntryType::Symlink, std::move(name), std::move(target));
}
inline std::string repeated(const char* text, int times) {
    return QByteArray(text).repeated(times).toStdString();
}

/// What extracting these regular files and folders must give.
Files expectedTree(const std::vector<Member>& members);

} // namespace rarebit::testing
