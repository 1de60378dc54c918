#pragma once

#include "core/base/bytes.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace rarebit {

/// Text to be found, literally.
struct TextQuery {
    std::string text;
    bool matchCase = false;
    std::string encoding{}; ///< A code page that counts as detected in every file.
    bool wantsExcerpts = true;

    bool operator==(const TextQuery&) const = default;
};

/// Which rare kinds of byte occur in some data. Most spellings need one, and so skip plain text unread.
struct ByteKinds {
    bool high = false; ///< Beyond ASCII.
    bool low = false;  ///< Below the tab, as the high bytes of UTF-16 mostly are.
};

/// The bytes that a text has in some encodings, in any of its cases.
class Spelling {
public:
    /// For each character, its forms. Those of one character have one length.
    using Characters = std::vector<std::vector<std::string>>;
    /// findIn() reads this far beyond its data, to no effect.
    static constexpr size_t overread = 128;

    explicit Spelling(Characters characters);

    /// UTF-16, UTF-8, and every known code page that has the text's characters. No two are alike.
    static std::vector<Spelling> allOf(const TextQuery& query);

    size_t size() const { return m_size; }
    bool mayBeIn(ByteKinds kinds) const {
        return (kinds.high || !m_needs.high) && (kinds.low || !m_needs.low);
    }
    /// The first place in `data` where all of it stands.
    std::optional<size_t> findIn(Bytes data) const;

    std::vector<std::string> encodings;

private:
    /// A byte that all forms agree on, under a mask.
    struct Anchor {
        size_t offset = 0;
        u8 mask = 0;
        u8 value = 0;
    };

    bool standsAt(const u8* place) const;
    template <typename Vector> std::optional<size_t> scan(Bytes data) const;
    std::optional<size_t> scanAvx2(Bytes data) const;

    Characters m_characters;
    size_t m_size = 0;
    ByteKinds m_needs;
    std::array<Anchor, 3> m_anchors; ///< The rarest.
};

} // namespace rarebit
