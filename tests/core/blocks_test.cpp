#include "core/base/limits.h"
#include "core/checksum/crc.h"
#include "core/report/entry_facts.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

/// The blocks of RAR 1.5 to 4 that the assembler does not write.
class BlocksTest : public QObject {
    Q_OBJECT

    struct FileBlock {
        std::string name = "f";
        u16 flags = 0;
        u8 version = 20;
        char method = '0';
        u32 attributes = 0x20;
        std::string extra{};

        std::string bytes() const {
            return rar4Block(0x74, 0x8000 | flags,
                             le32(0) + le32(0) + '\2' + le32(0) + le32(0x28210000) +
                                 static_cast<char>(version) + method + le16(name.size()) + le32(attributes) +
                                 name + extra);
        }
    };

    static std::string mainBlock(u16 flags = 0, const std::string& comment = {}) {
        return rar4Block(0x73, flags, std::string(6, '\0')) + comment;
    }

    static Files archiveOf(const std::string& blocks, const std::string& main = mainBlock()) {
        return {{"a.rar", "Rar!\x1A\x07\0"s + main + blocks}};
    }

    /// Its checksum covers only the first `covered` bytes of its fields.
    static std::string partlyChecked(u8 type, u16 flags, const std::string& fields, size_t covered) {
        const std::string block = rar4Block(type, flags, fields);
        return le16(crc32(asBytes(block).subspan(2, 5 + covered))) + block.substr(2);
    }

    static std::string commentBlock(const std::string& text, std::optional<u32> crc = {}) {
        return partlyChecked(
            0x75, 0, le16(text.size()) + "\x14\x30" + le16(crc.value_or(crc32(asBytes(text)))) + text, 6);
    }

    static std::string oldSubBlock(u16 subtype, const std::string& fields = {},
                                   const std::string& data = {}) {
        return rar4Block(0x77, 0x8000, le32(data.size()) + le16(subtype) + '\0' + fields) + data;
    }

    static std::string commentOf(const Files& files) {
        Rig rig(files);
        return rig.open().comment() + codesOf(rig.open().info().problems);
    }

private slots:
    void theVersionChoosesCodecAndCipher() {
        for (const auto& [version, codec, cipher] : {std::tuple(u8{13}, Codec::Rar15, Cipher::Rar13),
                                                     {15, Codec::Rar15, Cipher::Rar15},
                                                     {20, Codec::Rar20, Cipher::Rar20},
                                                     {26, Codec::Rar20, Cipher::Rar20},
                                                     {36, Codec::Rar29, Cipher::Aes128}}) {
            Rig rig(archiveOf(FileBlock{.flags = 4, .version = version, .method = '3'}.bytes()));
            QCOMPARE(rig.open().entry(0).codec, codec);
            QCOMPARE(rig.open().entry(0).cipher, cipher);
        }
    }

    void onlyBeforeRar2AttributesMakeAFolder() {
        Rig rig(archiveOf(FileBlock{.version = 15, .attributes = 0x10}.bytes() +
                          FileBlock{.attributes = 0x10}.bytes()));
        QCOMPARE(rig.open().entry(0).type, EntryType::Directory);
        QCOMPARE(rig.open().entry(1).type, EntryType::File);
    }

    void unicodeNamesTakeEveryOperation() {
        const auto nameOf = [](const std::string& field) {
            return Rig(archiveOf(FileBlock{.name = field, .flags = 0x200}.bytes())).listing();
        };
        QCOMPARE(nameOf("???\0\x04\x18"s + 'a' + '\x42' + le16(0x4E2D)), "aт中");
        QCOMPARE(nameOf("??\0\x04\x20"s + "a!"), "a");
        QCOMPARE(nameOf("abc\0\0\xC0\x7F"s), "abc");
        QCOMPARE(nameOf("日本"), "日本");
    }

    void anOldVersionsNumberIsInItsName() {
        Rig rig(
            archiveOf(FileBlock{.name = "f;12", .flags = 0x800}.bytes() + FileBlock{.flags = 0x800}.bytes()));
        QCOMPARE(rig.open().entry(0).details().version, 12U);
        QCOMPARE(rig.open().entry(1).details().version, 0U);
    }

    void allFourTimesAreReadUnlessCut() {
        const std::string times =
            le16(0x8C98) + le32(0x28220000) + le32(0x28230000) + '\1' + le32(0x28240000);
        Rig rig(archiveOf(FileBlock{.flags = 0x1000, .extra = times}.bytes() +
                          FileBlock{.flags = 0x1000, .extra = le16(0x0B00) + le32(0x28220000)}.bytes()));
        QCOMPARE(rig.test(), "");
        const EntryDetails& details = rig.open().entry(0).details();
        QCOMPARE(details.created.value_or(Timestamp()).toIso(), "2000-01-02T00:00:01");
        QCOMPARE(details.accessed.value_or(Timestamp()).toIso(), "2000-01-03T00:00:00.006553600");
        QVERIFY(!rig.open().entry(1).details().created);
    }

