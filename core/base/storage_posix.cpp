#include "core/base/descriptor.h"
#include "core/base/disk_head.h"
#include "core/base/error.h"
#include "core/base/io_posix.h"
#include "core/base/job_control.h"
#include "core/base/spill_file.h"
#include "core/base/storage.h"

#include <cerrno>
#include <fcntl.h>
#include <filesystem>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace rarebit {
namespace {

class DiskFile final : public InputFile {
public:
    DiskFile(std::string path, const struct stat& status, std::shared_ptr<const Descriptor> file)
        : InputFile(std::move(path), static_cast<u64>(status.st_size)),
          m_file(std::move(file)),
          m_head(DiskHead::of(status.st_dev)),
          m_inode(status.st_ino) {}

    void noteSlowSeeks() const override { m_head.noteSlowSeeks(); }
    bool hasSlowSeeks() const override { return m_head.hasSlowSeeks(); }

    size_t readSome(u64 offset, MutableBytes buffer) const override {
        const DiskHead::Turn turn(m_head, {m_inode, offset}, buffer.size());
        for (;;) {
            const ssize_t count =
                pread(m_file->get(), buffer.data(), buffer.size(), static_cast<off_t>(offset));
            if (count >= 0)
                return static_cast<size_t>(count);
            if (errno != EINTR)
                failSystem(ErrorKind::ReadFailed, path());
        }
    }

private:
    std::shared_ptr<const Descriptor> m_file;
    DiskHead& m_head;
    u64 m_inode;
};

class DrainedFile final : public InputFile {
public:
    DrainedFile(std::string path, SpillFile bytes)
        : InputFile(std::move(path), bytes.size()), m_bytes(std::move(bytes)) {}

    size_t readSome(u64 offset, MutableBytes buffer) const override {
        buffer = buffer.first(std::min<u64>(buffer.size(), size() - std::min(size(), offset)));
        m_bytes.read(offset, buffer);
        return buffer.size();
    }

private:
    SpillFile m_bytes;
};

class DiskStorage final : public Storage {
public:
    std::shared_ptr<InputFile> open(const std::string& path) const override {
        return openFileAt(AT_FDCWD, path, 0, path);
    }

    std::vector<std::string> list(const std::string& folder) const override {
        std::vector<std::string> names;
        std::error_code error;
        std::filesystem::directory_iterator item(folder.empty() ? "." : folder, error);
        for (; !error && item != std::filesystem::directory_iterator(); item.increment(error))
            names.push_back(item->path().filename().string());
        return names;
    }

    std::shared_ptr<InputFile> drain(const std::string& path, const JobControl& control) const override {
        struct stat status{};
        const bool isInput = path == "-" || path == "/dev/stdin";
        if (!isInput && (stat(path.c_str(), &status) != 0 || !S_ISFIFO(status.st_mode)))
            return nullptr;
        const Descriptor pipe(isInput ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                      : ::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
        if (!pipe || fstat(pipe.get(), &status) != 0)
            failSystem(ErrorKind::CannotOpen, path);
        if (isatty(pipe.get()) != 0)
            fail({.kind = ErrorKind::CannotOpen, .file = path, .systemCode = ESPIPE});
        if (S_ISREG(status.st_mode))
            return fileOver(std::make_shared<Descriptor>(dup(pipe.get())), path);
        return std::make_shared<DrainedFile>(path, readToTheEnd(pipe, path, control));
    }

private:
    static SpillFile readToTheEnd(const Descriptor& pipe, const std::string& path,
                                  const JobControl& control) {
        SpillFile bytes(SpillFile::Need::Essential);
        std::vector<u8> buffer(256 * KiB);
        for (pollfd wanted{.fd = pipe.get(), .events = POLLIN, .revents = 0};;) {
            control.checkpoint();
            if (poll(&wanted, 1, 50) <= 0)
                continue;
            const ssize_t count = ::read(pipe.get(), buffer.data(), buffer.size());
            if (count == 0)
                return bytes;
            if (count > 0)
                bytes.append({buffer.data(), static_cast<size_t>(count)});
            else if (errno != EINTR && errno != EAGAIN)
                failSystem(ErrorKind::ReadFailed, path);
        }
    }
};

} // namespace

Descriptor openForReading(int folder, const std::string& name, int flags, const std::string& path) {
    // Without O_NONBLOCK a named pipe in the place of a volume would hang us here.
    Descriptor file(openat(folder, name.c_str(), flags | O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY));
    if (!file)
        failSystem(ErrorKind::CannotOpen, path);
    // The system then reads twice as far ahead, which halves the requests to a share. Jumps cost no more.
    posix_fadvise(file.get(), 0, 0, POSIX_FADV_SEQUENTIAL);
    return file;
}

std::shared_ptr<InputFile> fileOver(std::shared_ptr<const Descriptor> file, const std::string& path) {
    struct stat status{};
    if (fstat(file->get(), &status) != 0)
        failSystem(ErrorKind::CannotOpen, path);
    if (!S_ISREG(status.st_mode))
        fail({.kind = ErrorKind::CannotOpen,
              .file = path,
              .systemCode = S_ISDIR(status.st_mode) ? EISDIR : ESPIPE});
    return std::make_shared<DiskFile>(path, status, std::move(file));
}

std::shared_ptr<InputFile> openFileAt(int folder, const std::string& name, int flags,
                                      const std::string& path) {
    return fileOver(std::make_shared<Descriptor>(openForReading(folder, name, flags, path)), path);
}

Descriptor::~Descriptor() {
    if (m_number >= 0) {
        const int pendingError = errno;
        close(m_number);
        errno = pendingError;
    }
}

std::shared_ptr<const Storage> diskStorage() {
    static const auto storage = std::make_shared<DiskStorage>();
    return storage;
}

} // namespace rarebit
