#include "core/archive/volumes/joined_pieces.h"

#include "core/archive/volumes/volume_names.h"

#include <algorithm>
#include <array>

namespace rarebit {
namespace {

class JoinedFile final : public InputFile {
public:
    JoinedFile(const std::string& path, std::shared_ptr<const Storage> storage, std::vector<CutPiece> pieces)
        : InputFile(path, pieces.back().end), m_storage(std::move(storage)), m_pieces(std::move(pieces)) {}

    size_t readSome(u64 offset, MutableBytes buffer) const override {
        const auto piece = std::ranges::upper_bound(m_pieces, offset, {}, &CutPiece::end);
        if (piece == m_pieces.end())
            return 0;
        const u64 start = piece == m_pieces.begin() ? 0 : piece[-1].end;
        return m_storage->open(piece->path)
            ->readSome(offset - start, buffer.first(std::min(buffer.size(), piece->end - offset)));
    }

    void noteSlowSeeks() const override { m_storage->open(m_pieces.front().path)->noteSlowSeeks(); }
    bool hasSlowSeeks() const override { return m_storage->open(m_pieces.front().path)->hasSlowSeeks(); }
    std::vector<CutPiece> pieces() const override { return m_pieces; }

private:
    std::shared_ptr<const Storage> m_storage;
    std::vector<CutPiece> m_pieces;
};

class JoinedStorage final : public Storage {
public:
    JoinedStorage(std::shared_ptr<const Storage> storage, std::shared_ptr<JoinedFile> whole)
        : m_storage(std::move(storage)), m_whole(std::move(whole)) {}

    std::shared_ptr<InputFile> open(const std::string& path) const override {
        return path == m_whole->path() ? m_whole : m_storage->open(path);
    }
    std::vector<std::string> list(const std::string& folder) const override {
        return m_storage->list(folder);
    }

private:
    std::shared_ptr<const Storage> m_storage;
    std::shared_ptr<JoinedFile> m_whole;
};

bool startsLikeRar(const InputFile& file) {
    std::array<u8, 4> start{};
    const std::string_view text = asText(file.read(0, start));
    return text == "Rar!" || text == "RE~^";
}

} // namespace

std::vector<CutPiece> piecesOf(const Storage& storage, const std::string& path) {
    const size_t lastLetter = path.find_last_not_of("0123456789");
    if (lastLetter == std::string::npos || path[lastLetter] != '.' || path.size() - lastLetter < 4)
        return {};
    const VolumeNames names(storage, path, true);
    std::vector<CutPiece> pieces;
    for (const auto& [number, piecePath] : names.existingPaths()) {
        if (number != pieces.size())
            break;
        const std::shared_ptr<InputFile> file = storage.open(piecePath);
        if (number == 1 && startsLikeRar(*file))
            return {};
        pieces.push_back({piecePath, (pieces.empty() ? 0 : pieces.back().end) + file->size()});
    }
    return pieces.size() > 1 ? pieces : std::vector<CutPiece>();
}

std::shared_ptr<const Storage> joinPieces(std::shared_ptr<const Storage> storage, const std::string& path) {
    std::vector<CutPiece> pieces = piecesOf(*storage, path);
    if (pieces.empty())
        return storage;
    return std::make_shared<JoinedStorage>(storage,
                                           std::make_shared<JoinedFile>(path, storage, std::move(pieces)));
}

} // namespace rarebit
