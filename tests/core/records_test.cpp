#include "core/report/entry_facts.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

/// RAR 5's extra records and service headers, in their rarer and their broken forms.
class RecordsTest : public QObject {
    Q_OBJECT

    static constexpr u64 ticksTo1970 = 116'444'736'000'000'000;

    static Blueprint withExtra(const std::string& extra, Host host = Host::Unix) {
        return {.members = {{.name = "f", .host = host, .extra = extra}}};
    }

    static std::string isoOf(const std::optional<Timestamp>& time) { return time ? time->toIso() : "none"; }

private slots:
    void timesComeInEitherFormatAndMayBeCut() {
        const auto timesOf = [](u64 flags, const std::string& fields) {
            Rig rig(withExtra(extraRecord(3, vint(flags) + fields)));
            const Entry& entry = rig.open().entry(0);
            return isoOf(entry.modified()) + ' ' + isoOf(entry.details().created) + ' ' +
                   isoOf(entry.details().accessed);
        };
        QCOMPARE(timesOf(2, le64(ticksTo1970 + 15)), "1970-01-01T00:00:00.000001500Z none none");
        QCOMPARE(timesOf(1 + 8, le32(60)), "2020-09-13T12:26:40Z none 1970-01-01T00:01:00Z");
        QCOMPARE(timesOf(1 + 2 + 4, le32(1) + le16(2)), "1970-01-01T00:00:01Z none none");
    }

    void theArchivesOwnTimeHasThreeForms() {
        const auto createdOf = [](u64 flags, const std::string& fields) {
            return isoOf(Rig({.mainExtra = extraRecord(1, vint(0)) + extraRecord(2, vint(flags) + fields)})
                             .open()
                             .info()
                             .flags.created);
        };
        QCOMPARE(createdOf(2, le64(ticksTo1970)), "1970-01-01T00:00:00Z");
        QCOMPARE(createdOf(2 + 4, le32(7)), "1970-01-01T00:00:07Z");
        QCOMPARE(createdOf(2 + 4 + 8, le32(7)), "none");
    }

    void onlyWindowsLinksHaveBackslashesTurned() {
        const auto linkOf = [](u64 type, Host host, const std::string& target = "a\\b") {
            Rig rig(withExtra(extraRecord(5, vint(type) + vint(0) + vint(target.size()) + target), host));
            return typeCode(rig.open().entry(0).type) + (' ' + rig.open().linkTarget(0));
        };
        QCOMPARE(linkOf(1, Host::Unix), "symlink a\\b");
        QCOMPARE(linkOf(2, Host::Windows), "symlink a/b");
        QCOMPARE(linkOf(3, Host::Windows), "junction a/b");
        QCOMPARE(linkOf(4, Host::Windows), "hardlink a/b");
        QCOMPARE(linkOf(9, Host::Unix), "unknown a\\b");
        QCOMPARE(linkOf(1, Host::Unix, ""), "file ");
    }

    void anOwnerHasNamesOrNumbers() {
        const auto ownerOf = [](const std::string& extra) {
            return ownerText(Rig(withExtra(extra)).open().entry(0));
        };
        QCOMPARE(ownerOf(extraRecord(6, vint(3) + "\3ann\2it")), "ann:it");
        QCOMPARE(ownerOf(extraRecord(6, vint(12) + vint(1000) + vint(50))), "1000:50");
        QCOMPARE(ownerOf(extraRecord(6, vint(4) + vint(7))), "7:");
        QCOMPARE(ownerOf(""), "");
    }

    void aRecordThatDoesNotFitEndsTheArea() {
        const std::string version = extraRecord(4, vint(0) + vint(2));
        for (const std::string& broken : {"\0"s, "\x7F\1"s}) {
            QCOMPARE(Rig(withExtra(version + broken + "rest")).listing(), "f;2");
            QCOMPARE(Rig(withExtra(broken + version)).listing(), "f");
            QCOMPARE(Rig({.mainExtra = broken + version}).test(), "");
        }
    }

    void anUnknownOrShortHashLeavesTheCrc() {
        for (const std::string& hash : {vint(1) + std::string(32, 'h'), vint(0) + std::string(31, 'h')})
            QCOMPARE(Rig(withExtra(extraRecord(2, hash))).open().entry(0).checksumKind, ChecksumKind::Crc32);
    }

    void anUnknownOrShortEncryptionRecordIsNamed() {
        for (const std::string& fields : {vint(1) + std::string(34, '\0'), std::string(20, '\0')})
            QCOMPARE(
                Rig({.members = {{.name = "f", .contents = "x", .extra = extraRecord(1, fields)}}}, {"p"})
                    .test(),
                "f:unsupported_cipher");
    }

    void aStreamsNameMayBeOneLongerThanItsRecordSays() {
        Rig rig({.members = {fileNamed("f"), {.name = "STM", .service = true, .extra = "\3\7:ab"}}});
        QCOMPARE(rig.open().entry(0).details().streams.at(0).name, ":ab");
    }

    void commentsMayBePackedLockedOrUnsound() {
        const auto commentOf = [](Member comment) {
            comment.name = "CMT";
            comment.service = true;
            Rig rig({.members = {comment, {.name = "CMT", .contents = "second", .service = true}}},
                    {"q", "p"});
            return rig.open().comment() + codesOf(rig.open().info().problems);
        };
        const Member packed = compressedRun(Codec::Rar50, {{literals("ab"), match(4, 2)}})[0];
        Member cut = packed;
        cut.stream.resize(9);
        QCOMPARE(commentOf(packed), "ababab");
        QCOMPARE(commentOf({.name = "CMT", .contents = "locked", .password = "p"}), "locked");
        QCOMPARE(commentOf(cut), "damaged_comment");
        QCOMPARE(commentOf({.name = "CMT", .contents = "short", .size = 6}), "damaged_comment");
        QCOMPARE(commentOf({.name = "CMT", .contents = "piped", .sizeUnknown = true}), "damaged_comment");
    }
};

const bool recordsSuite = registerSuite<RecordsTest>();

} // namespace rarebit::testing

#include "records_test.moc"
