#pragma once

#include "core/base/bytes.h"

#include <memory>
#include <string>
#include <vector>

namespace rarebit {

class JobControl;

/// One of the files that another tool has cut a file into.
struct CutPiece {
    std::string path;
    u64 end = 0; ///< Within the whole.
};

/// A file open for reading. Any number of threads may read at once.
class InputFile {
public:
    InputFile(std::string path, u64 size) : m_path(std::move(path)), m_size(size) {}
    virtual ~InputFile() = default;

    const std::string& path() const { return m_path; }
    /// The size when it was opened.
    u64 size() const { return m_size; }
    /// Fills `buffer`, or the part of it that lies within size(), and returns that part.
    MutableBytes read(u64 offset, MutableBytes buffer) const;

    /// May read less than asked; 0 means the end of the file.
    virtual size_t readSome(u64 offset, MutableBytes buffer) const = 0;
    /// From now on, this process's readers take turns at its disk.
    virtual void noteSlowSeeks() const {}
    /// Whether that has been noted for any file of its disk.
    virtual bool hasSlowSeeks() const { return false; }
    /// None, unless it is joined from several files.
    virtual std::vector<CutPiece> pieces() const { return {}; }

private:
    std::string m_path;
    u64 m_size;
};

/// Where archives are read from: the disk, or in tests memory and injected faults.
class Storage {
public:
    virtual ~Storage() = default;
    virtual std::shared_ptr<InputFile> open(const std::string& path) const = 0;
    /// The names in a folder; none if it cannot be listed.
    virtual std::vector<std::string> list(const std::string& folder) const = 0;
    /// If `path` is a pipe, or "-" for standard input: all that comes through it. Null for anything else.
    virtual std::shared_ptr<InputFile> drain(const std::string& /*path*/,
                                             const JobControl& /*control*/) const {
        return nullptr;
    }
};

std::shared_ptr<const Storage> diskStorage();

std::string_view fileNameOf(std::string_view path);
/// The path up to and including its last slash; empty for a bare name.
std::string_view folderOf(std::string_view path);

} // namespace rarebit