    void theArchivesCommentStandsInOrAfterTheMainBlock() {
        const auto inMain = [](const std::string& comment) {
            return commentOf(archiveOf("", partlyChecked(0x73, 2, std::string(6, '\0') + comment, 6)));
        };
        QCOMPARE(inMain(commentBlock("hello\x1A rest")), "hello");
        QCOMPARE(inMain(commentBlock("hello", 1)), "damaged_comment");
        QCOMPARE(inMain(flipped(commentBlock("hello"), 8)), "damaged_comment");
        QCOMPARE(inMain(commentBlock("hello").substr(0, 15)), "damaged_comment");
        QCOMPARE(inMain(std::string(20, 'x')), "");
        QCOMPARE(commentOf(archiveOf(commentBlock("first") + commentBlock("second"))), "first");
    }

    void aFilesChecksumMayLeaveOutItsComment() {
        const std::string block = FileBlock{.flags = 8, .extra = commentBlock("note")}.bytes();
        Rig rig(archiveOf(partlyChecked(0x74, 0x8008, block.substr(7), 26)));
        QCOMPARE(rig.test(), "");
        QCOMPARE(rig.open().comment(0), "note");
    }

    void aCommentSubBlockAfterAFileIsThatFiles() {
        Rig rig({.container = Container::Rar4,
                 .members = {fileNamed("f"),
                             {.name = "CMT", .contents = "h\0i\0"s, .attributes = 1, .service = true},
                             {.name = "EA2", .service = true}}});
        QCOMPARE(rig.open().comment(0) + rig.open().comment(), "hi");
        QVERIFY(rig.open().entry(0).details().hasExtendedAttributes);
    }

    void commentsHaveALimitAllTogether() {
        Blueprint blueprint{.container = Container::Rar4};
        const Script script{literals("x"), match(250, 1), repeat(limits::commentSize / 250 - 2)};
        Member large = compressedRun(Codec::Rar29, {script})[0];
        large.name = "CMT";
        large.service = true;
        for (u64 count = 0; count <= limits::allCommentsSize / limits::commentSize; ++count)
            blueprint.members.insert(blueprint.members.end(), {fileNamed("f"), large});
        Rig rig(blueprint);
        QCOMPARE(codesOf(rig.open().info().problems), "comment_too_large");
        QCOMPARE(rig.open().info().problems[0].limit, limits::allCommentsSize);
    }

    void oldSubBlocksBelongToTheFileBefore() {
        const std::string stream =
            oldSubBlock(0x105, le32(9) + std::string(6, '\0') + le16(2) + ":s", "data");
        Rig rig(archiveOf(FileBlock().bytes() + stream + oldSubBlock(0x104) + FileBlock().bytes() +
                          oldSubBlock(0x100) + FileBlock().bytes() + oldSubBlock(0x103) +
                          FileBlock().bytes() + flipped(oldSubBlock(0x102, "TYPEMAKR"), 0)));
        QCOMPARE(rig.test(), "");
        const EntryDetails& first = rig.open().entry(0).details();
        QVERIFY(first.hasAcl && !first.hasExtendedAttributes);
        QCOMPARE(first.streams.at(0).name + std::to_string(first.streams.at(0).size), ":s9");
        for (const EntryId id : {1, 2, 3})
            QVERIFY(rig.open().entry(id).details().hasExtendedAttributes);
    }

    void anOldOwnerBlockMustHaveItsShape() {
        const auto resultOf = [](const std::string& names) {
            Rig rig(archiveOf(FileBlock().bytes() + oldSubBlock(0x101, le16(3) + le16(2), names)));
            return ownerText(rig.open().entry(0)) + rig.test();
        };
        QCOMPARE(resultOf("annit"), "ann:it");
        QCOMPARE(resultOf("annit!"), "damaged_header");
    }

    void anOldSignatureNeedsAChecksumOrABoundary() {
        const std::string fields(20, 's');
        const std::string unchecked = flipped(rar4Block(0x76, 0, fields), 0);
        for (const std::string& block :
             {rar4Block(0x79, 0, fields), partlyChecked(0x79, 0, fields, 8), unchecked}) {
            Rig rig(archiveOf(block + FileBlock().bytes()));
            QCOMPARE(rig.test(), "");
            QVERIFY(rig.open().info().flags.authenticity);
        }
        for (const std::string& junk : {"xx"s, std::string(20, '\1'), std::string(20, '\xFE')})
            QCOMPARE(Rig(archiveOf(unchecked + junk)).test(), "damaged_header");
    }

    void aBlockTooShortForItsFieldsIsDamaged() {
        QCOMPARE(Rig(archiveOf(rar4Block(0x74, 0x8000, le32(0)) + FileBlock().bytes())).test(),
                 "damaged_header");
    }
};

const bool blocksSuite = registerSuite<BlocksTest>();

} // namespace rarebit::testing

#include "blocks_test.moc"
