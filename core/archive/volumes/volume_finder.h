#pragma once

#include "core/archive/volumes/volume_search.h"

namespace rarebit {

/// Hands out the volumes of a set in order. It goes by their names for as long as that works, and only then
/// looks into the files beside them.
class VolumeFinder {
public:
    struct Result {
        std::unique_ptr<VolumeWalker> walker{}; ///< Null if it cannot be had.
        Volume absent{};
        std::vector<Error> problems{}; ///< Beyond the absence itself; or a note that the name is another.
    };

    struct Surroundings {
        const Storage& storage;
        Keyring& keyring;
        KeyBudget& keyBudget;
        Job& job;
        LayoutScanner scanLayout;
    };

    VolumeFinder(Surroundings surroundings, std::unique_ptr<VolumeWalker> given);

    u64 givenNumber() const { return m_givenNumber; }
    /// `continuesScan` says whether a volume can follow those that were handed out before.
    Result find(u64 number, const std::function<bool(VolumeWalker&)>& continuesScan);
    /// Asks the user where it is. False if it is to be given up.
    bool ask(u64 number);
    bool exists(u64 number) const;
    bool laterOneExists(u64 number) const;

private:
    std::unique_ptr<VolumeWalker> open(const std::string& path);
    std::optional<std::string> namedPath(u64 number) const;
    u64 numberByName() const;
    bool namesLeadBack();
    bool guessIsWrong();
    VolumeFolder& folder();
    const VolumeLayout& search();
    Result tryPath(const std::string& path, u64 number,
                   const std::function<bool(VolumeWalker&)>& continuesScan, bool& flawed);
    Result takeFromLayout(u64 number, const std::function<bool(VolumeWalker&)>& continuesScan);

    Surroundings m_around;
    std::unique_ptr<VolumeWalker> m_given;
    std::string m_givenPath;
    VolumeFacts::Kind m_kind;
    bool m_prefersNumberedNames;
    std::optional<VolumeFacts> m_givenFacts;
    std::optional<u64> m_statedNumber;
    u64 m_givenNumber = 0;
    std::vector<VolumeNames> m_names; ///< Beside the given volume, and beside each that the user located.
    std::map<u64, std::optional<std::string>> m_settled;
    std::unique_ptr<VolumeFolder> m_folder;
    std::optional<VolumeLayout> m_layout;
};

} // namespace rarebit
