#include "core/archive/entry_reader.h"
#include "core/archive/open_archive.h"
#include "core/extract/extract.h"
#include "core/repair/assess.h"
#include "core/report/integrity_export.h"
#include "core/report/listing.h"
#include "core/report/properties.h"
#include "core/view/folder_view.h"
#include "tests/fuzz/fuzz_targets.h"
#include "tests/support/memory_storage.h"
#include "tests/support/samples.h"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <random>
#include <unistd.h>

namespace rarebit::fuzz {
namespace {

namespace fs = std::filesystem;
using testing::Files;
using namespace std::string_view_literals;

struct Session {
    explicit Session(Files files) : storage(std::make_shared<testing::MemoryStorage>(std::move(files))) {
        job.threads = 1;
        job.memoryLimit = 16 * MiB;
    }

    /// Null if it is refused, which is no finding.
    std::shared_ptr<const Archive> open(const std::string& name) {
        const bool trustsRecords = storage->files.contains(name) && storage->files.at(name).size() % 2 == 0;
        const OpenOptions options{.storage = storage,
                                  .quickOpen = trustsRecords ? QuickOpen::Trust : QuickOpen::Check};
        options.keyring->add(makeSecret(testing::samplePassword));
        try {
            return openArchive(name, options, job);
        } catch (const Failure&) {
            return nullptr;
        }
    }

