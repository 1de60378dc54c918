#pragma once

#include "ui/preview/entry_fetcher.h"
#include "ui/preview/image_decoder.h"

#include <QCache>
#include <QPixmap>

#include <map>

namespace rarebit::ui {

/// Makes thumbnails, and keeps a bounded number in memory.
class Thumbnailer final : public QObject {
    Q_OBJECT

public:
    Thumbnailer();

    /// A later reading of the same archive keeps the thumbnails of what has not changed.
    void setArchive(std::shared_ptr<const Archive> archive);
    /// Forgets everything.
    void clear();
    /// In the screen's pixels.
    void setSide(int side);
    /// Replaces the earlier wishes. Entries that are not named as pictures are passed over.
    void want(const std::vector<EntryId>& visible, const std::vector<EntryId>& ahead);
    /// Null if there is none, or none yet.
    QPixmap thumbnailOf(EntryId id);
    /// Why there will be none. An image that cannot be decoded has no error.
    std::optional<Error> errorOf(EntryId id) const;
    bool lacksVisible() const;
    bool isBusy() const { return m_fetcher.running() || !m_decoding.empty(); }
    /// How many files it has read so far, each time counted.
    u64 readCount() const { return m_readCount; }

signals:
    void changed();
    /// For the first picture that wants a password.
    void locked(rarebit::EntryId id);

private:
    bool isPicture(EntryId id) const;
    bool isSettled(EntryId holder) const;
    bool needsReading(EntryId holder) const;
    void take(EntryId holder, const Contents& contents);
    void proceed();
    void decodeNext();
    std::optional<EntryId> nextTarget();

    EntryFetcher m_fetcher;
    std::shared_ptr<ImageDecoder> m_decoder;
    int m_side = 0;
    std::vector<EntryId> m_visible; ///< Holders, as are all ids here.
    std::vector<EntryId> m_ahead;   ///< The last in the archive first.
    std::map<EntryId, QByteArray> m_waiting;
    u64 m_waitingBytes = 0;
    std::map<EntryId, LatestRequest> m_decoding;
    std::unordered_map<EntryId, std::optional<Error>> m_failed;
    bool m_toldOfLock = false;
    u64 m_readCount = 0;
    /// By identity. Compressed, thousands fit; the few on the screen are kept as pixels too.
    QCache<QString, QByteArray> m_compressed;
    QCache<QString, QPixmap> m_pixmaps;
};

} // namespace rarebit::ui
