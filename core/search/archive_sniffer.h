#pragma once

#include "core/base/stream.h"

namespace rarebit {

/// Tells from the bytes of a file, however they are cut into pieces, whether it is an archive.
class ArchiveSniffer final : public Sink {
public:
    /// Forgets the file so far.
    void start();
    void write(Bytes data) override;

    /// It starts like a RAR archive, or is a program that holds the signature of one.
    bool mayBeRar() const;
    /// See otherArchiveFormatOf(). It also knows disc images and self-extractors.
    std::string_view otherFormat() const;

private:
    std::string m_opening;
    std::string m_atDiscMark;
    std::string m_tail; ///< The last bytes seen of a program.
    u64 m_size = 0;
    bool m_holdsSignature = false;
};

} // namespace rarebit