    std::shared_ptr<testing::MemoryStorage> storage;
    JobControl control;
    Questions nobody;
    Job job{control, nobody};
};

std::vector<std::string> splitAt(std::string_view text, std::string_view separator, size_t mostCuts = 40) {
    std::vector<std::string> pieces;
    for (size_t end = 0; (end = text.find(separator)) != std::string_view::npos && pieces.size() < mostCuts;
         text.remove_prefix(end + separator.size()))
        pieces.emplace_back(text.substr(0, end));
    pieces.emplace_back(text);
    return pieces;
}

/// The next two signatures in the input each start another volume. With more, the search among them would
/// take nearly all the time; it has a target of its own.
void readHeaders(Bytes input, std::string_view signature) {
    Files files;
    for (const std::string& volume :
         splitAt(asText(input).substr(std::min(input.size(), signature.size())), signature, 2))
        files.emplace(files.empty() ? "a.rar" : "a.r" + std::to_string(99 + files.size()).substr(1),
                      std::string(signature) + volume);
    Session session(files);
    const std::shared_ptr<const Archive> archive =
        session.open(input.size() % 2 == 0 ? "a.rar" : files.begin()->first);
    if (!archive)
        return;
    StringSink sink(0);
    const std::vector<bool> all(archive->size(), true);
    writeListingText(*archive, all, sink);
    writeListingJson(*archive, all, sink);
    writePropertiesJson(*archive, sink);

    // A file that honestly unpacks to gigabytes is slow, but no finding.
    Selection selection{std::make_shared<EntryTree>(archive, session.control)};
    for (EntryId id = 0; id < archive->size(); ++id) {
        if (archive->entry(id).size > 1 * MiB ||
            (!archive->entry(id).sizeKnown && archive->entry(id).codec != Codec::Stored))
            selection.roots.clear();
    }
    writeIntegrityJson(checkIntegrity(selection, session.job), sink);
}

void requireContained(const fs::path& top) {
    require(std::distance(fs::directory_iterator(top), {}) == 2 &&
                std::distance(fs::directory_iterator(top / "outside"), {}) == 1,
            "nothing is made outside");
    require(fs::file_size(top / "outside/keep") == 4 && fs::hard_link_count(top / "outside/keep") == 1,
            "nothing outside is touched");
    for (const fs::directory_entry& item : fs::recursive_directory_iterator(top / "out")) {
        std::error_code dangling;
        const fs::path target =
            item.is_symlink() && item.path() != top / "out/door" ? fs::canonical(item, dangling) : fs::path();
        require(target.empty() || (target.string() + '/').starts_with((top / "out/").string()),
                "no link leads outside");
    }
}

/// One entry a line: a letter for its type, its name, and after ">" its target.
testing::Blueprint blueprintOf(std::string_view text) {
    testing::Blueprint blueprint{.container = text.size() % 4 == 0 ? Container::Rar4 : Container::Rar5};
    for (const std::string& line : splitAt(text, "\n")) {
        const u8 letter = line.empty() ? 0 : asBytes(line)[0];
        const std::vector<std::string> fields =
            splitAt(std::string_view(line).substr(line.empty() ? 0 : 1), ">");
        blueprint.members.push_back({.name = fields[0],
                                     .type = static_cast<EntryType>(letter % 6),
                                     .target = letter % 6 < 2 ? "" : fields.back(),
                                     .host = letter < 128 ? Host::Unix : Host::Windows,
                                     .attributes = letter % 6 == 2 ? 0120777 : 0100755});
    }
    return blueprint;
}

struct WholeEntry final : EntrySink {
    void write(Bytes data) override { bytes += asText(data); }
    std::string bytes;
};

} // namespace

void rar14Headers(Bytes input) {
    readHeaders(input, "RE~^");
}

void rar4Headers(Bytes input) {
    readHeaders(input, "Rar!\x1A\x07\0"sv);
}

void rar5Headers(Bytes input) {
    readHeaders(input, "Rar!\x1A\x07\x01\0"sv);
}

/// Volumes and then .rev files, separated by "<rev>". Each is also tried as a volume with a record.
void recovery(Bytes input) {
    Files files;
    std::vector<std::string> paths;
    for (std::string& piece : splitAt(asText(input), "<rev>")) {
        // A RAR 3 trailer may claim 255 files, whose matrix takes an instrumented build a second to invert.
        for (size_t back = 6; back <= 7 && back <= piece.size() && !piece.starts_with("Rar!\x1ARev"); ++back)
            piece[piece.size() - back] &= 7;
        files[paths.emplace_back(std::to_string(paths.size()) + ".rev")] = std::move(piece);
    }
    Session session(files);
    const std::shared_ptr<InputFile> first = session.storage->open(paths[0]);
    mendByRecord(first, std::nullopt, {input.size() % 3}, session.control, [&](u64 offset, Bytes data) {
        require(offset + data.size() <= first->size() + 2, "a patch lies within the file");
    });

    const RecoveryVolumes revs(*session.storage, paths, session.control);
    std::vector<size_t> lost;
    while (lost.size() < std::min(revs.usableCount(), revs.dataVolumes()))
        lost.push_back(lost.size());
    if (!lost.empty())
        revs.rebuild(
            lost, [&](size_t) { return std::shared_ptr(first); },
            [&](size_t, u64 offset, Bytes data) {
                require(offset + data.size() <= input.size(), "a volume is no longer than its parity");
            });
}

/// Files separated by "<file>". The first line of each is its name, and the first file is opened.
void volumeSearch(Bytes input) {
    Files files;
    std::string opened;
    for (const std::string& file : splitAt(asText(input), "<file>")) {
        const size_t end = std::min({file.find('\n'), file.size(), size_t{40}});
        std::string name = 'v' + file.substr(0, end);
        std::erase_if(name, [](char character) { return character == '/' || character == '\0'; });
        opened = files.empty() ? name : opened;
        files.emplace(name, file.substr(std::min(end + 1, file.size())));
    }
    Session session(files);
    const std::shared_ptr<const Archive> archive = session.open(opened);
    if (!archive)
        return;
    std::set<std::string> used;
    for (const Volume& volume : archive->info().volumes)
        require(volume.state != Volume::State::Present ||
                    (files.contains(volume.path) && used.insert(volume.path).second),
                "each volume is a file of its own");
}

/// An archive, read at random places through a tiny cache, must agree with reading it in order.
void randomReads(Bytes input) {
    Session session(Files{{"a.rar", std::string(asText(input))}});
    const std::shared_ptr<const Archive> archive = session.open("a.rar");
    if (!archive)
        return;
    std::vector<EntryId> files;
    for (EntryId id = 0; id < archive->size(); ++id) {
        const Entry& entry = archive->entry(id);
        if (entry.size > 2 * MiB || (!entry.sizeKnown && entry.codec != Codec::Stored))
            return;
        if (entry.type == EntryType::File && files.size() < 8)
            files.push_back(id);
    }
    RandomReader reader(archive, session.job, {{.memory = 512 * KiB, .disk = input.size() % 2 * MiB}});
    EntryReader inOrder(archive, session.job);
    std::mt19937 random(static_cast<u32>(input.size()));
    std::ranges::shuffle(files, random);
    for (const EntryId id : files) {
        WholeEntry whole;
        const bool isSound = !inOrder.read(id, whole);
        try {
            const auto file = reader.open(id);
            const u64 size = reader.sizeOf(id, session.control);
            for (int count = 0; count < 3; ++count) {
                const size_t offset = random() % (size + 1);
                std::vector<u8> bytes(random() % (size + 2));
                bytes.resize(file->read(offset, bytes, session.control));
                require(!isSound || asText(bytes) == whole.bytes.substr(offset, bytes.size()),
                        "the bytes are the same");
            }
        } catch (const Failure&) {
            require(!isSound, "a sound entry can be read");
        }
    }
}

/// Archives separated by "\f", extracted into one folder in turn, and then all once more.
void paths(Bytes input) {
    std::vector<std::string> archives = splitAt(asText(input).substr(0, 2000), "\f");
    archives.resize(std::min<size_t>(archives.size(), 4));
    const fs::path top =
        fs::canonical(fs::temp_directory_path()) / ("rarebit-fuzz-" + std::to_string(getpid()));
    fs::create_directories(top / "outside");
    fs::create_directories(top / "out");
    // Through a link of the user's own, two archives together can lead outside: see docs/security.md.
    if (archives.size() == 1)
        fs::create_symlink("../outside", top / "out/door");
    std::ofstream(top / "outside/keep") << "mine";
    for (size_t turn = 0; turn < 2 * archives.size(); ++turn) {
        const std::string& text = archives[turn % archives.size()];
        Session session(testing::assembleFiles(blueprintOf(text)));
        if (const std::shared_ptr<const Archive> archive = session.open("a.rar"))
            extractEntries({std::make_shared<EntryTree>(archive, session.control)},
                           {.destination = top / "out",
                            .paths = static_cast<PathMode>(text.size() / 4 % 4),
                            .conflictRule = ConflictRule::Replace,
                            .windowsNames = text.size() % 5 == 0},
                           session.job);
        requireContained(top);
    }
    fs::remove_all(top);
}

} // namespace rarebit::fuzz
