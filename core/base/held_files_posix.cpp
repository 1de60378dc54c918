#include "core/base/error.h"
#include "core/base/held_files.h"
#include "core/base/io_posix.h"

#include <atomic>
#include <fcntl.h>
#include <sys/resource.h>

namespace rarebit {
namespace {

std::atomic<u64> keptDescriptors = 0;

void closeKept(const Descriptor* file) {
    delete file;
    --keptDescriptors;
}

bool mayKeepAnother() {
    rlimit limit{};
    return getrlimit(RLIMIT_NOFILE, &limit) == 0 && keptDescriptors < limit.rlim_cur / 2;
}

} // namespace

void HeldFiles::hold(const std::vector<std::string>& paths) {
    const std::lock_guard lock(m_mutex);
    for (const std::string& path : paths) {
        if (const std::optional<FileIdentity> identity =
                m_held.contains(path) ? std::nullopt : FileIdentity::of(path))
            m_held.emplace(path, Held{path, *identity, FileStamp::of(path)});
    }
}

void HeldFiles::setKeptOpen(bool keptOpen) {
    const std::lock_guard lock(m_mutex);
    for (auto& item : m_held) {
        Held& held = item.second;
        if (!keptOpen)
            held.kept.reset();
        // Whoever reads a file that cannot be opened will meet the same fault.
        if (keptOpen && !held.kept && mayKeepAnother()) {
            faultOf([&] {
                held.kept = std::shared_ptr<const Descriptor>(new Descriptor(find(held)), closeKept);
                ++keptDescriptors;
            });
        }
    }
}

Descriptor HeldFiles::find(Held& held) {
    const auto openPath = [](const std::string& path) { return openForReading(AT_FDCWD, path, 0, path); };
    if (FileIdentity::of(held.path) != held.identity) {
        const std::string folder(folderOf(held.path));
        for (const std::string& name : diskStorage()->list(folder)) {
            if (FileIdentity::of(folder + name) == held.identity)
                held.path = folder + name;
        }
    }
    Descriptor file = openPath(held.path);
    // On shares and FAT, and after a drive was reconnected, a file's identity changes by itself.
    const FileStamp stamp = FileStamp::of(file);
    if (FileIdentity::of(file) != held.identity &&
        (stamp.size != held.stamp.size || stamp.modified != held.stamp.modified))
        fail({.kind = ErrorKind::FileChanged, .file = held.path});
    return file;
}

std::shared_ptr<const Descriptor> HeldFiles::descriptorOf(const std::string& path) const {
    const std::lock_guard lock(m_mutex);
    const auto held = m_held.find(path);
    if (held == m_held.end())
        return nullptr;
    return held->second.kept ? held->second.kept : std::make_shared<Descriptor>(find(held->second));
}

std::shared_ptr<InputFile> HeldFiles::open(const std::string& path) const {
    std::shared_ptr<const Descriptor> held = descriptorOf(path);
    return held ? fileOver(std::move(held), path) : diskStorage()->open(path);
}

FileStamp HeldFiles::stampOf(const std::string& path) const {
    FileStamp stamp;
    faultOf([&] {
        const std::shared_ptr<const Descriptor> held = descriptorOf(path);
        stamp = held ? FileStamp::of(*held) : FileStamp::of(path);
    });
    return stamp;
}

} // namespace rarebit
