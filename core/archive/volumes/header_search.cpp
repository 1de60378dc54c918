#include "core/archive/volumes/header_search.h"

#include <algorithm>

namespace rarebit {

bool HeaderSearch::startsHeader(u64 offset) {
    return m_reader.mayStartHeader(offset) && m_reader.read(offset, m_header) == ReadResult::Valid &&
           (m_header.kind != HeaderKind::File || offset < m_lastFileOffset);
}

std::optional<u64> HeaderSearch::firstHeaderFrom(u64 offset) {
    for (; offset < m_input.size(); ++offset) {
        m_control.checkpoint();
        if (startsHeader(offset))
            return offset;
    }
    return std::nullopt;
}

std::optional<u64> HeaderSearch::closingHeader() {
    constexpr u64 tailSize = 256; // RAR 5 fills a volume up with a few zeros.
    const u64 tailStart = m_input.size() - std::min(m_input.size(), tailSize);
    m_input.view(tailStart, tailSize); // Or each step backwards would be a read.
    for (u64 offset = m_input.size(); offset-- > tailStart;) {
        if (startsHeader(offset) && m_header.kind == HeaderKind::End &&
            std::ranges::all_of(m_input.view(m_header.next, tailSize), [](u8 byte) { return byte == 0; }))
            return offset;
    }
    return std::nullopt;
}

HeaderSearch::Chain HeaderSearch::follow(u64 offset) {
    Chain chain;
    for (const u64 start = offset; m_reader.read(offset, m_header) == ReadResult::Valid;
         offset = m_header.next) {
        m_control.checkpoint();
        chain.ledByMainHeader =
            chain.ledByMainHeader || (offset == start && m_header.kind == HeaderKind::Main);
        if (m_header.next > m_input.size())
            return {chain.ledByMainHeader, Chain::Stop::RunsOver, m_header.entry.dataOffset};
        if (m_header.next == m_input.size())
            return {chain.ledByMainHeader, Chain::Stop::ClosesFile, m_header.next};
        if (m_header.kind == HeaderKind::End)
            return {chain.ledByMainHeader, Chain::Stop::EndsEarly, m_header.next};
    }
    chain.behind = offset + 1;
    return chain;
}

bool HeaderSearch::isStoredInAnother(u64 offset) {
    const Chain chain = follow(offset);
    return chain.stop == Chain::Stop::EndsEarly && startsHeader(chain.behind) &&
           m_header.kind != HeaderKind::Main;
}

std::optional<u64> HeaderSearch::findAfter(u64 damagedOffset, u64 claimedNext) {
    if (m_container == Container::Rar14)
        return std::nullopt;
    // Most damage spares the sizes, and following them steps over any archive stored in this entry.
    const bool sizesHeld =
        claimedNext > damagedOffset && claimedNext < m_input.size() && startsHeader(claimedNext);
    std::optional<u64> endedEarly; // Ours, with other bytes behind it, unless more headers turn up.
    for (std::optional<u64> found = sizesHeld ? claimedNext : firstHeaderFrom(damagedOffset + 1); found;) {
        const Chain chain = follow(*found);
        if (chain.ledByMainHeader) {
            // RAR 2 wrote no end header, so such a chain can run on into ours. Rather too much than too
            // little.
            if (chain.stop == Chain::Stop::ClosesFile && m_container == Container::Rar4 && !endedEarly)
                return found;
        } else if (chain.stop == Chain::Stop::EndsEarly) {
            endedEarly = found;
        } else if (chain.stop != Chain::Stop::RunsOver || !closingHeader()) {
            return found; // In a file that is not cut short, none of our entries can run over its end.
        }
        found = firstHeaderFrom(chain.behind);
    }
    return endedEarly;
}

} // namespace rarebit
