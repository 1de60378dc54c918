#include "core/base/error.h"
#include "core/base/held_files.h"
#include "core/base/io_posix.h"

#include <algorithm>
#include <atomic>
#include <fcntl.h>
#include <filesystem>
#include <set>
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

/// Zeros stand for what a download has not fetched yet.
bool completes(const InputFile& file, const InputFile& start) {
    std::vector<u8> expected(256 * KiB);
    std::vector<u8> found(expected.size());
    bool isSame = file.size() >= start.size();
    for (u64 offset = 0; isSame && offset < start.size(); offset += expected.size()) {
        const Bytes known = start.read(offset, expected);
        isSame = std::ranges::equal(known, file.read(offset, found).first(known.size()),
                                    [](u8 was, u8 is) { return was == is || was == 0; });
    }
    return isSame;
}

Descriptor openPath(const std::string& path, const std::string& shownPath) {
    return openForReading(AT_FDCWD, path, 0, shownPath);
}

} // namespace

void HeldFiles::hold(const std::vector<std::string>& paths) {
    const std::lock_guard lock(m_mutex);
    for (const std::string& path : paths) {
        const std::string folder(folderOf(path));
        const std::string now = whereIsFile(path);
        if (const std::optional<FileIdentity> identity =
                m_held.contains(path) ? std::nullopt : FileIdentity::of(now)) {
            m_held.emplace(path, Held{std::string(fileNameOf(path)), *identity, FileStamp::of(now)});
            m_folders.try_emplace(folder, HeldFolder{folder});
        }
    }
}

void HeldFiles::setKeptOpen(bool keptOpen) {
    const std::lock_guard lock(m_mutex);
    for (auto& [path, folder] : m_folders) {
        const std::string now = whereIs(path) + '.';
        folder.kept = Descriptor(keptOpen ? ::open(now.c_str(), O_PATH | O_DIRECTORY | O_CLOEXEC) : -1);
    }
    for (auto& item : m_held) {
        Held& held = item.second;
        if (!keptOpen)
            held.kept.reset();
        // Whoever reads a file that cannot be opened will meet the same fault.
        if (keptOpen && !held.kept && mayKeepAnother()) {
            faultOf([&] {
                held.kept =
                    std::shared_ptr<const Descriptor>(new Descriptor(find(item.first, held)), closeKept);
                ++keptDescriptors;
            });
        }
    }
}

void HeldFiles::acceptFreshCopy(const std::string& path) {
    std::unique_lock lock(m_mutex);
    const auto held = m_held.find(path);
    const std::shared_ptr<const Descriptor> ours = held != m_held.end() ? held->second.kept : nullptr;
    const std::string now = whereIsFile(path);
    lock.unlock();
    faultOf([&] {
        const auto other = std::make_shared<Descriptor>(openPath(now, path));
        const std::optional<FileIdentity> identity = FileIdentity::of(*other);
        if (!ours || !identity || identity == FileIdentity::of(*ours) ||
            !completes(*fileOver(other, path), *fileOver(ours, path)))
            return;
        lock.lock();
        held->second = {std::string(fileNameOf(path)), *identity, FileStamp::of(*other)};
    });
}

std::string HeldFiles::whereIs(const std::string& folder) const {
    const auto found = m_folders.find(folder);
    if (found == m_folders.end())
        return folder;
    HeldFolder& held = found->second;
    if (const std::optional<FileIdentity> identity = held.kept ? FileIdentity::of(held.kept) : std::nullopt;
        identity && identity != FileIdentity::of(held.path + '.')) {
        std::error_code error;
        const std::string now =
            std::filesystem::read_symlink("/proc/self/fd/" + std::to_string(held.kept.get()), error);
        if (FileIdentity::of(now) == identity)
            held.path = now + '/';
    }
    return held.path;
}

std::string HeldFiles::whereIsFile(const std::string& path) const {
    return whereIs(std::string(folderOf(path))).append(fileNameOf(path));
}

Descriptor HeldFiles::find(const std::string& path, Held& held) const {
    const std::string folder = whereIs(std::string(folderOf(path)));
    if (FileIdentity::of(folder + held.name) != held.identity) {
        for (const std::string& name : diskStorage()->list(folder)) {
            if (FileIdentity::of(folder + name) == held.identity)
                held.name = name;
        }
    }
    Descriptor file = openPath(folder + held.name, path);
    // On shares and FAT, and after a drive was reconnected, a file's identity changes by itself.
    const FileStamp stamp = FileStamp::of(file);
    if (FileIdentity::of(file) != held.identity &&
        (stamp.size != held.stamp.size || stamp.modified != held.stamp.modified))
        fail({.kind = ErrorKind::FileChanged, .file = path});
    return file;
}

std::shared_ptr<const Descriptor> HeldFiles::descriptorOf(const std::string& path) const {
    const std::lock_guard lock(m_mutex);
    const auto held = m_held.find(path);
    if (held != m_held.end() && held->second.kept)
        return held->second.kept;
    return std::make_shared<Descriptor>(held != m_held.end() ? find(path, held->second)
                                                             : openPath(whereIsFile(path), path));
}

std::shared_ptr<InputFile> HeldFiles::open(const std::string& path) const {
    return fileOver(descriptorOf(path), path);
}

std::vector<std::string> HeldFiles::list(const std::string& folder) const {
    const std::lock_guard lock(m_mutex);
    const std::string now = whereIs(folder);
    const std::vector<std::string> found = diskStorage()->list(now);
    std::set<std::string> names(found.begin(), found.end());
    std::set<FileIdentity> renamed;
    for (const auto& [path, held] : m_held) {
        if (folderOf(path) == folder && names.emplace(fileNameOf(path)).second)
            renamed.insert(held.identity);
    }
    for (const std::string& name : renamed.empty() ? std::vector<std::string>() : found) {
        if (!m_held.contains(folder + name) &&
            renamed.contains(FileIdentity::of(now + name).value_or(FileIdentity())))
            names.erase(name);
    }
    return {names.begin(), names.end()};
}

FileStamp HeldFiles::stampOf(const std::string& path) const {
    FileStamp stamp;
    faultOf([&] { stamp = FileStamp::of(*descriptorOf(path)); });
    return stamp;
}

} // namespace rarebit
