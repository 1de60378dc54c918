#pragma once

#include "core/base/storage.h"

namespace rarebit {

/// Serves many small reads from few large ones. It reads further ahead while requests lie close together.
class BufferedInput {
public:
    explicit BufferedInput(std::shared_ptr<InputFile> file) : m_file(std::move(file)) {}

    /// Up to `size` bytes at `offset`, fewer only at the end of the file. Valid until the next call.
    Bytes view(u64 offset, size_t size) {
        if (offset >= m_start && offset - m_start <= m_filled && size <= m_filled - (offset - m_start))
            return {m_buffer.data() + (offset - m_start), size};
        return fetch(offset, size);
    }

    /// Serves these bytes in place of the file's, until it has to read again. Empty ones end that.
    void substitute(u64 offset, Bytes bytes);

    const InputFile& file() const { return *m_file; }
    u64 size() const { return m_file->size(); }

private:
    Bytes fetch(u64 offset, size_t size);

    std::shared_ptr<InputFile> m_file;
    std::vector<u8> m_buffer;
    u64 m_start = 0;
    size_t m_filled = 0;
    size_t m_readAhead = 0;
};

} // namespace rarebit
