#include "core/search/archive_sniffer.h"

#include "core/base/limits.h"
#include "core/format/signature.h"

#include <algorithm>

namespace rarebit {
void ArchiveSniffer::start() {
    m_opening.clear();
    m_atDiscMark.clear();
    m_tail.clear();
    m_size = 0;
    m_holdsSignature = false;
}

void ArchiveSniffer::write(Bytes data) {
    constexpr u64 signatureEnd = limits::selfExtractorSize + longestSignature;
    m_opening += asText(data).substr(0, formatOpeningSize - m_opening.size());
    if (const u64 next = discMarkOffset + m_atDiscMark.size(); next >= m_size && next - m_size < data.size())
        m_atDiscMark += asText(data).substr(next - m_size, longestSignature - m_atDiscMark.size());
    if (looksLikeProgram(m_opening)) {
        const std::string_view piece = asText(data);
        if (m_size < signatureEnd && !m_holdsSignature)
            m_holdsSignature =
                holdsRarSignature(m_tail.substr(m_tail.size() - std::min(m_tail.size(), longestSignature))
                                      .append(piece.substr(0, longestSignature))) ||
                holdsRarSignature(piece.substr(0, signatureEnd - m_size));
        m_tail += piece.substr(piece.size() - std::min(piece.size(), programEndSize));
        m_tail.erase(0, m_tail.size() - std::min(m_tail.size(), programEndSize));
    }
    m_size += data.size();
}

bool ArchiveSniffer::mayBeRar() const {
    return m_holdsSignature || containerAt(m_opening).has_value();
}

std::string_view ArchiveSniffer::otherFormat() const {
    std::string_view format = otherArchiveFormatOf(m_opening);
    if (format.empty())
        format = m_tail.empty() ? discFormatOf(m_atDiscMark) : selfExtractorFormatOf(m_tail);
    // Some signatures are only letters, which a text can have: "mustard" holds that of tar.
    const auto isBinary = [](u8 byte) { return byte < '\t'; };
    return !format.empty() && std::ranges::any_of(asBytes(m_opening), isBinary) ? format : std::string_view();
}

} // namespace rarebit
