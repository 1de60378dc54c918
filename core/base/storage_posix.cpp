#include "core/base/descriptor.h"
#include "core/base/error.h"
#include "core/base/storage.h"

#include <cerrno>
#include <fcntl.h>
#include <filesystem>
#include <sys/stat.h>
#include <unistd.h>

namespace rarebit {
namespace {

class DiskFile final : public InputFile {
public:
    DiskFile(std::string path, u64 size, Descriptor file)
        : InputFile(std::move(path), size), m_file(std::move(file)) {}

    size_t readSome(u64 offset, MutableBytes buffer) const override {
        for (;;) {
            const ssize_t count =
                pread(m_file.get(), buffer.data(), buffer.size(), static_cast<off_t>(offset));
            if (count >= 0)
                return static_cast<size_t>(count);
            if (errno != EINTR)
                failSystem(ErrorKind::ReadFailed, path());
        }
    }

private:
    Descriptor m_file;
};

class DiskStorage final : public Storage {
public:
    std::shared_ptr<InputFile> open(const std::string& path) const override {
        // Without O_NONBLOCK a named pipe in the place of a volume would hang us here.
        Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY));
        struct stat status{};
        if (!file || fstat(file.get(), &status) != 0)
            failSystem(ErrorKind::CannotOpen, path);
        if (!S_ISREG(status.st_mode))
            fail({.kind = ErrorKind::CannotOpen,
                  .file = path,
                  .systemCode = S_ISDIR(status.st_mode) ? EISDIR : ESPIPE});
        return std::make_shared<DiskFile>(path, static_cast<u64>(status.st_size), std::move(file));
    }

    std::vector<std::string> list(const std::string& folder) const override {
        std::vector<std::string> names;
        std::error_code error;
        std::filesystem::directory_iterator item(folder.empty() ? "." : folder, error);
        for (; !error && item != std::filesystem::directory_iterator(); item.increment(error))
            names.push_back(item->path().filename().string());
        return names;
    }
};

} // namespace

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
