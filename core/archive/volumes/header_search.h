#pragma once

#include "core/base/job_control.h"
#include "core/format/header_reader.h"

namespace rarebit {

/// Finds the archive's own next header after damage.
///
/// A stored archive holds headers that are just as sound. So each find is followed to where its chain of
/// headers stops, and judged by that: only the last archive to end in a file can be the file's own.
class HeaderSearch {
public:
    HeaderSearch(BufferedInput& input, HeaderReader& reader, Container container, const JobControl& control)
        : m_input(input), m_reader(reader), m_container(container), m_control(control) {}

    /// `claimedNext` is where the damaged header says that the next one is.
    std::optional<u64> findAfter(u64 damagedOffset, u64 claimedNext);
    /// Whether the headers from `offset` on come to an end, and others follow directly.
    bool isStoredInAnother(u64 offset);
    /// Where the end header stands that closes the file; none if it is cut short, or never had one.
    std::optional<u64> closingHeader();

    /// File headers behind this offset are the copies of a quick-open record.
    void ignoreFilesBehind(u64 offset) { m_lastFileOffset = offset; }

private:
    struct Chain {
        enum class Stop : u8 { Damage, ClosesFile, EndsEarly, RunsOver };

        bool ledByMainHeader = false;
        Stop stop = Stop::Damage;
        u64 behind = 0; ///< Where the search can go on.
    };

    bool startsHeader(u64 offset);
    std::optional<u64> firstHeaderFrom(u64 offset);
    Chain follow(u64 offset);

    BufferedInput& m_input;
    HeaderReader& m_reader;
    Container m_container;
    const JobControl& m_control;
    Header m_header;
    u64 m_lastFileOffset = ~u64{0};
};

} // namespace rarebit
