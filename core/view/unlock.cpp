#include "core/view/unlock.h"

#include "core/archive/reading/password_search.h"
#include "core/archive/reading/run_reader.h"
#include "core/view/stored_entry.h"

#include <set>

namespace rarebit {
namespace {

constexpr size_t mostKeysTried = 8;

/// One entry for each RAR 5 verifier, and of those without one the quickest to try.
std::vector<EntryId> samplesIn(const Selection& selection) {
    const EntryTree& tree = *selection.tree;
    const Archive& archive = tree.archive();
    const auto effortOf = [&](EntryId id) {
        return std::pair(archive.entry(id).solid && archive.entry(id).codec != Codec::Stored,
                         archive.entry(id).size);
    };
    std::vector<EntryId> samples;
    std::set<std::array<u8, 8>> verifiers;
    std::optional<EntryId> quickest;
    const std::vector<bool> covered = selection.coveredNodes();
    for (NodeId node = 1; node < tree.size(); ++node) {
        const std::optional<EntryId> id = covered[node] && !tree.node(node).folder
                                              ? archive.contentsEntry(tree.node(node).entry)
                                              : std::nullopt;
        if (!id || !archive.entry(*id).isEncrypted() || archive.entry(*id).size == 0 ||
            archive.entry(*id).cipher == Cipher::Unknown)
            continue;
        if (const auto& verifier = archive.entry(*id).details().encryption.verifier) {
            if (verifiers.size() < mostKeysTried && verifiers.insert(*verifier).second)
                samples.push_back(*id);
        } else if (!quickest || effortOf(*id) < effortOf(*quickest)) {
            quickest = id;
        }
    }
    if (quickest && !archive.info().encryptedHeaders)
        samples.push_back(*quickest);
    return samples;
}

void unlock(const Archive& archive, EntryId id, Job& job) {
    const Entry& entry = archive.entry(id);
    if (StoredEntry::canServe(entry)) {
        StoredEntry(archive, id, job).unlock(job.control);
        return;
    }
    const CipherParameters& parameters = entry.details().encryption;
    PasswordSearch search(archive.keyring(), job, entry.cipher,
                          {.archive = archive.info().path, .entry = std::string(archive.path(id))});
    if (parameters.verifier) {
        search.findByVerifier(parameters);
    } else if (entry.solid || entry.size > StoredEntry::largestAlwaysVerified) {
        if (search.next() == nullptr)
            fail(ErrorKind::PasswordNeeded);
    } else {
        HelperPool helpers;
        RunReader reader(archive, job, helpers, false);
        reader.start({&id, 1});
        if (const std::optional<Error> error = reader.readNext(nullptr))
            fail(*error);
    }
}

} // namespace

std::vector<Error> unlockAhead(const Selection& selection, Job& job) {
    const Archive& archive = selection.tree->archive();
    std::vector<Error> locked;
    for (const EntryId id : samplesIn(selection)) {
        try {
            unlock(archive, id, job);
        } catch (const Fault& failure) {
            // Any other problem is for whoever reads the entry.
            if (failure.category() != Category::Password)
                continue;
            Error& problem = locked.emplace_back(failure.error());
            problem.entry = id;
            problem.entryPath = archive.path(id);
        }
    }
    return locked;
}

} // namespace rarebit
