#include "core/extract/write_behind.h"
#include "tests/harness/harness.h"

#include <latch>
#include <thread>

namespace rarebit::testing {

/// Small files are made in bundles, some time after they were decoded.
class BundlesTest : public QObject {
    Q_OBJECT

    /// Small and empty files, with now and then one that is too large for a bundle.
    static std::vector<Member> mixedRun(Codec codec) {
        std::vector<Script> scripts(300);
        for (u32 seed = 0; seed < scripts.size(); ++seed)
            scripts[seed] = randomScript(codec, seed, seed % 70 == 9 ? 100'000 : 1 + seed * 37 % 9000);
        std::vector<Member> members = compressedRun(codec, scripts);
        for (size_t i = 0; i < members.size(); ++i)
            members[i].name = "folder" + std::to_string(i / 25) + '/' + members[i].name;
        members.push_back(fileNamed("folder0/empty", ""));
        return members;
    }

    static std::vector<Member> smallFiles(int count) {
        std::vector<Member> members;
        members.reserve(count);
        for (int i = 0; i < count; ++i)
            members.push_back(fileNamed(std::to_string(i), "contents " + std::to_string(i)));
        return members;
    }

    struct Hooked final : EntryReceiver {
        explicit Hooked(std::function<void(EntryId)> hook) : onEnd(std::move(hook)) { ++alive; }
        Hooked(const Hooked&) = delete;
        Hooked& operator=(const Hooked&) = delete;
        ~Hooked() override { --alive; }
        EntrySink* begin(EntryId /*id*/) override { return nullptr; }
        void end(EntryId id, const std::optional<Error>& /*error*/) override { onEnd(id); }
        bool isSlowPerEntry() const override { return true; }

        static inline std::atomic<int> alive = 0;
        std::function<void(EntryId)> onEnd;
    };

    /// Gives the first `count` entries to a WriteBehind that has one helper. Returns the code of its failure.
    static std::string feed(Rig& rig, EntryId count, const std::function<void(EntryId)>& onEnd,
                            const std::function<void()>& beforeFinish = {}) {
        HelperPool helpers;
        const std::jthread helper([&] { helpers.serve(); });
        const auto closing = qScopeGuard([&] { helpers.close(); });
        while (!helpers.hasHelpers())
            std::this_thread::yield();
        const ReceiverFactory make = [&] { return std::make_unique<Hooked>(onEnd); };
        try {
            WriteBehind receiver(rig.open(), rig.control, helpers, make);
            for (EntryId id = 0; id < count; ++id) {
                receiver.begin(id);
                receiver.end(id, std::nullopt);
            }
            if (beforeFinish)
                beforeFinish();
            receiver.finish();
            return {};
        } catch (const Failure& failure) {
            return codesOf({failure.error()});
        }
    }

private slots:
    void eachFileGetsItsOwnBytesAndVerdict() {
        for (const Codec codec : {Codec::Rar20, Codec::Rar29, Codec::Rar50}) {
            for (const unsigned threads : {1U, 2U, 12U}) {
                std::vector<Member> members = mixedRun(codec);
                members[40].crc = 1;
                Rig rig({.container = codec == Codec::Rar50 ? Container::Rar5 : Container::Rar4,
                         .members = members});
                rig.job.threads = threads;
                QCOMPARE(rig.extract(), "folder1/40:checksum_mismatch");
                QCOMPARE(std::ranges::count(rig.report.verdicts, Verdict::Intact), std::ssize(members) - 1);
                members.erase(members.begin() + 40);
                Files expected = expectedTree(members);
                for (const Member& member : members)
                    expected[member.name.substr(0, member.name.find('/'))] = "/";
                QCOMPARE(rig.extracted(), expected);
            }
        }
    }

    void decodingGoesOnWhileAFileIsMade() {
        Rig rig({.members = smallFiles(40)});
        std::latch allDecoded(1);
        std::atomic<int> made = 0;
        const auto make = [&](EntryId /*id*/) {
            allDecoded.wait();
            ++made;
        };
        QCOMPARE(feed(rig, 40, make, [&] { allDecoded.count_down(); }), "");
        QCOMPARE(made.load(), 40);
    }

    void bundlesThatWaitHoldNoReceiver() {
        Rig rig({.members = smallFiles(40)});
        std::latch allDecoded(1);
        const auto countReceivers = [&] {
            const int receivers = Hooked::alive;
            allDecoded.count_down();
            QVERIFY(receivers <= 2); // The worker's and the helper's.
        };
        QCOMPARE(feed(rig, 40, [&](EntryId /*id*/) { allDecoded.wait(); }, countReceivers), "");
    }

    void aFullDiskEndsTheJobFromAnyBundle() {
        for (const EntryId failing : {0U, 20U, 985U, 999U}) {
            Rig rig({.members = smallFiles(1000)});
            std::atomic<EntryId> madeLater = 0;
            const auto make = [&](EntryId id) {
                if (id == failing)
                    fail({.kind = ErrorKind::WriteFailed, .systemCode = ENOSPC});
                madeLater += id > failing ? 1 : 0;
            };
            QCOMPARE(feed(rig, 1000, make), "write_failed");
            QVERIFY(madeLater < 64);
        }
    }

    void aCancelDoesNotWaitForABundle() {
        Rig rig({.members = smallFiles(10)});
        EntryId made = 0;
        const auto make = [&](EntryId /*id*/) {
            if (++made == 3)
                rig.control.cancel();
        };
        QCOMPARE(feed(rig, 10, make), "cancelled");
        QCOMPARE(made, 3U);
    }

    void filesBeforeAQuestionAreMadeEvenIfItIsCancelled() {
        struct Cancelling final : Rig {
            using Rig::Rig;
            std::optional<Secret> askPassword(const PasswordRequest& /*request*/) override {
                control.cancel();
                return std::nullopt;
            }
            bool allowMemory(u64 /*needed*/, u64 /*limit*/) override {
                control.cancel();
                return false;
            }
        };
        Member locked = fileNamed("locked");
        locked.password = "secret";
        const Member large = compressedRun(Codec::Rar50, {randomScript(Codec::Rar50, 1, 200'000)})[0];
        for (const Member& asking : {locked, large}) {
            Cancelling rig(Blueprint{.members = {fileNamed("plain"), asking}});
            rig.job.threads = 1;
            rig.job.memoryLimit = 100 * KiB;
            QCOMPARE(rig.extract(), "cancelled");
            QCOMPARE(rig.extracted(), (Files{{"plain", "x"}}));
        }
    }
};

const bool bundlesSuite = registerSuite<BundlesTest>();

} // namespace rarebit::testing

#include "bundles_test.moc"
