#include "core/archive/volumes/likely_sets.h"

#include "core/archive/volumes/joined_pieces.h"
#include "core/archive/volumes/volume_names.h"
#include "core/base/file_status.h"
#include "core/format/signature.h"

#include <algorithm>
#include <set>

namespace rarebit {
namespace {

struct FirstHeader {
    bool isReadable = false; ///< Not in a .rev file or a later piece.
    bool mayBeVolume = true;
    Block salt{}; ///< Where even the main header is encrypted, only this tells sets apart.
};

FirstHeader firstHeaderOf(const Storage& storage, const std::string& path) {
    try {
        BufferedInput input(storage.open(path));
        const Signature signature = findSignature(input);
        Header header;
        if (signature.makeReader(input)->read(signature.firstHeaderOffset(), header) != ReadResult::Valid)
            return {};
        if (header.kind == HeaderKind::Encryption)
            return {true, true, header.headerEncryption.salt};
        return {true, header.archive.volume};
    } catch (const Fault&) {
        return {};
    }
}

bool isFirstPiece(const Storage& storage, const std::string& path) {
    try {
        return !piecesOf(storage, path).empty();
    } catch (const Fault&) {
        return false;
    }
}

} // namespace

std::string familyOf(const std::string& path) {
    const std::vector<NameReading> readings = exactReadingsOf(path);
    const std::string& stem = readings.front().family;
    // The length tells name.part1.rar from name.part01.rar.
    return setNameOf(path) != setNameOf(path, false) ? readings.back().family + std::to_string(stem.size())
                                                     : stem;
}

std::vector<LikelySet> groupIntoLikelySets(const Storage& storage, const std::vector<std::string>& paths) {
    std::vector<std::pair<std::string, FirstHeader>> files;
    const std::set<std::string> given(paths.begin(), paths.end());
    std::set<std::string> seen;
    for (const std::string& path : paths) {
        const std::string real = realPathOf(path);
        if ((real == path || !given.contains(real)) && seen.insert(path).second)
            files.emplace_back(path, firstHeaderOf(storage, path));
    }
    std::ranges::stable_partition(files, [](const auto& file) { return file.second.isReadable; });
    std::vector<LikelySet> sets;
    std::multimap<std::string, std::pair<Block, size_t>> byFamily;
    for (const auto& file : files) {
        const std::string& path = file.first;
        const FirstHeader& header = file.second;
        const bool mayHaveSiblings =
            hasVolumeExtension(path) && (header.mayBeVolume || isFirstPiece(storage, path));
        const auto [first, end] = byFamily.equal_range(familyOf(path));
        const auto sibling = std::find_if(first, end, [&](const auto& known) {
            return !header.isReadable || known.second.first == header.salt;
        });
        if (mayHaveSiblings && sibling != end) {
            sets[sibling->second.second].paths.push_back(path);
            continue;
        }
        if (mayHaveSiblings)
            byFamily.emplace(familyOf(path), std::pair(header.salt, sets.size()));
        sets.push_back({{path}, setNameOf(path, header.mayBeVolume)});
    }
    return sets;
}

} // namespace rarebit
