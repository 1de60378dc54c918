#include "core/archive/volumes/volume_names.h"
#include "core/extract/name_rules.h"
#include "core/text/utf8.h"
#include "tests/harness/harness.h"

namespace rarebit::testing {

/// What is read from a volume's name, and what is made of an entry's.
class NamesTest : public QObject {
    Q_OBJECT

private slots:
    void windowsDevicesAndEndingsAreAvoided() {
        const NameRules windows{.windowsNames = true};
        for (const std::string device : {"COM1", "lpt9.txt", "con", "PRN", "aux.c", "nul"})
            QCOMPARE(windows.fit(device), '_' + device);
        for (const char* harmless : {"com0", "comx", "com10", "null"})
            QCOMPARE(windows.fit(harmless), harmless);
        QCOMPARE(windows.fit("a\tb "), "a_b_");
    }

    void aNumberGoesBeforeARealExtension() {
        QCOMPARE(NameRules().fit("a.tar.gz", 2), "a (2).tar.gz");
        QCOMPARE(NameRules().fit(".profile", 2), ".profile (2)");
        QCOMPARE(NameRules().fit("Dr. Jekyll and Mr Hyde", 2), "Dr. Jekyll and Mr Hyde (2)");
    }

    void copyMarksAreOverlookedButYearsAreNot() {
        const std::optional<NameReading> plain = lenientReadingOf("a.part2.rar");
        QCOMPARE(plain.value_or(NameReading()).number, 1U);
        for (const char* name :
             {"a.part2 (1).rar", "a.part2(12).rar", "a.part2 - Copy.rar", "a.part2 copy.rar"})
            QVERIFY2(lenientReadingOf(name) == plain, name);
        for (const char* name : {"a (1999).part2.rar", "a ().part2.rar", "a (1x.part2.rar"})
            QVERIFY2(lenientReadingOf(name) != plain, name);
    }

    void theNextVolumeFollowsEachScheme() {
        const auto after = [](const std::string& name) {
            const MemoryStorage storage(Files{{name, ""}});
            return VolumeNames(storage, name, true).pathOf(1);
        };
        QCOMPARE(after("a.part1of3.rar"), "a.part2of3.rar");
        QCOMPARE(after("party 1of3.rar"), "party 2of3.rar");
        QCOMPARE(after("a.part01.sfx"), "a.part02.rar");
        QCOMPARE(after("A.RAR"), "A.R00");
        QCOMPARE(after("a.rar.000"), "a.rar.001");
    }

    void dotsAndDrivesAreDroppedFromPaths() {
        Blueprint blueprint{.members = {fileNamed("./a//b"), fileNamed("c/.."), fileNamed("d/."),
                                        fileNamed("1:x"), fileNamed("~:y")}};
        for (Member& member : blueprint.members)
            member.host = Host::Windows;
        Rig rig(blueprint);
        rig.extract();
        QCOMPARE(rig.extracted(), (Files{{"a", "/"},
                                         {"a/b", "x"},
                                         {"c", "/"},
                                         {"c/_", "x"},
                                         {"d", "/"},
                                         {"d/_", "x"},
                                         {"1:x", "x"},
                                         {"~:y", "x"}}));
    }

    void onlyWellFormedUnicodeCounts() {
        for (const char* bytes : {"\xC0\x80", "\xF4\x90\x80\x80", "\xED\xA0\x80"})
            QVERIFY(!isValidUtf8(bytes));
        QCOMPARE(utf16ToUtf8(std::u16string{0xD800, u'a', 0xDC00, 0xD800}), "\uFFFDa\uFFFD\uFFFD");
        QCOMPARE(foldCase("A\xFF"), "a\xFF");
        for (const char32_t mark : {0x61C, 0x200E, 0x200F, 0x2066})
            QVERIFY(isHiddenCharacter(mark));
    }

    void aSetAlwaysHasAName() {
        QCOMPARE(setNameOf("/x/photos.part03.rar"), "photos");
        QCOMPARE(setNameOf("...rar"), "archive");
    }
};

const bool namesSuite = registerSuite<NamesTest>();

} // namespace rarebit::testing

#include "names_test.moc"
