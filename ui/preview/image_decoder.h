#pragma once

#include "core/base/job_control.h"

#include <QImage>

namespace rarebit::ui {

struct DecodedImage {
    QImage image; ///< Null if the bytes are no image of that format, or too large a one.
    QSize fullSize{};
    bool helperFailed = false; ///< It died, took too long, or talked nonsense.
};

/// The format that we would decode these bytes as, by their start; empty for none. Rarer formats are left
/// out: their decoders get less scrutiny.
QByteArray imageFormatOf(const QByteArray& start);

/// Decodes in a confined process, started for this one image, and scales down to `longestSide`. For a worker.
DecodedImage decodeImage(const QByteArray& bytes, int longestSide, const JobControl& control);

/// Where the helper is. Tests put another in its place.
QString& imageHelperPath();

} // namespace rarebit::ui
