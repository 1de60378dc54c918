#include "core/view/unlock.h"

#include "core/archive/reading/run_reader.h"
#include "core/archive/runs.h"
#include "core/base/limits.h"
#include "core/view/stored_entry.h"

#include <algorithm>
#include <set>

namespace rarebit {
namespace {

constexpr size_t mostKeysTried = 8;
/// Before RAR 5 each has its own salt, and so costs a key.
constexpr size_t mostEntriesGuessed = 64;

bool isQuickToTry(const Entry& entry) {
    return !(entry.solid && usesDecoder(entry)) && entry.size <= limits::storedSizeAlwaysVerified;
}

struct Samples {
    std::vector<EntryId> verified; ///< One for each RAR 5 verifier.
    std::vector<EntryId> guessed;  ///< Of those without one, the quickest to try first.
    bool hasPlainData = false;
};

Samples samplesIn(const Selection& selection) {
    const Archive& archive = selection.tree->archive();
    Samples samples;
    std::set<std::array<u8, 8>> verifiers;
    std::vector<EntryId> guessed;
    for (const EntryId file : selection.filesInOrder()) {
        const std::optional<EntryId> id = archive.contentsEntry(file);
        if (!id || archive.entry(*id).size == 0)
            continue;
        const Entry& entry = archive.entry(*id);
        const auto& verifier = entry.details().encryption.verifier;
        samples.hasPlainData = samples.hasPlainData || !entry.isEncrypted();
        if (verifier && verifiers.size() < mostKeysTried && verifiers.insert(*verifier).second)
            samples.verified.push_back(*id);
        if (PasswordPolicy::lacksVerifier(entry) && !archive.info().encryptedHeaders)
            guessed.push_back(*id);
    }
    // A run has one password, and files that were added together stand together.
    if (std::ranges::any_of(guessed, [&](EntryId id) { return !archive.entry(id).solid; }))
        std::erase_if(guessed,
                      [&](EntryId id) { return archive.entry(id).solid && usesDecoder(archive.entry(id)); });
    const size_t count = std::min(guessed.size(), mostEntriesGuessed);
    for (size_t i = 0; i < count; ++i)
        samples.guessed.push_back(guessed[count == 1 ? 0 : i * (guessed.size() - 1) / (count - 1)]);
    std::ranges::stable_sort(samples.guessed, {}, [&](EntryId id) {
        return std::pair(!isQuickToTry(archive.entry(id)), archive.entry(id).size);
    });
    return samples;
}

void unlock(const std::shared_ptr<const Archive>& archive, EntryId id, Job& job) {
    const Entry& entry = archive->entry(id);
    const PasswordPolicy policy(*archive, id, job);
    if (StoredEntry::canServe(entry)) {
        StoredEntry(archive, id, job).unlock(job.control);
    } else if (!PasswordPolicy::lacksVerifier(entry)) {
        policy.keys(nullptr);
    } else if (!isQuickToTry(entry)) {
        policy.keys(
            policy.guess({[](Keyring::Candidate&) { return PasswordPolicy::Finding::Undecided; }}).password);
    } else {
        HelperPool helpers;
        RunReader reader(*archive, job, helpers, false);
        reader.start({&id, 1});
        if (const std::optional<Error> error = reader.readNext(nullptr))
            fail(*error);
    }
}

} // namespace

Unlocking unlockAhead(const Selection& selection, Job& job) {
    const std::shared_ptr<const Archive>& archive = selection.tree->sharedArchive();
    const Samples samples = samplesIn(selection);
    Unlocking result{.locked = {},
                     .someMayBeReadable = samples.hasPlainData || archive->info().encryptedHeaders};
    // Any other problem is for whoever reads the entry.
    const auto lockOf = [&](EntryId id) {
        std::optional<Error> error = faultOf([&] { unlock(archive, id, job); });
        if (!error || categoryOf(error->kind) != Category::Password) {
            result.someMayBeReadable = true;
            return std::optional<Error>();
        }
        error->entry = id;
        error->entryPath = archive->path(id);
        return error;
    };
    for (const EntryId id : samples.verified) {
        if (const std::optional<Error> lock = lockOf(id))
            result.locked.push_back(*lock);
    }
    // One that fails may only be damaged, or have a second password.
    std::optional<Error> firstLock;
    for (const EntryId id : samples.guessed) {
        const std::optional<Error> lock = lockOf(id);
        if (!lock && (!firstLock || !archive->keyring().provenCandidates(archive->entry(id).cipher).empty()))
            return result;
        firstLock = firstLock ? firstLock : lock;
    }
    if (firstLock)
        result.locked.push_back(*firstLock);
    return result;
}

} // namespace rarebit
