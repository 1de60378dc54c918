#pragma once

#include "core/extract/folder.h"

#include <functional>

namespace rarebit {

/// A file being written. It has no name, or a hidden temporary one, until publish(); if it is destroyed
/// before that, nothing is left of it.
class OutputFile {
public:
    /// `folder` must outlive it. `shownName` is for messages.
    OutputFile(const Folder& folder, std::string shownName, u32 mode);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    ~OutputFile();

    void append(Bytes data);
    void clear();
    u64 size() const { return m_size; }
    /// Appends all of another file, calling `onProgress` often.
    void appendCopyOf(const OutputFile& source, const std::function<void()>& onProgress);
    /// Ends the writing. True if the times are certain to stay.
    bool finish(const FileTimes& times = {});
    /// False if the name is taken and may not be replaced.
    bool publish(const std::string& name, bool replace);

private:
    void create();
    void discard();
    Descriptor openForReading() const;
    bool linkAs(const std::string& name) const;

    const Folder& m_folder;
    std::string m_shownName;
    u32 m_mode;
    Descriptor m_descriptor; ///< Closed by finish(), unless the file would be lost with it.
    std::string m_name;      ///< Empty while it has none.
    bool m_published = false;
    u64 m_size = 0;
};

} // namespace rarebit
