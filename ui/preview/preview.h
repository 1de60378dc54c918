#pragma once

#include "ui/desktop/other_program.h"
#include "ui/preview/contents.h"
#include "ui/preview/image_decoder.h"

#include <QMimeType>

namespace rarebit::ui {

/// Some bytes of a file, or some characters of a text.
struct Stretch {
    u64 start = 0;
    u64 size = 0;

    bool operator==(const Stretch&) const = default;
};

/// How a file is to be shown.
struct PreviewRequest {
    EntryId entry = 0;
    QSize bound{}; ///< For a picture, in the screen's pixels.
    Motion motion = Motion::Still;
    u64 part = 0;
    u64 mostBytes = partSize;
    bool asBytes = false;
    std::string encoding{}; ///< Empty to detect it.
    /// A search's hit, in bytes of the file, and the encoding that it had.
    Stretch hit{};
    std::string hitEncoding{};

    bool operator==(const PreviewRequest&) const = default;
};

/// A file, or a part of it, ready to be shown.
struct Preview {
    /// `Foreign` is a known type that we do not render.
    enum class Kind : u8 { Nothing, Text, Image, FailedImage, Bytes, Foreign };

    Kind kind = Kind::Nothing;
    std::optional<Error> error;
    QMimeType type;
    std::optional<OtherProgram> program; ///< For a foreign type, if there is one.
    Picture picture;
    QString text;
    QString encoding;
    bool isArt = false;
    QByteArray bytes;
    Stretch shown; ///< Of the file.
    bool reachesEnd = true;
    Stretch hit; ///< Of `text` or `bytes`.

    u64 memoryUse() const;
};

/// Decides what the contents are. They must hold the part that is asked for. For a worker.
Preview interpret(const Contents& contents, std::string_view fileName, const PreviewRequest& request,
                  ImageDecoder& decoder, const JobControl& control);

} // namespace rarebit::ui
