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
    /// For each character, its forms, the shortest first.
    using Characters = std::vector<std::vector<std::string>>;
    /// findIn() reads this far beyond its data, to no effect.
    static constexpr size_t overread = 128;

    struct Match {
        size_t place = 0;
        size_t size = 0;
    };

    explicit Spelling(Characters characters);

    /// UTF-16, UTF-8, and every known code page that has the text's characters. No two are alike.
    static std::vector<Spelling> allOf(const TextQuery& query);

    size_t longestSize() const { return m_longestSize; }
    /// The first place in `data` where all of it stands. `kinds` are those that `data` may have.
    std::optional<Match> findIn(Bytes data, ByteKinds kinds) const;

    std::vector<std::string> encodings;

private:
    /// A byte that all forms agree on, under a mask.
    struct Anchor {
        size_t offset = 0;
        u8 mask = 0;
        u8 value = 0;
    };

    /// A quick test for a stretch of bytes that a match may hold.
    struct Probe {
        Probe(const Characters& stretch, std::vector<size_t> offsetsInMatch);

        size_t size = 0;
        ByteKinds needs;
        std::array<Anchor, 3> anchors; ///< The rarest.
        std::vector<size_t> offsets;   ///< Where in a match the stretch can be, ascending.
    };

    void addProbeForLongerForms(size_t formSize);
    std::optional<Match> matchAt(Bytes data, size_t place) const;
    std::optional<Match> matchAround(Bytes data, size_t place, const Probe& probe) const;
    template <typename Vector> std::optional<Match> scan(Bytes data, const Probe& probe) const;
    std::optional<Match> scanAvx2(Bytes data, const Probe& probe) const;

    Characters m_characters;
    size_t m_longestSize = 0;
    /// One for the whole text in its shortest forms, and one for the longer forms of each size.
    std::vector<Probe> m_probes;
};

} // namespace rarebit
