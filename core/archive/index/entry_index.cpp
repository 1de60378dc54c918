#include "core/archive/index/entry_index.h"

#include "core/base/limits.h"

namespace rarebit {

struct EntryIndex::Copies {
    std::vector<Entry> lastChunk;
    EntryDetails detailsOfLast;
};

Entry& EntryIndex::append(const Entry& entry, std::string_view name) {
    constexpr size_t nameChunkSize = 256 * KiB;
    if (m_size >= limits::entryCount)
        fail({.kind = ErrorKind::TooManyEntries, .limit = limits::entryCount});
    // A name cut here is still too long to be extracted.
    name = name.substr(0, 0xFFFF);
    if (m_names.empty() || m_names.back().capacity() - m_names.back().size() < name.size())
        m_names.emplace_back().reserve(nameChunkSize);
    std::vector<char>& names = m_names.back();
    names.insert(names.end(), name.begin(), name.end());
    if (m_size % chunkSize == 0)
        m_chunks.emplace_back().reserve(chunkSize);

    Entry& stored = m_chunks.back().emplace_back(entry);
    stored.nameBytes = names.data() + names.size() - name.size();
    stored.nameLength = static_cast<u16>(name.size());
    if (entry.rareFields != nullptr)
        stored.rareFields = &m_details.emplace_back(*entry.rareFields);
    ++m_size;
    return stored;
}

EntryDetails& EntryIndex::detailsOfLast() {
    if (last().rareFields == nullptr)
        last().rareFields = &m_details.emplace_back();
    return m_details.back();
}

EntryIndex::View EntryIndex::view(EntryId count) const {
    View view;
    view.m_size = count;
    for (const std::vector<Entry>& chunk : m_chunks)
        view.m_chunks.push_back(chunk.data());
    return view;
}

EntryIndex::View EntryIndex::viewWithLast() const {
    View all = view(m_size);
    if (m_size == 0)
        return all;
    const auto copies = std::make_shared<Copies>(Copies{m_chunks.back(), m_chunks.back().back().details()});
    if (Entry& copy = copies->lastChunk.back(); copy.rareFields != nullptr)
        copy.rareFields = &copies->detailsOfLast;
    all.m_chunks.back() = copies->lastChunk.data();
    all.m_copies = copies;
    return all;
}

} // namespace rarebit
