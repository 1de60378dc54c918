#pragma once

#include "ui/preview/entry_fetcher.h"
#include "ui/preview/preview.h"

#include <list>

namespace rarebit::ui {

/// Loads the preview that was asked for last, and then what may be asked for next. It keeps a bounded number
/// of both files and previews.
class PreviewLoader final : public QObject {
    Q_OBJECT

public:
    struct Wishes {
        /// The first is to be shown, and the others to be ready, the likeliest first.
        std::vector<PreviewRequest> previews;
        /// To be read, but not yet decoded.
        std::vector<EntryId> files{};
    };

    PreviewLoader();

    /// Replaces the earlier wishes. loaded() may come before this returns.
    void request(const std::shared_ptr<const Archive>& archive, Wishes wishes);
    /// Nothing is wanted now. The place in a solid stream is kept.
    void idle();
    void forgetArchive();
    bool isBusy() const;
    /// The type by name and contents, if the entry has been looked at lately.
    QMimeType knownTypeOf(const Archive& archive, EntryId id) const;

signals:
    /// The first of the wishes.
    void loaded(const rarebit::ui::Preview& preview);

private:
    struct KeptFile {
        EntryId holder = 0;
        Contents contents;
    };
    struct KeptPreview {
        PreviewRequest request;
        std::optional<Preview> preview; ///< Nothing while a worker makes it.
        LatestRequest making;
    };

    void chooseFiles(const std::vector<EntryId>& files);
    void forgetFailures();
    void proceed();
    void make(const PreviewRequest& request, const Contents& contents);
    void fetchNext();
    void trim();
    const Contents* keptFile(EntryId holder, u64 part) const;
    const KeptPreview* keptPreview(const PreviewRequest& request) const;

    EntryFetcher m_fetcher;
    std::shared_ptr<ImageDecoder> m_decoder;
    std::vector<PreviewRequest> m_wanted;
    std::vector<std::pair<EntryId, u64>> m_wantedFiles; ///< Holders and parts: as many as there is room for.
    bool m_owesFirst = false;
    /// The newest first.
    std::list<KeptFile> m_files;
    std::list<KeptPreview> m_previews;
};

} // namespace rarebit::ui
