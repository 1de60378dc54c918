#include "core/search/search_entries.h"
#include "core/text/text_encoding.h"
#include "tests/harness/harness.h"

#include <QStringEncoder>

namespace rarebit::testing {

class SearchTest : public QObject {
    Q_OBJECT

    static std::string utf16(const QString& text, bool bigEndian = false) {
        QStringEncoder encoder(bigEndian ? QStringEncoder::Utf16BE : QStringEncoder::Utf16LE);
        return QByteArray(encoder(text)).toStdString();
    }

    static std::optional<TextHit> find(const TextQuery& query, std::string_view bytes, size_t piece = 1000) {
        TextFinder finder(query);
        for (; !bytes.empty(); bytes.remove_prefix(std::min(piece, bytes.size())))
            finder.write(asBytes(bytes.substr(0, piece)));
        return finder.finish();
    }

    /// "line encoding before[match]after", or nothing.
    static std::string found(const TextQuery& query, std::string_view bytes) {
        const std::optional<TextHit> hit = find(query, bytes);
        return hit ? std::to_string(hit->line) + ' ' + hit->encoding + ' ' + hit->before + '[' + hit->match +
                         ']' + hit->after
                   : "";
    }

    /// The paths with a hit, and then the problems.
    static std::string search(Rig& rig, const std::string& text, const InnerLimits& innerLimits = {}) {
        std::set<std::string> paths;
        const Report report = searchEntries(
            rig.select(), {text}, rig.job,
            [&](const EntryHit& hit) { paths.insert(pathOfHit(rig.open(), hit)); }, innerLimits);
        std::string all;
        for (const std::string& path : paths)
            all += path + ' ';
        return all + '|' + codesOf(report.problems);
    }

    static Member archiveOf(std::string name, std::vector<Member> members) {
        return fileNamed(std::move(name), assemble({.members = std::move(members)}));
    }

private slots:
    void itIsLiteralAndIgnoresCaseUnlessTold() {
        QCOMPARE(found({"a.*B"}, "axb\r\n\t  so A.*b it is\r\nend"), "2 UTF-8 so [A.*b] it is");
        QCOMPARE(found({"a.*B", true}, "A.*b"), "");
        QCOMPARE(found({"[@]"}, "{`}"), "");
        QCOMPARE(found({"ΟΔΟΣ я"}, "η οδος Я"), "1 UTF-8 η [οδος Я]");
        QCOMPARE(found({"\xFF\xFD"}, "a\xFF\xFD"), "1 UTF-8 a[\xFF\xFD]");
        QCOMPARE(found({"long"}, "lon"), "");
        QCOMPARE(found({"x"}, ""), "");
    }

    void itReadsUtf16OfEitherOrder() {
        QCOMPARE(found({"WORLD"}, utf16("one\nhello world\n")), "2 UTF-16LE hello [world]");
        QCOMPARE(found({"WORLD"}, utf16("one\nhello world\n", true)), "2 UTF-16BE hello [world]");
        QCOMPARE(found({"😀x"}, "\xFE\xFF" + utf16("a😀X", true)), "1 UTF-16BE a[😀X]");
        // The first character has a line feed for its low byte.
        QCOMPARE(found({"中"}, "\xFF\xFE" + utf16("上\n上中")), "2 UTF-16LE 上[中]");
    }

    void itReadsCodePages() {
        QCOMPARE(found({"привет"}, "\xCF\xF0\xE8\xE2\xE5\xF2, \xEC\xE8\xF0"), "1 CP1251 [Привет], мир");
        QCOMPARE(found({"ПРИВЕТ"}, "\x8F\xE0\xA8\xA2\xA5\xE2"), "1 CP866 [Привет]");
        QCOMPARE(found({"日本"}, "\x93\xFA\x96\x7B\x8C\xEA"), "1 CP932 [日本]語");
        const std::string german = "Gr\xFC\xDF\x65 aus K\xF6ln";
        QCOMPARE(found({"Ü"}, german), "1 CP1252 Gr[ü]ße aus Köln");
        QCOMPARE(found({"aus"}, german), "1 CP1252 Grüße [aus] Köln");
        QCOMPARE(found({.text = "ж", .encoding = "ISO-8859-5"}, "\0\xD6"s), "1 ISO-8859-5 [ж]");
    }

