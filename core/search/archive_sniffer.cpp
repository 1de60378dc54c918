#include "core/search/archive_sniffer.h"

#include "core/base/limits.h"
#include "core/format/signature.h"

#include <algorithm>

namespace rarebit {

void ArchiveSniffer::start() {
    m_opening.clear();
    m_tail.clear();
    m_size = 0;
    m_holdsSignature = false;
}

void ArchiveSniffer::write(Bytes data) {
    constexpr u64 signatureEnd = limits::selfExtractorSize + longestSignature;
    m_opening += asText(data).substr(0, formatOpeningSize - m_opening.size());
    if (m_size < signatureEnd && !m_holdsSignature && looksLikeProgram(m_opening))
        lookForSignature(asText(data).substr(0, signatureEnd - m_size));
    m_size += data.size();
}

void ArchiveSniffer::lookForSignature(std::string_view piece) {
    const size_t tailSize = m_tail.size();
    m_tail += piece.substr(0, longestSignature);
    m_holdsSignature = holdsRarSignature(m_tail) || holdsRarSignature(piece);
    m_tail.resize(tailSize);
    m_tail += piece.substr(piece.size() - std::min(piece.size(), longestSignature));
    m_tail.erase(0, m_tail.size() - std::min(m_tail.size(), longestSignature));
}

bool ArchiveSniffer::mayBeRar() const {
    return m_holdsSignature || containerAt(m_opening).has_value();
}

std::string_view ArchiveSniffer::otherFormat() const {
    const std::string_view format = otherArchiveFormatOf(m_opening);
    // Some signatures are only letters, which a text can have: "mustard" holds that of tar.
    const auto isBinary = [](u8 byte) { return byte < '\t'; };
    return !format.empty() && std::ranges::any_of(asBytes(m_opening), isBinary) ? format : std::string_view();
}

} // namespace rarebit
