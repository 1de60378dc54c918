#pragma once

#include "core/base/descriptor.h"
#include "core/base/storage.h"
#include "core/base/timestamp.h"
#include "core/extract/name_rules.h"

namespace rarebit {

struct DiskItem {
    enum class Kind : u8 { Folder, Link, Other };

    Kind kind = Kind::Other;
    u64 size = 0;
    Timestamp modified;
    Timestamp changed; ///< Unlike `modified`, no program can set it back.

    bool operator==(const DiskItem&) const = default;
};

struct FileTimes {
    std::optional<Timestamp> modified{};
    std::optional<Timestamp> accessed{};
};

struct Ownership {
    std::optional<u32> user;
    std::optional<u32> group;
};

/// An open folder on disk. Every name is a single component, resolved against its descriptor, and no
/// link is ever followed: nothing done through it can reach outside of it.
class Folder {
public:
    /// Opens the folder that the user named, creating it and its parents if need be.
    static Folder create(const std::string& path);

    static std::optional<Folder> find(const std::string& path);
    /// One that is empty, takes no files and has the usual rules for names: to plan without a disk.
    static Folder imaginary() { return {Descriptor(), {}}; }

    const std::string& path() const { return m_path; }
    std::string pathOf(std::string_view name) const;
    NameRules probeNameRules() const;
    std::optional<u64> freeSpace() const;
    bool isOnFat() const;

    std::optional<DiskItem> inspect(const std::string& name) const;
    std::string readLink(const std::string& name) const;
    Folder openFolder(const std::string& name) const;
    std::optional<Folder> findFolder(const std::string& name) const;
    std::shared_ptr<InputFile> openFile(const std::string& name) const;

    // These return false if the name is taken. Modes are less the umask.
    bool makeFolder(const std::string& name, u32 mode = 0777) const;
    bool makeSymlink(const std::string& name, const std::string& target) const;
    bool makeHardLink(const std::string& name, const Folder& sourceFolder,
                      const std::string& sourceName) const;
    bool move(const std::string& name, const Folder& to, const std::string& newName, bool replace) const;

    /// Removes a file or an empty folder, if it can.
    bool remove(const std::string& name, bool isFolder) const;
    /// Not every file system keeps them, and not every one says so: inspect() tells.
    void setTimes(const std::string& name, const FileTimes& times) const;
    /// Returns errno, or 0.
    int setOwner(const std::string& name, const Ownership& owner) const;
    /// Takes away those of a subfolder's permissions that `mode` lacks.
    void restrictFolder(const std::string& name, u32 mode) const;

    /// A hidden name that no archive can predict.
    static std::string temporaryName();

private:
    friend class OutputFile;

    Folder(Descriptor descriptor, std::string path)
        : m_descriptor(std::move(descriptor)), m_path(std::move(path)) {}
    bool created(int result, const std::string& name) const;

    Descriptor m_descriptor;
    std::string m_path;
};

} // namespace rarebit
