#include "tests/core/work.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

/// Which headers are the archive's own, once some are destroyed.
class SalvageTest : public QObject {
    Q_OBJECT

    static std::string zeroed(std::string bytes, size_t start, size_t end) {
        return bytes.replace(start, end - start, end - start, '\0');
    }

    static std::string inner(Container container) {
        return assemble({.container = container,
                         .members = {fileNamed("inner0", "lost"), fileNamed("inner1", randomBytes(1, 600)),
                                     fileNamed("inner2", randomBytes(2, 600))}});
    }

    static std::string outer(Container container, const std::string& stored) {
        return assemble({.container = container,
                         .members = {fileNamed("first", "before"), fileNamed("backup.rar", stored),
                                     fileNamed("later1"), fileNamed("later2")}});
    }

    static std::string listingOf(const std::string& bytes) {
        Rig rig(Files{{"a.rar", bytes}});
        return rig.listing() + ": " + rig.test();
    }

private slots:
    void aStoredArchiveDoesNotEndTheScan() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            const std::string twiceNested =
                assemble({.container = container, .members = {fileNamed("inner0", inner(container))}});
            for (const std::string& stored :
                 {inner(container), inner(container) + std::string(999, '\0'), twiceNested}) {
                const std::string bytes = outer(container, stored);
                const std::string damaged = zeroed(bytes, bytes.find("before") + 6, bytes.find("lost"));
                QCOMPARE(listingOf(damaged), "first later1 later2: damaged_header");
                QCOMPARE(listingOf(damaged + "junk"), "first later1 later2: damaged_header");
                QCOMPARE(listingOf(damaged.substr(0, damaged.find("later2") + 6)),
                         "first later1 later2: damaged_header truncated later2:truncated");
            }
        }
    }

    void aStoredPieceOfAnArchiveDoesNotSwallowTheRest() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            const std::string bytes = outer(container, inner(container).substr(0, 900));
            QCOMPARE(listingOf(zeroed(bytes, bytes.find("before") + 6, bytes.find("lost"))),
                     "first later1 later2: damaged_header");
        }
    }

    void aStoredArchiveWithoutAnEndHeaderLosesNothingOfOurs() {
        const std::string endless = inner(Container::Rar4).substr(0, inner(Container::Rar4).size() - 7);
        const std::string bytes = outer(Container::Rar4, endless);
        QCOMPARE(listingOf(zeroed(bytes, bytes.find("before") + 6, bytes.find("backup"))),
                 "first inner0 inner1 inner2 later1 later2: damaged_header");
    }

    void aStoredArchiveIsNoSelfExtractor() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            const std::string bytes = outer(container, inner(container));
            QCOMPARE(listingOf(zeroed(bytes, 0, bytes.find("before"))),
                     "backup.rar later1 later2: damaged_header");
        }
    }

    void theCopiesInAQuickOpenRecordAreNoEntries() {
        const auto withLocator = [](u64 distance, const std::string& cached) {
            return assemble(
                {.members = {fileNamed("f", "data"), {.name = "QO", .contents = cached, .service = true}},
                 .mainExtra = extraRecord(1, vint(1) + vint(distance))});
        };
        const std::string draft = withLocator(1, "");
        const size_t start = draft.find("data") + 4;
        const std::string bytes = withLocator(start - 8, "frame" + draft.substr(21, start - 25) + "padding");
        QCOMPARE(listingOf(bytes), "f: ");
        QCOMPARE(listingOf(zeroed(bytes, start, start + 8)), "f: damaged_header");
    }

    void noOtherTypeByteMakesAnEntryVanish() {
        // Contents and sizes that pass for what the blocks without a checksum hold.
        for (const std::string& contents :
             {""s, "not a block"s, repeated("t", 0x101), repeated("t", 0x102)}) {
            const std::string bytes =
                assemble({.container = Container::Rar4,
                          .members = {fileNamed("a"), fileNamed("victim", contents), fileNamed("z")}});
            for (const size_t typeByte : {bytes.find("victim") - 30, bytes.size() - 5}) {
                for (char type = 0x72; type <= 0x7C; ++type) {
                    std::string damaged = bytes;
                    damaged[typeByte] = type;
                    QVERIFY2((damaged == bytes) != listingOf(damaged).ends_with("damaged_header"),
                             qPrintable(QString("type %1 at %2").arg(int{type}).arg(typeByte)));
                }
            }
        }
    }

    void oldBlocksWithoutAReliableChecksumAreSound() {
        std::string bytes = assemble({.container = Container::Rar4, .members = {fileNamed("f")}});
        bytes.resize(bytes.size() - 7);
        bytes += flipped(rar4Block(0x77, 0x8000, le32(8) + le16(0x101) + '\0' + le16(3) + le16(5)), 0) +
                 "annstaff";
        QCOMPARE(listingOf(bytes + flipped(rar4Block(0x76, 0, "opaque signature"), 0)), "f: ");
    }

    void encryptedHeadersAreFoundAgainAtLittleCost() {
        for (const Container container : {Container::Rar4, Container::Rar5}) {
            const Blueprint blueprint{.container = container,
                                      .members = {fileNamed("first", "before"),
                                                  fileNamed("lost", randomBytes(1, 200'003)),
                                                  fileNamed("later")},
                                      .headerPassword = "p"};
            const std::string bytes = assemble(blueprint);
            Rig rig(Files{{"a.rar", flipped(bytes, bytes.find("before") + 6, 40)}}, {"p"});
            QCOMPARE_LT(workDoneBy([&] { rig.open(); }).cipherStarts, 50U);
            QCOMPARE(rig.listing(), "first later");
        }
    }
};

const bool salvageSuite = registerSuite<SalvageTest>();

} // namespace rarebit::testing

#include "salvage_test.moc"
