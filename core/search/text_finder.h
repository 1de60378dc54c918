#pragma once

#include "core/base/stream.h"
#include "core/search/spelling.h"

namespace rarebit {

/// The first place in a file where a text stands.
struct TextHit {
    u64 offset = 0;
    u64 size = 0;
    u64 line = 1;
    std::string encoding{};
    /// Its line, or as much as is near, as UTF-8 that has not been made visible.
    std::string before{};
    std::string match{};
    std::string after{};
    /// If the file is an archive: the path within it of the file that all the other fields describe.
    std::string innerPath{};
};

/// Looks for a text in one file after another, however their bytes are cut into pieces.
///
/// Four bytes that spell the text in some encoding are evidence enough of that encoding. Fewer would stand
/// by chance in most files, so they count only in UTF-8 or in the encoding that is detected around them.
/// UTF-16 without a mark must also not be more likely text of another encoding.
class TextFinder final : public Sink {
public:
    explicit TextFinder(const TextQuery& query);

    /// Forgets the file so far.
    void start();
    void write(Bytes data) override;
    std::optional<TextHit> finish();

private:
    void searchBlock(size_t size);
    std::optional<Spelling::Match> find(const Spelling& spelling, size_t end, ByteKinds kinds);
    bool convinces(const Spelling& spelling, size_t size) const;
    bool mayCount(const Spelling& spelling) const;
    bool counts(const Spelling& spelling, Spelling::Match match);
    bool countsAsUtf16(const Spelling& spelling, Spelling::Match match);
    const std::string& encodingAround(size_t place);
    std::string encodingOfHit(const Spelling& spelling, Spelling::Match match);
    void cutExcerpt(TextHit& hit, size_t place) const;
    std::string_view buffered(size_t from, size_t to) const;

    TextQuery m_query;
    std::vector<Spelling> m_spellings;
    size_t m_lookahead = 0;

    /// What lies just before the block, the block, and what lies just after it.
    std::vector<u8> m_buffer;
    size_t m_blockStart = 0;
    size_t m_filled = 0;
    u64 m_blockOffset = 0; ///< In the file.
    u64 m_linesBefore = 0;
    std::string_view m_markedEncoding;
    std::optional<std::string> m_detected; ///< Once a file: it takes far longer than searching.
    std::optional<TextHit> m_hit;
};

} // namespace rarebit
