#include "core/base/limits.h"
#include "core/search/search_entries.h"
#include "core/view/random_reader.h"
#include "tests/harness/harness.h"

#include <numeric>
#include <random>

namespace rarebit::testing {

/// Every way of reading gives each entry of a generated archive the same verdict and the same bytes.
/// RAREBIT_AGREEMENTS sets how many archives.
class AgreementTest : public QObject {
    Q_OBJECT

    /// By entry: "sound", or the code of its problem, or "wrong bytes".
    using Verdicts = std::vector<std::string>;

    struct Case {
        Blueprint blueprint;
        Files files;
        std::vector<std::string> passwords;
        bool isSound = true;
    };

    class Generator {
    public:
        explicit Generator(u32 seed) : m_random(seed), m_hasLargeFile(seed % 16 == 0) {}

        Case make() {
            const Codec codec =
                oneOf({Codec::Rar50, Codec::Rar50, Codec::Rar29, Codec::Rar20, Codec::Stored});
            m_case.blueprint.container = codec == Codec::Rar50    ? Container::Rar5
                                         : codec == Codec::Stored ? Container::Rar14
                                                                  : Container::Rar4;
            addFiles(codec);
            if (codec == Codec::Rar50 || codec == Codec::Rar29)
                encrypt();
            if (codec == Codec::Rar50)
                addLinks();
            if (codec != Codec::Stored && oneIn(6)) {
                members().front().crc = 1;
                m_case.isSound = false;
            }
            if (codec != Codec::Stored && oneIn(3))
                m_case.blueprint.bytesPerVolume = assemble(m_case.blueprint).size() / 4 + 100;
            m_case.files = assembleFiles(m_case.blueprint);
            if (oneIn(3))
                damage();
            return std::move(m_case);
        }

    private:
        bool oneIn(u32 count) { return m_random() % count == 0; }
        template <typename T> T oneOf(std::initializer_list<T> choices) {
            return choices.begin()[m_random() % choices.size()];
        }
        u32 newSeed() { return static_cast<u32>(m_random()); }
        std::vector<Member>& members() { return m_case.blueprint.members; }

        /// Around a cipher's block, a block of the cache, and the longest run that needs no thread.
        size_t anySize() { return oneOf<size_t>({16, 3000, 3000, 256 * KiB, 1 * MiB}) + m_random() % 3 - 1; }

        void addFiles(Codec codec) {
            for (u32 runs = 1 + newSeed() % 3; runs > 0 && codec != Codec::Stored; --runs) {
                std::vector<Script> scripts;
                for (u32 count = oneOf({1U, 3U}); count > 0; --count)
                    scripts.push_back(randomScript(codec, newSeed(), anySize()));
                std::ranges::move(compressedRun(codec, scripts), std::back_inserter(members()));
            }
            std::vector<size_t> storedSizes{0, anySize(), anySize()};
            if (m_hasLargeFile)
                storedSizes.push_back(limits::storedSizeAlwaysVerified + m_random() % 2);
            for (const size_t size : storedSizes) {
                members().insert(members().begin() + static_cast<i64>(m_random() % (members().size() + 1)),
                                 fileNamed("", randomBytes(newSeed(), size)));
            }
            for (size_t index = 0; index < members().size(); ++index) {
                members()[index].name = std::to_string(index);
                if (codec == Codec::Rar50 && oneIn(4))
                    members()[index].checksum = ChecksumKind::Blake2sp;
            }
        }

        void encrypt() {
            const u32 count = oneOf({0U, 1U, 2U});
            if (count == 0)
                return;
            std::string ofRun;
            for (Member& member : members()) {
                const std::string chosen = count == 2 && oneIn(2) ? "second" : "first";
                ofRun = member.codec != Codec::Stored && !member.solid ? chosen : ofRun;
                member.password = member.codec == Codec::Stored ? chosen : ofRun;
                member.checksum = ChecksumKind::Crc32;
            }
            const bool knowsAll = oneIn(2);
            m_case.passwords = {"wrong", knowsAll ? "second" : "other", "first"};
            m_case.isSound = knowsAll || count == 1;
        }

        void addLinks() {
            for (const EntryType type : {EntryType::HardLink, EntryType::Copy}) {
                const Member& source = members()[m_random() % members().size()];
                if (source.type != EntryType::File)
                    continue;
                const bool isWrong = oneIn(8);
                members().push_back(linkTo(type, std::to_string(members().size()),
                                           isWrong ? "absent" : source.name, source.contents.size()));
                m_case.isSound = m_case.isSound && !isWrong;
            }
        }

        void damage() {
            const auto victim =
                std::next(m_case.files.begin(), static_cast<i64>(m_random() % m_case.files.size()));
            std::string& bytes = victim->second;
            const size_t offset = bytes.size() / 2 + m_random() % (bytes.size() / 2);
            if (victim != m_case.files.begin() && oneIn(3))
                m_case.files.erase(victim);
            else
                bytes = oneIn(3) ? bytes.substr(0, offset) : flipped(bytes, offset);
            m_case.isSound = false;
        }

