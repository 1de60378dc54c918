#include "tests/harness/harness.h"

namespace rarebit::testing {

/// RAR 5's quick-open record saves a listing its jumps, and is never believed about data.
class QuickopenTest : public QObject {
    Q_OBJECT

    /// The record calls "real" by the other name.
    static Blueprint album(const std::string& listedName = "real") {
        return {.members = {fileNamed("a", randomBytes(1, 90'000)), folder("d"),
                            fileNamed("real", randomBytes(2, 90'000)),
                            fileNamed("z", randomBytes(3, 90'000))},
                .quickOpen = [listedName](Member member) {
                    member.name = member.name == "real" ? listedName : member.name;
                    return member;
                }};
    }

    /// The listing, and the scan's problems.
    static std::string scan(Rig& rig, QuickOpen use) {
        rig.options.quickOpen = use;
        return rig.listing() + ':' + codesOf(rig.open().info().problems);
    }

    static std::string scan(const Blueprint& blueprint, QuickOpen use) {
        Rig rig(blueprint, {samplePassword});
        return scan(rig, use);
    }

private slots:
    void aListingReadsOnlyBothEnds() {
        for (const std::string password : {"", samplePassword}) {
            Blueprint blueprint = album();
            blueprint.members.erase(blueprint.members.begin() + 1);
            blueprint.headerPassword = password;
            Rig rig(blueprint, {samplePassword});
            int readsWithin = 0;
            rig.storage->onRead = [&](u64 offset, size_t size) {
                readsWithin += offset > 10'000 && offset < 260'000 ? 1 : 0;
                return size;
            };
            QCOMPARE(scan(rig, QuickOpen::Trust), "a real z:");
            QCOMPARE(readsWithin, 0);
            QCOMPARE(rig.test(), "");
        }
    }

    void theRealHeaderWins() {
        for (const size_t bytesPerVolume : {0U, 200'000U}) {
            Blueprint blueprint = album("fake");
            blueprint.bytesPerVolume = bytesPerVolume;
            QCOMPARE(scan(blueprint, QuickOpen::Ignore), "a d real z:");
            QVERIFY(scan(blueprint, QuickOpen::Check).starts_with("a d real z:quick_open_disagrees"));
            Rig rig(blueprint);
            QCOMPARE(scan(rig, QuickOpen::Trust), "a d fake z:");
            QCOMPARE(rig.extract(), "fake:not_as_listed");
            QVERIFY(rig.extracted().contains("z") && !rig.extracted().contains("fake"));
        }
        QCOMPARE(scan(album(), QuickOpen::Check), "a d real z:");
    }

    void aCopyThatLeadsNowhereIsNotDamage() {
        QCOMPARE(scan(album("a longer name"), QuickOpen::Trust), "a d real z:quick_open_disagrees");
    }

    void anUnsoundRecordIsOnlyUseless() {
        const std::string bytes = assemble(album("fake"));
        Rig rig({{"a.rar", flipped(bytes, bytes.rfind("fake"))}});
        QCOMPARE(scan(rig, QuickOpen::Trust), "a d real z:");
    }

    void aRecordThatIsCaughtLyingIsNotBelievedAtAll() {
        Blueprint blueprint = album();
        blueprint.quickOpen = [](Member member) {
            member.name = member.name == "d" ? "e" : member.name == "real" ? "fake" : member.name;
            return member;
        };
        QCOMPARE(scan(blueprint, QuickOpen::Trust), "a d real z:quick_open_disagrees");
    }
};

const bool quickOpenSuite = registerSuite<QuickopenTest>();

} // namespace rarebit::testing

#include "quickopen_test.moc"
