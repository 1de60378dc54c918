#include "core/archive/volumes/volume_folder.h"

#include <algorithm>
#include <utility>

namespace rarebit {

const VolumeFacts* VolumeFolder::factsOf(const std::string& path) {
    if (path == m_given.path)
        return &m_given;
    const auto [known, isNew] = m_facts.try_emplace(path);
    std::optional<VolumeFacts>& facts = known->second;
    try {
        if (isNew) {
            VolumeWalker walker(m_storage.open(path), m_keyring, m_keyBudget, m_job, PasswordScope::Proven);
            facts.emplace().kind = VolumeFacts::Kind::of(walker);
            if (m_given.kind.admits(VolumeFacts::Kind::of(walker)))
                facts = VolumeFacts::read(walker);
        }
    } catch (const Fault&) {
        facts.reset();
    }
    return facts ? &*facts : nullptr;
}

const VolumeFacts* VolumeFolder::volumeAt(const std::string& path) {
    const VolumeFacts* const facts = factsOf(path);
    return facts != nullptr && m_given.kind.admits(facts->kind) ? facts : nullptr;
}

std::vector<std::string> VolumeFolder::pathsByLikeness() const {
    const std::string_view own = fileNameOf(m_given.path);
    std::vector<std::pair<std::ptrdiff_t, std::string>> ranked;
    for (const std::string& folder : m_folders) {
        for (const std::string& name : m_storage.list(folder))
            ranked.emplace_back(own.begin() - std::ranges::mismatch(own, name).in1, folder + name);
    }
    std::ranges::sort(ranked);
    ranked.erase(std::ranges::unique(ranked).begin(), ranked.end());
    std::vector<std::string> paths;
    paths.reserve(ranked.size());
    for (auto& [unlikeness, path] : ranked)
        paths.push_back(std::move(path));
    return paths;
}

bool VolumeFolder::isWorthReading(const std::string& path) {
    const auto spend = [](size_t& left) { return std::exchange(left, left > 0 ? left - 1 : 0) > 0; };
    std::array<u8, 8> bytes{};
    try {
        const std::string_view start = asText(m_storage.open(path)->read(0, bytes));
        if (looksLikeProgram(start))
            return m_given.number != 0U && spend(m_programsLeft);
        return containerAt(start) == m_given.kind.container &&
               (!m_given.kind.encryptedHeaders || spend(m_keysLeft));
    } catch (const Fault&) {
        return false;
    }
}

void VolumeFolder::add(const VolumeFacts& volume) {
    m_all.push_back(&volume);
    m_byNumber[volume.number].push_back(&volume);
    for (NameReading& reading : exactReadingsOf(volume.path)) {
        if (volume.number.value_or(reading.number) == reading.number)
            m_byName.emplace(std::move(reading), &volume);
    }
}

void VolumeFolder::survey() {
    if (!m_all.empty())
        return;
    add(m_given);
    for (const std::string& path : pathsByLikeness()) {
        m_job.control.checkpoint();
        if (path == m_given.path || (!m_facts.contains(path) && !isWorthReading(path)))
            continue;
        if (const VolumeFacts* const volume = volumeAt(path))
            add(*volume);
    }
}

const std::vector<const VolumeFacts*>& VolumeFolder::all() {
    survey();
    return m_all;
}

std::vector<const VolumeFacts*> VolumeFolder::candidatesFor(u64 number) {
    survey();
    std::vector<const VolumeFacts*> candidates = m_byNumber[number];
    std::ranges::copy(m_byNumber[std::nullopt], std::back_inserter(candidates));
    return candidates;
}

std::vector<const VolumeFacts*> VolumeFolder::namesakesOf(const VolumeFacts& volume, i64 distance) {
    survey();
    std::vector<const VolumeFacts*> namesakes;
    for (NameReading& reading : exactReadingsOf(volume.path)) {
        if (volume.number.value_or(reading.number) != reading.number)
            continue;
        reading.number += static_cast<u64>(distance);
        for (auto [found, end] = m_byName.equal_range(reading); found != end; ++found)
            namesakes.push_back(found->second);
    }
    return namesakes;
}

} // namespace rarebit
