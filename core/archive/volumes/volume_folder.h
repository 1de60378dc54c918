#pragma once

#include "core/archive/volumes/volume_facts.h"
#include "core/archive/volumes/volume_names.h"

#include <unordered_map>

namespace rarebit {

/// The files beside a volume, by what their headers say. Each is read once, and only when asked for.
class VolumeFolder {
public:
    VolumeFolder(const Storage& storage, Keyring& keyring, JobControl& control, VolumeFacts given)
        : m_storage(storage), m_keyring(keyring), m_job(control, m_nobody), m_given(std::move(given)) {}

    const VolumeFacts& given() const { return m_given; }
    /// Null if it cannot be read as a RAR archive with the passwords that have worked.
    const VolumeFacts* factsOf(const std::string& path);
    /// Null for any but a volume of the given one's kind.
    const VolumeFacts* volumeAt(const std::string& path);
    void addFolder(std::string_view folder) { m_folders.emplace_back(folder); }

    // These look into every file of the folders.

    /// Those that state this number, or none.
    std::vector<const VolumeFacts*> candidatesFor(u64 number);
    const std::vector<const VolumeFacts*>& all();
    /// The volumes whose names put them in the same set as `volume`, `distance` places after it.
    std::vector<const VolumeFacts*> namesakesOf(const VolumeFacts& volume, i64 distance);

private:
    void survey();
    std::vector<std::string> pathsByLikeness() const;
    bool isWorthReading(const std::string& path);
    void add(const VolumeFacts& volume);

    const Storage& m_storage;
    Keyring& m_keyring;
    Questions m_nobody;
    Job m_job;
    KeyBudget m_keyBudget;
    VolumeFacts m_given;
    std::vector<std::string> m_folders;
    std::unordered_map<std::string, std::optional<VolumeFacts>> m_facts;
    /// Each costs a search for its signature, or the derivation of a key.
    size_t m_programsLeft = 64;
    size_t m_keysLeft = 500;
    std::vector<const VolumeFacts*> m_all;
    std::map<std::optional<u64>, std::vector<const VolumeFacts*>> m_byNumber;
    std::multimap<NameReading, const VolumeFacts*> m_byName;
};

} // namespace rarebit