    void aFewBytesDoNotMatchByChance() {
        QCOMPARE(found({"中"}, "grep -N and N-"), "");
        QCOMPARE(found({"é"}, "高速道路"), "");
        QCOMPARE(found({"é"}, "\xEA\xF0\xE0\xF1\xED\xFB\xE9 \xED\xEE\xE2\xFB\xE9 \xE4\xEE\xEC"), "");
        QCOMPARE(found({"é"}, "\0\1\2\xE9\3"s), "");
    }

    void noBufferEndHidesAMatch() {
        for (const std::string& spelled : {"näDEL"s, utf16("nädel"), "N\xC4\x44\x45L"s}) {
            for (const size_t around : {0, 128, 16'384, 17'408, 32'768}) {
                for (size_t offset = around - std::min<size_t>(around, 12); offset < around + 14; ++offset) {
                    const std::string before(offset, '\n');
                    const std::string atEnd = before + spelled;
                    for (const std::string& bytes : {atEnd, atEnd + before}) {
                        const std::optional<TextHit> hit = find({"Nädel"}, bytes, 1 + offset % 7 * 3001);
                        QVERIFY(hit && hit->offset == offset && hit->line == offset + 1);
                    }
                    QVERIFY(!find({"Nädel"}, before + spelled.substr(0, spelled.size() - 1)));
                }
            }
        }
        const std::string huge = repeated("0123456789", 5000);
        QCOMPARE(find({huge + '!'}, huge + huge + '!').value_or(TextHit()).offset, huge.size());
    }

    void oneFileLeavesNothingForTheNext() {
        Rig rig({.members = {fileNamed("a", "needle nee"), fileNamed("b", "dle"), fileNamed("c", "nee"),
                             fileNamed("d", "")}});
        QCOMPARE(search(rig, "needle"), "a |");
    }

    void linksShareAHitAndWhatFailsIsNamed() {
        Blueprint blueprint{.members = compressedRun(
                                Codec::Rar50, {{literals("hay needle")}, {literals("hay")}, {match(6, 9)}})};
        blueprint.members.insert(blueprint.members.end(),
                                 {linkTo(EntryType::HardLink, "link", "0", 10),
                                  symlinkTo("symlink", "needle"),
                                  {.name = "bad", .contents = "needle", .crc = 1},
                                  {.name = "locked", .contents = "needle", .password = "p"}});
        Rig rig(blueprint);
        QCOMPARE(search(rig, "needle"), "0 2 bad link |bad:checksum_mismatch locked:password_needed");
    }

    void noiseFromAWrongPasswordIsNoHit() {
        const Blueprint blueprint{
            .container = Container::Rar4,
            .members = {{.name = "f", .contents = std::string(9000, '-') + "end", .password = "p"}}};
        Rig wrong(blueprint, {"q"});
        QCOMPARE(search(wrong, "x"), "|f:wrong_password_or_damage");
        Rig second(blueprint, {"q", "p", "r"});
        QCOMPARE(search(second, "x") + search(second, "END"), "|f |");
    }

    void everyCaseOfALetterFindsEveryOther() {
        for (const QString& letter :
             QString("σςΣ iIİı ßẞ sSſ kK\u212A åÅ\u212B ωΩ\u2126 \u00B5\u03BCΜ Ǆǅǆ Ꭰꭰ აᲐ 𐐀𐐨 ⱥȺ вВᲀ")
                 .split(' ')) {
            const std::u32string cases = letter.toStdU32String();
            const auto word = [](char32_t character) {
                return QString::fromStdU32String({U'a', character, U'b', character});
            };
            for (const char32_t wanted : cases) {
                for (const char32_t written : cases) {
                    const TextQuery query{word(wanted).toStdString()};
                    const std::string text = word(written).toStdString();
                    QCOMPARE(find(query, "- " + text).value_or(TextHit()).match, text);
                    QCOMPARE(find(query, utf16(word(written))).value_or(TextHit()).size,
                             utf16(word(written)).size());
                    QCOMPARE(find({query.text, true}, text).has_value(), wanted == written);
                }
            }
        }
        QCOMPARE(found({"kiss"}, "\u212Aıſſ or kiss"), "1 UTF-8 [\u212Aıſſ] or kiss");
        QCOMPARE(found({"kiss"}, "kiſ Kiſs"), "1 UTF-8 kiſ [Kiſs]");
        QCOMPARE(found({"ışık"}, "I\xDEIK").substr(0, 4), "1 CP");
    }

    void noBufferEndHidesALongerCase() {
        for (size_t offset = 16'370; offset < 16'390; ++offset)
            QCOMPARE(find({"asks"}, std::string(offset, '-') + "as\u212Aſ" + std::string(2000, '-'))
                         .value_or(TextHit())
                         .offset,
                     offset);
    }

    void otherTextIsNotReadAsUtf16() {
        for (const std::string& text :
             {"penc"s, "Buy a pencil."s, "import opencv\n"s, "an epcn"s, "un café, a pencil"s,
              "caf\xE9 and a pencil"s, "铅笔是 pencil 的意思"s, "\x1B[1mpencil\x1B[0m\a"s,
              "paper\0pencil\0rubber\0"s, "a\0pencil\0b\0c\0"s,
              "\x82\xB1\x82\xEA\x82\xCD pencil \x82\xC5\x82\xB7"s}) {
            QCOMPARE(found({"数据"}, text), "");
            QCOMPARE(found({"数据"}, QByteArray::fromStdString(text).repeated(50).toStdString()), "");
            QCOMPARE(found({"数"}, text), "");
        }
        QVERIFY(!found({"数据"}, utf16("本地数据恢复指南")).empty());
        QCOMPARE(found({"あい"}, "A0B0D0E0"), "");
        QCOMPARE(found({"सर"}, "7\t8\t0\t1\n"), "");
    }

    void ideographsAreFoundInUtf16WithOrWithoutAMark() {
        for (const bool big : {false, true}) {
            const std::string encoding = big ? utf16Big : utf16Little;
            for (const std::string& mark : {""s, big ? "\xFE\xFF"s : "\xFF\xFE"s}) {
                const std::string sentence = mark + utf16("这是我们的数据，请不要删除。", big);
                QCOMPARE(found({"数据"}, sentence), "1 " + encoding + " 这是我们的[数据]，请不要删除。");
                QCOMPARE(found({"据"}, sentence), "1 " + encoding + " 这是我们的数[据]，请不要删除。");
                for (const char* text : {"数据库", "数据\n", "name=数据;"})
                    QVERIFY(find({"数据"}, mark + utf16(text, big)));
            }
        }
        QCOMPARE(found({"数据"}, "\xFF\xFEpenc"), "1 UTF-16LE [数据]");
        QVERIFY(find({"数据"}, "\1\2\0\0penc\0\0\7"s));
    }

    void itLooksIntoRarArchivesOfAnyName() {
        const std::string packed =
            assemble({.members = compressedRun(Codec::Rar50, {{literals("hay")}, {literals("needle")}})});
        Rig rig({.members = {fileNamed("d/x.bin", packed),
                             fileNamed("setup.exe", "MZ" + std::string(70'000, '-') + packed),
                             fileNamed("tool.exe", "MZ Rar!\x1A\7\0 needle"s),
                             fileNamed("text.rar", "needle"), archiveOf("twice", {fileNamed("a", "needle")}),
                             archiveOf("twice", {fileNamed("b", "needle")}),
                             archiveOf("names", {fileNamed("needle")}),
                             archiveOf("large", {fileNamed("f", std::string(5 * MiB, '-') + "needle")})}});
        QCOMPARE(search(rig, "needle"),
                 "d/x.bin/1 large/f names setup.exe/1 text.rar tool.exe twice/a twice/b |");
    }

    void innerVolumesAreSearchedOnceAsASet() {
        for (const bool oldNames : {false, true}) {
            Blueprint outer;
            for (const auto& [name, bytes] : assembleFiles({.container = Container::Rar4,
                                                            .members = {fileNamed("f", "hay needle hay")},
                                                            .bytesPerVolume = 5,
                                                            .oldVolumeNames = oldNames}))
                outer.members.insert(outer.members.begin(), fileNamed("d/" + name, bytes));
            const std::string expected = oldNames ? "d/a.rar/f |" : "d/a.part1.rar/f |";
            Rig rig(outer);
            QCOMPARE(search(rig, "needle"), expected);
            QCOMPARE(search(rig, "needle", {.heldSize = 600}), expected);
            outer.members.erase(outer.members.begin() + 1);
            Rig incomplete(outer);
            QVERIFY(search(incomplete, "needle").ends_with("/f:missing_volume"));
        }
    }

    void innerArchivesTakeTheKnownPasswords() {
        const Member secret{.name = "f", .contents = "needle", .password = "p"};
        const Blueprint outer{
            .members = {archiveOf("a", {secret}),
                        fileNamed("b", assemble({.members = {secret}, .headerPassword = "p"}))}};
        Rig known(outer, {"p"});
        QCOMPARE(search(known, "needle"), "a/f b/f |");
        Rig unknown(outer);
        QCOMPARE(search(unknown, "needle"), "|a/f:password_needed b:password_needed");
        QVERIFY(unknown.passwordRequests.empty());
    }

    void innerArchivesBeyondALimitAreNamed() {
        const Member deep = archiveOf(
            "1", {archiveOf("2", {archiveOf("3", {fileNamed("f", "needle"), archiveOf("4", {})})})});
        Rig rig({.members = {deep}});
        QCOMPARE(search(rig, "needle"), "1/2/3/f |1/2/3/4:inner_archive_too_deep");
        QCOMPARE(search(rig, "pin", {.heldSize = deep.contents.size() - 1}), "|1:inner_archive_too_large");
        QCOMPARE(search(rig, "pin", {.heldSize = deep.contents.size()}), "|1/2:inner_archive_too_large");

        Rig stated({.members = {archiveOf("bomb", {{.name = "f", .size = 17 * GiB}}),
                                archiveOf("small", {fileNamed("f", "pin")})}});
        QCOMPARE(search(stated, "pin"), "small/f |bomb:inner_archive_too_large");
        Rig unstated({.members = {archiveOf(
                          "a", {{.name = "f", .contents = std::string(MiB, '-'), .sizeUnknown = true}})}});
        QCOMPARE(search(unstated, "pin"), "|");
        QCOMPARE(search(unstated, "pin", {.unpackedSize = 2 * MiB}), "|a/f:inner_archive_too_large");
    }

    void damagedAndOtherArchivesAreNamed() {
        Rig rig({.members = {
                     archiveOf("a", {{.name = "bad", .contents = "x", .crc = 1}, fileNamed("z", "PK\3\4")}),
                     fileNamed("gz", "\x1F\x8B\x08\0 needle"s),
                     fileNamed("text", std::string(256, ' ') + "mustard")}});
        QCOMPARE(search(rig, "needle"), "gz |a/bad:checksum_mismatch a/z:other_archive gz:other_archive");
        Rig rarer({.members = {fileNamed("arj", "\x60\xEA\x29\0\x1E\x0B\1\0\x10\0\2"s),
                               fileNamed("exe", "MZ" + std::string(900, '\0')),
                               fileNamed("iso", std::string(32 * KiB, '\0') + "\1CD001\1"),
                               fileNamed("sfx", "MZ" + std::string(900, '\0') + "PK\5\6" +
                                                    std::string(18, '\0') + "comment")}});
        QCOMPARE(search(rarer, "needle"), "|arj:other_archive iso:other_archive sfx:other_archive");
    }

    void encodingsAreDetectedInPiecesOfFiles() {
        QCOMPARE(detectTextEncoding(std::string_view("привет, мир").substr(1, 18)), "UTF-8");
        QCOMPARE(detectTextEncoding(utf16("привет, мир")), utf16Little);
        QCOMPARE(detectTextEncoding(utf16("hello, world", true)), utf16Big);
        QCOMPARE(detectTextEncoding("caf\xE9"), "CP1252");
        QCOMPARE(detectTextEncoding(std::string(64, '\1')) + detectTextEncoding(randomBytes(1, 999)), "");
    }
};

const bool searchSuite = registerSuite<SearchTest>();

} // namespace rarebit::testing

#include "search_test.moc"
