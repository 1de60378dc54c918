#pragma once

#include "core/archive/entry_reader.h"

#include <QImage>
#include <QString>

namespace rarebit::ui {

/// What the side panel shows of an entry's contents.
struct Preview {
    enum class Kind : u8 { Nothing, Text, Image, FailedImage, Hex };

    Kind kind = Kind::Nothing;
    QString text;
    QImage image;
    QString encoding;
    QSize fullImageSize;
    std::optional<u64> shownBytes; ///< If only the start is shown.
    std::optional<Error> error;
};

namespace preview_limits {
inline constexpr u64 textBytes = 128 * KiB;
inline constexpr u64 hexBytes = 8 * KiB;
inline constexpr u64 imageBytes = 64 * MiB;
inline constexpr int shownImageSide = 1600;
} // namespace preview_limits

/// Decides what the bytes are. `complete` says that they are the whole file.
Preview interpret(const QByteArray& bytes, std::string_view fileName, bool complete,
                  const JobControl& control);

/// Reads as much of an entry as a preview needs, into memory only. For a worker.
Preview loadPreview(EntryReader& reader, const Archive& archive, EntryId id, const JobControl& control);

/// Whether reading `next` right after `current` continues a solid stream.
bool continuesStream(const Archive& archive, EntryId current, EntryId next);

} // namespace rarebit::ui
