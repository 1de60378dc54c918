#pragma once

#include "ui/preview/helper_process.h"

#include <QImage>

#include <memory>
#include <mutex>

namespace rarebit::ui {

struct Picture {
    struct Frame {
        QImage image;
        int milliseconds = 0;
    };

    std::vector<Frame> frames; ///< None if the bytes are no image, or too large a one.
    QSize fullSize{};
    bool helperFailed = false; ///< It died, took too long, or talked nonsense.

    QImage image() const { return frames.empty() ? QImage() : frames.front().image; }
};

enum class Motion : u8 { Still, Animated };

/// The format that we would decode these bytes as, by their start; empty for none. Rarer formats are left
/// out: their decoders get less scrutiny.
QByteArray imageFormatOf(const QByteArray& start);
/// Whether a file of this name should be in one of those formats.
bool isPictureName(std::string_view name);

/// Decodes the pictures of one archive in confined processes, which it keeps for the next. For any number of
/// workers at once.
class ImageDecoder {
public:
    ImageDecoder() = default;
    ImageDecoder(const ImageDecoder&) = delete;
    ImageDecoder& operator=(const ImageDecoder&) = delete;
    ~ImageDecoder();

    /// Scales down to fit `bound`.
    Picture decode(const QByteArray& bytes, QSize bound, Motion motion, const JobControl& control);

private:
    std::unique_ptr<HelperProcess> takeIdle(const QByteArray& format);
    void keepIdle(std::unique_ptr<HelperProcess> helper);

    std::mutex m_mutex;
    std::vector<std::unique_ptr<HelperProcess>> m_idle;
};

} // namespace rarebit::ui
