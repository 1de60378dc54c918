#include "core/archive/volumes/piped_input.h"

#include "core/base/error.h"

namespace rarebit {
namespace {

class PipedStorage final : public Storage {
public:
    explicit PipedStorage(std::shared_ptr<InputFile> file) : m_file(std::move(file)) {}

    std::shared_ptr<InputFile> open(const std::string& path) const override {
        if (path != m_file->path())
            fail(ErrorKind::VolumesOnPipe);
        return m_file;
    }
    std::vector<std::string> list(const std::string& /*folder*/) const override { return {}; }

private:
    std::shared_ptr<InputFile> m_file;
};

} // namespace

bool namesAPipe(std::string_view path) {
    return path == "-" || path == "/dev/stdin" || path.starts_with("/dev/fd/") ||
           path.starts_with("/proc/self/fd/");
}

std::shared_ptr<const Storage> drainIfPiped(std::shared_ptr<const Storage> storage, const std::string& path,
                                            const JobControl& control) {
    if (std::shared_ptr<InputFile> file = storage->drain(path, control))
        return std::make_shared<PipedStorage>(std::move(file));
    return storage;
}

} // namespace rarebit