        std::mt19937 m_random;
        bool m_hasLargeFile;
        Case m_case;
    };

    /// One way's own reading of the archive, so that it learns nothing from another.
    struct Trial {
        explicit Trial(const Case& tried)
            : members(tried.blueprint.members),
              rig(tried.files, tried.passwords),
              all(rig.select()),
              archive(all.tree->sharedArchive()),
              verdicts(archive->size(), "sound") {}

        void note(EntryId id, const std::optional<Error>& error, const std::string& bytes) {
            const Member& member = members.at(std::stoul(std::string(archive->path(id))));
            const auto expected = [&] {
                return (member.target.empty() ? member : members.at(std::stoul(member.target))).contents;
            };
            verdicts[id] =
                error ? codesOf({Error{error->kind}}) : (bytes == expected() ? "sound" : "wrong bytes");
        }

        Verdicts after(const Report& report) {
            for (const Error& problem : report.problems) {
                if (problem.entry)
                    note(*problem.entry, problem, {});
            }
            return verdicts;
        }

        std::vector<EntryId> shuffledIds(u32 seed) const {
            std::vector<EntryId> ids(archive->size());
            std::iota(ids.begin(), ids.end(), 0);
            std::ranges::shuffle(ids, std::mt19937(seed));
            return ids;
        }

        const std::vector<Member>& members;
        Rig rig;
        Selection all;
        std::shared_ptr<const Archive> archive;
        Verdicts verdicts;
    };

    static Verdicts byTest(Trial trial) { return trial.after(testEntries(trial.all, trial.rig.job)); }

    static Verdicts bySearch(Trial trial) {
        return trial.after(
            searchEntries(trial.all, {"nowhere to be found"}, trial.rig.job, [](const EntryHit&) {}));
    }

    static Verdicts byExtraction(Trial trial) {
        trial.rig.extract();
        Files written = trial.rig.extracted();
        for (EntryId id = 0; id < trial.archive->size(); ++id) {
            if (const auto file = written.find(std::string(trial.archive->path(id))); file != written.end())
                trial.note(id, std::nullopt, file->second);
            else
                trial.verdicts[id] = "not written";
        }
        return trial.after(trial.rig.report);
    }

    /// As `cat` does.
    static Verdicts inTurn(Trial trial, u32 seed) {
        EntryReader reader(trial.archive, trial.rig.job);
        const std::vector<EntryId> ids = trial.shuffledIds(seed);
        reader.expect(ids);
        for (const EntryId id : ids) {
            Collector collected;
            const std::optional<Error> error = reader.read(id, collected);
            trial.note(id, error, collected.bytes);
        }
        return trial.verdicts;
    }

    /// As a mount and the previews do.
    static Verdicts atRandom(Trial trial, u32 seed, BlockCache::Limits cache) {
        RandomReader reader(trial.archive, trial.rig.job, {cache});
        for (const EntryId id : trial.shuffledIds(seed)) {
            std::string bytes;
            const std::optional<Error> error = faultOf([&] {
                const auto file = reader.open(id);
                std::vector<u8> piece(200'000);
                for (size_t count = piece.size(); count == piece.size();) {
                    count = file->read(bytes.size(), piece, trial.rig.control);
                    bytes += asText(Bytes(piece).first(count));
                }
            });
            trial.note(id, error, bytes);
        }
        return trial.verdicts;
    }

    /// Without a verifier, whether damage or a wrong password is likelier depends on what else has been read
    /// by then.
    static std::string joined(const Verdicts& verdicts) {
        std::string text;
        for (const std::string& verdict : verdicts)
            text += (verdict == "damage_or_other_password" ? "wrong_password_or_damage" : verdict) + ',';
        return text;
    }

private slots:
    void allWaysAgree_data() {
        QTest::addColumn<u32>("seed");
        const int asked = qEnvironmentVariableIntValue("RAREBIT_AGREEMENTS");
        for (u32 seed = 1; seed <= static_cast<u32>(asked > 0 ? asked : 48); ++seed)
            QTest::addRow("%u", seed) << seed;
    }

    void allWaysAgree() {
        QFETCH(const u32, seed);
        const Case tried = Generator(seed).make();
        const std::string tested = joined(byTest(Trial(tried)));
        if (tried.isSound)
            QCOMPARE(tested, joined(Verdicts(tried.blueprint.members.size(), "sound")));
        QCOMPARE(joined(byExtraction(Trial(tried))), tested);
        QCOMPARE(joined(bySearch(Trial(tried))), tested);
        QCOMPARE(joined(inTurn(Trial(tried), seed)), tested);
        QCOMPARE(joined(atRandom(Trial(tried), seed, {})), tested);
        QCOMPARE(joined(atRandom(Trial(tried), seed + 1, {.memory = 512 * KiB, .disk = 1 * MiB})), tested);
    }
};

const bool agreementSuite = registerSuite<AgreementTest>();

} // namespace rarebit::testing

#include "agreement_test.moc"
