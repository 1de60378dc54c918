#include "core/base/limits.h"
#include "core/view/stored_entry.h"
#include "core/view/unlock.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

/// Passwords are checked before a mount or a drag, as far as that is quick.
class UnlockTest : public QObject {
    Q_OBJECT

    static std::string lockedIn(const Blueprint& blueprint, const std::vector<std::string>& passwords,
                                const std::vector<std::string>& patterns = {}) {
        Rig rig(blueprint, passwords);
        return codesOf(unlockAhead(rig.select(patterns), rig.job).locked);
    }

    static Blueprint packedUnder(const std::string& password) {
        Blueprint blueprint{.container = Container::Rar4,
                            .members =
                                compressedRun(Codec::Rar29, {{literals("first")}, {literals("second")}})};
        for (Member& member : blueprint.members)
            member.password = password;
        return blueprint;
    }

private slots:
    void onlySelectedDataNeedsAPassword() {
        const Blueprint blueprint{.members = {fileNamed("d/plain"),
                                              symlinkTo("d/link", "plain"),
                                              {.name = "d/empty", .password = "p"},
                                              {.name = "locked", .contents = "x", .password = "p"}}};
        QCOMPARE(lockedIn(blueprint, {}, {"d"}), "");
        QCOMPARE(lockedIn(blueprint, {}), "locked:password_needed");
    }

    void eightKeysAreTriedAtMost() {
        Blueprint blueprint;
        for (int number = 0; number < 12; ++number)
            blueprint.members.push_back(
                {.name = std::to_string(number), .contents = "x", .password = std::to_string(number)});
        QCOMPARE(std::ranges::count(lockedIn(blueprint, {"0"}), ':'), 7);
    }

    void withoutAVerifierTheFirstOfARunIsDecoded() {
        const Blueprint blueprint = packedUnder("p");
        QCOMPARE(lockedIn(blueprint, {"q", "p"}), "");
        QCOMPARE(lockedIn(blueprint, {"q"}), "0:wrong_password_or_damage");
        // A later member is too slow to try: it only has to have some password.
        QCOMPARE(lockedIn(blueprint, {"q"}, {"1"}), "");
        QCOMPARE(lockedIn(blueprint, {}, {"1"}), "1:password_needed");
    }

    void oneFileAmongManyMayHaveThePassword() {
        Blueprint blueprint{.container = Container::Rar4};
        for (int number = 0; number < 20; ++number)
            blueprint.members.push_back(
                {.name = std::to_string(number), .contents = "x", .password = number == 1 ? "q" : "p"});
        Rig rig(blueprint, {"q"});
        QVERIFY(unlockAhead(rig.select(), rig.job).someMayBeReadable);
    }

    void headersHaveProvenTheirPassword() {
        const Blueprint blueprint{.container = Container::Rar4,
                                  .members = {{.name = "f", .contents = "stored", .password = "p"}},
                                  .headerPassword = "p"};
        QCOMPARE(lockedIn(blueprint, {"p"}), "");
        Rig rig(blueprint, {"q", "p"});
        std::array<u8, 3> middle{};
        StoredEntry(rig.select().tree->sharedArchive(), 0, rig.job).read(1, middle, rig.control);
        QCOMPARE(std::string(asText(middle)), "tor");
    }

    void aLargeStoredEntryWithoutPaddingIsReadOnce() {
        const Blueprint blueprint{
            .container = Container::Rar4,
            .members = {{.name = "f",
                         .contents = std::string(limits::storedSizeAlwaysVerified + 16, 'x'),
                         .password = "p"}}};
        QCOMPARE(lockedIn(blueprint, {"q", "p"}), "");
        QCOMPARE(lockedIn(blueprint, {"q"}), "f:wrong_password_or_damage");
        QCOMPARE(lockedIn(blueprint, {}), "f:password_needed");
    }

    void nobodyIsAskedForAnUnknownCipher() {
        const std::string record = extraRecord(1, vint(1) + std::string(34, '\0'));
        Rig rig({.members = {{.name = "f", .contents = "x", .extra = record}}});
        QCOMPARE(codesOf(unlockAhead(rig.select(), rig.job).locked), "");
        QCOMPARE(rig.test(), "f:unsupported_cipher");
        QVERIFY(rig.passwordRequests.empty());
    }

    void otherProblemsAreLeftToTheReader() {
        Blueprint blueprint = packedUnder("p");
        blueprint.members.resize(1);
        blueprint.members[0].codec = Codec::Unknown;
        QCOMPARE(lockedIn(blueprint, {"p"}), "");
        QCOMPARE(Rig(blueprint, {"p"}).test(), "0:unsupported_method");
    }
};

const bool unlockSuite = registerSuite<UnlockTest>();

} // namespace rarebit::testing

#include "unlock_test.moc"
