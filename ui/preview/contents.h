#pragma once

#include "core/view/random_reader.h"

#include <QByteArray>
#include <QString>

namespace rarebit::ui {

/// A long file is shown a part at a time. A part of text ends with the line that crosses its end, if that
/// line ends within the overlap.
inline constexpr u64 partSize = 1 * MiB;
inline constexpr u64 partOverlap = 16 * KiB;
inline constexpr u64 largestPictureFile = 64 * MiB;

u64 partCountOf(u64 fileSize);

/// A stretch of an entry in memory: all of a picture, or at least one part of anything else.
struct Contents {
    u64 offset = 0;
    QByteArray bytes{};
    bool reachesEnd = true;
    std::string_view markedEncoding{}; ///< By the file's first bytes.
    std::optional<Error> error{};

    bool holdsPart(u64 part) const;
    bool isWhole() const { return offset == 0 && reachesEnd; }
};

/// What to read for an entry: the one that holds its contents, unless the link to that is at fault.
EntryId sourceOf(const Archive& archive, EntryId id);

/// Fails only when cancelled. For a worker.
Contents readContents(RandomReader& reader, EntryId source, u64 part, const JobControl& control);

/// The same for an entry in every reading of its archive, for as long as it has not changed.
QString identityOf(const Archive& archive, EntryId id);

} // namespace rarebit::ui
