#include "ui/preview/preview_loader.h"

namespace rarebit::ui {
namespace {

constexpr u64 keptFileBytes = 40 * MiB;
constexpr size_t keptFileCount = 256;
constexpr u64 keptPreviewBytes = 32 * MiB;
constexpr size_t keptPreviewCount = 12;

/// Drops the oldest that are not wanted, until the rest are within both limits.
template <typename List, typename SizeOf, typename IsWanted>
void trimTo(List& list, u64 mostBytes, size_t mostCount, SizeOf sizeOf, IsWanted isWanted) {
    u64 bytes = 0;
    for (const auto& item : list)
        bytes += sizeOf(item);
    for (auto item = list.end(); item != list.begin() && (bytes > mostBytes || list.size() > mostCount);) {
        if (!isWanted(*--item)) {
            bytes -= sizeOf(*item);
            item = list.erase(item);
        }
    }
}

} // namespace

PreviewLoader::PreviewLoader() {
    connect(&m_fetcher, &EntryFetcher::fetched, this, [this](EntryId holder, const Contents& contents) {
        m_files.push_front({holder, contents});
        proceed();
    });
    connect(&m_fetcher, &EntryFetcher::passwordArrived, this, [this] {
        forgetFailures();
        m_owesFirst = !m_wanted.empty() && (m_owesFirst || keptPreview(m_wanted.front()) == nullptr);
        proceed();
    });
}

void PreviewLoader::idle() {
    m_wanted.clear();
    m_wantedFiles.clear();
    m_owesFirst = false;
}

void PreviewLoader::forgetArchive() {
    idle();
    m_fetcher.setArchive(nullptr);
    m_decoder.reset();
    m_files.clear();
    m_previews.clear();
}

bool PreviewLoader::isBusy() const {
    return m_fetcher.running() ||
           std::ranges::any_of(m_previews, [](const KeptPreview& kept) { return !kept.preview; });
}

QMimeType PreviewLoader::knownTypeOf(const Archive& archive, EntryId id) const {
    for (const KeptPreview& kept : m_previews) {
        if (&archive == m_fetcher.archive().get() && kept.request.entry == id && kept.preview &&
            kept.preview->type.isValid())
            return kept.preview->type;
    }
    return {};
}

void PreviewLoader::request(const std::shared_ptr<const Archive>& archive, Wishes wishes) {
    if (archive != m_fetcher.archive()) {
        forgetArchive();
        m_fetcher.setArchive(archive);
        m_decoder = std::make_shared<ImageDecoder>();
    }
    m_wanted = std::move(wishes.previews);
    m_owesFirst = true;
    chooseFiles(wishes.files);
    forgetFailures();
    m_previews.remove_if([this](const KeptPreview& kept) {
        return !kept.preview && std::ranges::find(m_wanted, kept.request) == m_wanted.end();
    });
    const auto [holder, part] = m_wantedFiles.front();
    if (keptPreview(m_wanted.front()) == nullptr && keptFile(holder, part) == nullptr &&
        m_fetcher.running() != holder)
        m_fetcher.giveUp();
    proceed();
}

void PreviewLoader::chooseFiles(const std::vector<EntryId>& files) {
    const Archive& archive = *m_fetcher.archive();
    u64 bytes = 0;
    m_wantedFiles.clear();
    const auto add = [&](EntryId id, u64 part) {
        const EntryId holder = sourceOf(archive, id);
        bytes += std::min(archive.entry(holder).size, largestPictureFile);
        if (m_wantedFiles.empty() || bytes <= keptFileBytes)
            m_wantedFiles.emplace_back(holder, part);
    };
    for (const PreviewRequest& request : m_wanted)
        add(request.entry, request.part);
    for (const EntryId id : files)
        add(id, 0);
}

void PreviewLoader::forgetFailures() {
    m_files.remove_if(
        [](const KeptFile& kept) { return kept.contents.error && traitsOf(*kept.contents.error).mayPass; });
    m_previews.remove_if([](const KeptPreview& kept) {
        return kept.preview && (kept.preview->error || kept.preview->kind == Preview::Kind::FailedImage);
    });
}

const Contents* PreviewLoader::keptFile(EntryId holder, u64 part) const {
    const auto kept = std::ranges::find_if(m_files, [&](const KeptFile& file) {
        return file.holder == holder && file.contents.holdsPart(part);
    });
    return kept != m_files.end() ? &kept->contents : nullptr;
}

const PreviewLoader::KeptPreview* PreviewLoader::keptPreview(const PreviewRequest& request) const {
    const auto kept = std::ranges::find(m_previews, request, &KeptPreview::request);
    return kept != m_previews.end() ? &*kept : nullptr;
}

void PreviewLoader::proceed() {
    trim();
    if (m_wanted.empty())
        return;
    // The one to be shown has the processor to itself; the others go two at a time.
    size_t underWay = 0;
    for (const PreviewRequest& request : m_wanted) {
        const Contents* const contents =
            keptFile(sourceOf(*m_fetcher.archive(), request.entry), request.part);
        if (keptPreview(request) == nullptr && contents != nullptr)
            make(request, *contents);
        const KeptPreview* const kept = keptPreview(request);
        const bool isReady = kept != nullptr && kept->preview;
        if (!isReady && (&request == m_wanted.data() || ++underWay == 2))
            break;
    }
    if (!m_fetcher.running())
        fetchNext();
    if (const KeptPreview* const first = keptPreview(m_wanted.front());
        first != nullptr && first->preview && std::exchange(m_owesFirst, false))
        emit loaded(Preview(*first->preview));
}

void PreviewLoader::make(const PreviewRequest& request, const Contents& contents) {
    KeptPreview& kept = m_previews.emplace_front();
    kept.request = request;
    kept.making.start(
        this,
        [contents, request, archive = m_fetcher.archive(), decoder = m_decoder](const JobControl& control) {
            return interpret(contents, archive->path(request.entry), request, *decoder, control);
        },
        [this, &kept](Outcome<Preview> outcome) {
            outcome.value.error = outcome.error ? outcome.error : outcome.value.error;
            kept.preview = std::move(outcome.value);
            proceed();
        });
}

void PreviewLoader::fetchNext() {
    for (size_t rank = 0; rank < m_wantedFiles.size(); ++rank) {
        const auto [holder, part] = m_wantedFiles[rank];
        if (keptFile(holder, part) == nullptr &&
            (rank >= m_wanted.size() || keptPreview(m_wanted[rank]) == nullptr)) {
            m_fetcher.fetch(holder, part);
            return;
        }
    }
}

void PreviewLoader::trim() {
    trimTo(
        m_files, keptFileBytes, keptFileCount,
        [](const KeptFile& kept) { return static_cast<u64>(kept.contents.bytes.size()); },
        [this](const KeptFile& kept) {
            return std::ranges::any_of(m_wantedFiles, [&](const auto& wanted) {
                return wanted.first == kept.holder && kept.contents.holdsPart(wanted.second);
            });
        });
    trimTo(
        m_previews, keptPreviewBytes, keptPreviewCount,
        [](const KeptPreview& kept) { return kept.preview ? kept.preview->memoryUse() : 0; },
        [this](const KeptPreview& kept) {
            return std::ranges::find(m_wanted, kept.request) != m_wanted.end();
        });
}

} // namespace rarebit::ui
