#include "ui/preview/thumbnailer.h"

#include <QBuffer>

namespace rarebit::ui {
namespace {

constexpr qsizetype compressedThumbnailBytes = 64 * MiB;
constexpr qsizetype thumbnailPixmapCount = 320;
/// Reading goes on ahead of decoding by this much to reach a visible picture, and otherwise by a few files.
constexpr u64 mostWaitingBytes = 64 * MiB;
constexpr size_t usualWaitingCount = 4;

size_t thumbnailWorkers() {
    return std::min(availableCores(), 4U);
}

/// These are our own pixels, so the window may decode them itself. Empty for none.
QByteArray compressed(const QImage& image) {
    QBuffer buffer;
    if (!image.isNull())
        image.save(&buffer, image.hasAlphaChannel() ? "png" : "jpeg", image.hasAlphaChannel() ? -1 : 91);
    return {buffer.data().constData(), buffer.data().size()};
}

} // namespace

Thumbnailer::Thumbnailer() : m_compressed(compressedThumbnailBytes), m_pixmaps(thumbnailPixmapCount) {
    connect(&m_fetcher, &EntryFetcher::fetched, this, &Thumbnailer::take);
    connect(&m_fetcher, &EntryFetcher::passwordArrived, this, [this] {
        std::erase_if(m_failed, [](const auto& failure) {
            return failure.second && categoryOf(failure.second->kind) == Category::Password;
        });
        proceed();
    });
}

void Thumbnailer::setArchive(std::shared_ptr<const Archive> archive) {
    if (archive == m_fetcher.archive())
        return;
    m_fetcher.setArchive(std::move(archive));
    m_visible.clear();
    m_ahead.clear();
    m_waiting.clear();
    m_waitingBytes = 0;
    m_decoding.clear();
    m_failed.clear();
}

void Thumbnailer::clear() {
    setArchive(nullptr);
    m_decoder.reset();
    m_compressed.clear();
    m_pixmaps.clear();
    m_toldOfLock = false;
}

void Thumbnailer::setSide(int side) {
    if (std::exchange(m_side, side) < side) {
        m_compressed.clear();
        m_pixmaps.clear();
    }
}

bool Thumbnailer::isPicture(EntryId id) const {
    const Archive& archive = *m_fetcher.archive();
    const Entry& holder = archive.entry(sourceOf(archive, id));
    return holder.hasContents() && holder.size <= largestPictureFile && isPictureName(archive.path(id));
}

void Thumbnailer::want(const std::vector<EntryId>& visible, const std::vector<EntryId>& ahead) {
    const auto holdersOf = [this](const std::vector<EntryId>& ids) {
        std::vector<EntryId> holders;
        for (const EntryId id : ids) {
            if (isPicture(id))
                holders.push_back(sourceOf(*m_fetcher.archive(), id));
        }
        return holders;
    };
    m_visible = holdersOf(visible);
    m_ahead = holdersOf(ahead);
    std::ranges::sort(m_ahead, std::greater());
    proceed();
}

QPixmap Thumbnailer::thumbnailOf(EntryId id) {
    if (!m_fetcher.archive() || !isPicture(id))
        return {};
    const QString identity = identityOf(*m_fetcher.archive(), sourceOf(*m_fetcher.archive(), id));
    const QByteArray* const bytes = m_compressed.object(identity);
    if (const QPixmap* const kept = m_pixmaps.object(identity))
        return *kept;
    if (bytes == nullptr)
        return {};
    QPixmap pixmap =
        QPixmap::fromImage(QImage::fromData(*bytes, bytes->startsWith("\x89PNG") ? "png" : "jpeg"));
    m_pixmaps.insert(identity, new QPixmap(pixmap));
    return pixmap;
}

std::optional<Error> Thumbnailer::errorOf(EntryId id) const {
    const auto failure =
        m_failed.empty() ? m_failed.end() : m_failed.find(sourceOf(*m_fetcher.archive(), id));
    return failure != m_failed.end() ? failure->second : std::nullopt;
}

bool Thumbnailer::isSettled(EntryId holder) const {
    return m_failed.contains(holder) || m_compressed.contains(identityOf(*m_fetcher.archive(), holder));
}

bool Thumbnailer::lacksVisible() const {
    return !std::ranges::all_of(m_visible, [this](EntryId holder) { return isSettled(holder); });
}

bool Thumbnailer::needsReading(EntryId holder) const {
    return !m_waiting.contains(holder) && !m_decoding.contains(holder) && !isSettled(holder);
}

void Thumbnailer::take(EntryId holder, const Contents& contents) {
    ++m_readCount;
    if (contents.error || !contents.isWhole()) {
        m_failed[holder] = contents.error;
        if (contents.error && categoryOf(contents.error->kind) == Category::Password &&
            !std::exchange(m_toldOfLock, true))
            emit locked(holder);
        emit changed();
    } else {
        m_waiting[holder] = contents.bytes;
        m_waitingBytes += static_cast<u64>(contents.bytes.size());
    }
    proceed();
}

void Thumbnailer::proceed() {
    // While nothing is wanted, what has been read waits: the viewer needs the processor.
    if (m_visible.empty() && m_ahead.empty() && m_waiting.size() <= usualWaitingCount) {
        m_decoder.reset();
        return;
    }
    while (!m_waiting.empty() && m_decoding.size() < thumbnailWorkers())
        decodeNext();
    if (const std::optional<EntryId> target = m_fetcher.running() ? std::nullopt : nextTarget())
        m_fetcher.fetch(*target);
}

void Thumbnailer::decodeNext() {
    const auto visible =
        std::ranges::find_if(m_visible, [this](EntryId id) { return m_waiting.contains(id); });
    const auto next = m_waiting.extract(visible != m_visible.end() ? *visible : m_waiting.begin()->first);
    m_waitingBytes -= static_cast<u64>(next.mapped().size());
    if (!m_decoder)
        m_decoder = std::make_shared<ImageDecoder>();
    m_decoding[next.key()].start(
        this,
        [decoder = m_decoder, bytes = next.mapped(), side = m_side](const JobControl& control) {
            return compressed(decoder->decode(bytes, {side, side}, Motion::Still, control).image());
        },
        [this, holder = next.key()](const Outcome<QByteArray>& outcome) {
            m_decoding.erase(holder);
            if (outcome.value.isEmpty())
                m_failed[holder] = std::nullopt;
            else
                m_compressed.insert(identityOf(*m_fetcher.archive(), holder), new QByteArray(outcome.value),
                                    outcome.value.size());
            if (std::ranges::find(m_visible, holder) != m_visible.end())
                emit changed();
            proceed();
        });
}

std::optional<EntryId> Thumbnailer::nextTarget() {
    if (const auto visible = std::ranges::find_if(m_visible, [this](EntryId id) { return needsReading(id); });
        visible != m_visible.end())
        return m_waitingBytes < mostWaitingBytes ? std::optional(*visible) : std::nullopt;
    while (!m_ahead.empty() && !needsReading(m_ahead.back()))
        m_ahead.pop_back();
    const bool hasRoom = m_waiting.size() < usualWaitingCount && m_waitingBytes < mostWaitingBytes;
    return !m_ahead.empty() && hasRoom ? std::optional(m_ahead.back()) : std::nullopt;
}

} // namespace rarebit::ui
