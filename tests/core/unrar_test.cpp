#include "tests/core/program.h"

#include <sys/stat.h>

namespace rarebit::testing {

class UnrarTest : public ProgramFixture {
    Q_OBJECT

public:
    UnrarTest() : ProgramFixture("rarebit-unrar") {}

private:
    static Blueprint tree() {
        return {.members = {fileNamed("a.txt", "A"), fileNamed("sub/b.txt", "B"),
                            fileNamed("sub/deep/c", "C"), fileNamed("*.txt", "star"),
                            folder("sub/deep", 0700), folder("sub")}};
    }

    /// The lines without percentages and padding, joined by "|".
    static QString tidied(const QByteArray& text) {
        QStringList lines;
        for (const QString& line : QString(text).remove(QRegularExpression("\b+( *\\d+%)?")).split('\n'))
            lines << line.simplified();
        lines.removeAll({});
        return lines.join('|');
    }

    /// Both streams as a caller that merges them sees them, and then the status.
    QString said(const QString& line, const QByteArray& input = {}) const {
        QProcess process;
        process.setProcessChannelMode(QProcess::MergedChannels);
        start(process, "-idc " + line);
        process.write(input);
        process.closeWriteChannel();
        process.waitForFinished();
        return tidied(process.readAll() + '\n' + QByteArray::number(process.exitCode()));
    }

    unsigned modeOf(const std::string& name) const {
        struct stat status{};
        stat(m_scratch->path(name).c_str(), &status);
        return status.st_mode & 0777;
    }

private slots:
    void aVolumeThatIsStillToComeIsNotReplaced() {
        const Files set = assembleFiles(
            {.members = {fileNamed("a.part3.rar", "1"), fileNamed("f", "23")}, .bytesPerVolume = 1});
        m_scratch->write(set);
        run("x -o+ -vp a.part1.rar", "C\nC\n");
        QCOMPARE(m_scratch->read("a.part3.rar"), set.at("a.part3.rar"));
        QCOMPARE(m_scratch->read("a.part3 (2).rar") + m_scratch->read("f"), "123"s);
    }

    void itSaysWhoItIs() {
        const Reply help = run("");
        QVERIFY(
            help.output.startsWith("\nUNRAR 6.24 compatible: Rarebit, Copyright (c) The Rarebit authors\n"));
        QVERIFY(help.status == 0 && help.output.count("Copyright") == 1 &&
                help.output.contains(RAREBIT_VERSION));
        QCOMPARE(run("a a.rar").status + run("x").status, 14);
        QCOMPARE(said("-iver"), "6.24|0");
    }

    void aSwitchThatWouldChooseOrPlaceFilesIsRefused() {
        put(tree());
        for (const QString name : {"ta20200101", "sl9", "si", "cl", "ad1", "ol-", "ep2", "ver1", "idx"})
            QCOMPARE(said("x a.rar -" + name), "ERROR: Unknown option: " + name + "|7");
        QCOMPARE(m_scratch->tree().size(), 1U);
    }

    void masksChoose() {
        put(tree());
        m_scratch->write({{"list", "\xEF\xBB\xBF\"a.txt\"  \r\n\r\nsub/deep/\r\n"}, {"none", ""}});
        for (const auto& [masks, chosen] : std::map<QString, QString>{{"b.txt", ""},
                                                                      {"*.txt", "*.txt|"},
                                                                      {"?.txt -xa.txt", "sub/b.txt|*.txt|"},
                                                                      {"sub/d*", "sub/deep|"},
                                                                      {"*.", "sub/deep/c|sub/deep|sub|"},
                                                                      {"sub -x*/deep/", "sub/b.txt|sub|"},
                                                                      {"-n*/c", "sub/deep/c|"},
                                                                      {"@list", "a.txt|sub/deep/c|sub/deep|"},
                                                                      {"@none", ""}})
            QCOMPARE(said("lb a " + masks), chosen + '0');
    }

    void switchesPlace() {
        put(tree());
        QCOMPARE(run("x a.rar -apsub sub/deep/c 1/").status + run("x -ep1 a.rar sub/deep 2/").status +
                     run("e -ad -op3 a.rar sub").status,
                 0);
        QCOMPARE(m_scratch->tree("1"), (Files{{"deep", "/"}, {"deep/c", "C"}}));
        QCOMPARE(m_scratch->tree("2"), m_scratch->tree("1"));
        QCOMPARE(m_scratch->tree("3"), (Files{{"a", "/"}, {"a/b.txt", "B"}, {"a/c", "C"}}));
    }

    void containmentHoldsWhateverTheSwitches() {
        m_scratch->write({{"...rar", assemble({.members = {fileNamed("../up"), fileNamed("/abs"),
                                                           symlinkTo("l", "/etc")}})}});
        QCOMPARE(run("x -ola -ep3 -ad ...rar o/").status, 1);
        QCOMPARE(m_scratch->tree("o"), (Files{{"...rar", "/"}, {"...rar/abs", "x"}, {"...rar/up", "x"}}));
    }

    void eachPromptComesAtItsTurn() {
        put({.members = compressedRun(Codec::Rar50,
                                      {{literals("zero")}, {match(4, 4)}, {match(4, 4)}, {match(4, 4)}})});
        m_scratch->write({{"1", "old"}, {"2", "old"}, {"3", "old"}});
        const QString question = "Would you like to replace the existing file ";
        QCOMPARE(said("x a.rar", "?\nn\nR\nnew\nq\n")
                     .remove(QRegularExpression(R"(\d bytes[^|]*\||with a new one\||\[Y\][^|]*\|)")),
                 "Extracting from a.rar|Extracting 0 OK|" + question + "1|" + question + "1|" + question +
                     "2|Enter new name:|Extracting new OK|" + question + "3|Program aborted|255");
        QCOMPARE(m_scratch->read("1") + m_scratch->read("2") + m_scratch->read("new"), "oldoldzero");
        QVERIFY(said("x a.rar").endsWith("Read error in the file stdin|Program aborted|12"));
        QCOMPARE(said("x -or a.rar 1"), "Extracting from a.rar|Extracting 1(1) OK|All OK|0");
    }

    void onlyNewerFilesAreTaken() {
        Blueprint blueprint{.members = {fileNamed("new"), fileNamed("old"), fileNamed("d/absent")}};
        blueprint.members[0].time = 4'000'000'000;
        put(blueprint);
        m_scratch->write({{"o/new", "mine"}, {"o/old", "mine"}});
        QCOMPARE(said("x -f -y a.rar o"), "Extracting from a.rar|Extracting o/new OK|All OK|0");
        QCOMPARE(said("x -u -y a.rar o"), "Extracting from a.rar|Extracting o/d/absent OK|All OK|0");
        QCOMPARE(said("x -u -y a.rar old o"), "Extracting from a.rar|No files to extract|10");
    }

    void passwordsAreAskedForAndJudged() {
        const std::vector<Member> members{{.name = "f", .contents = "1", .password = "p"},
                                          {.name = "g", .contents = "2", .password = "q"}};
        put({.members = members});
        put({.container = Container::Rar4, .members = members}, "old");
        const QString question = "Enter password (will not be echoed) for ";
        QCOMPARE(said("t a.rar", "x\np\nN\nq\n"),
                 "Testing archive a.rar|" + question + "f:|The specified password is incorrect.|" + question +
                     "f:|Testing f OK|g - use current password? [Y]es, [N]o, [A]ll|" + question +
                     "g:|Testing g OK|All OK|0");
        QCOMPARE(said("t -pp a.rar"),
                 "Testing archive a.rar|Testing f OK|Incorrect password for g|Total errors: 1|11");
        QVERIFY(said("t -px old.rar")
                    .endsWith("encrypted file g. Corrupt file or wrong password.|Total errors: 2|11"));
        QCOMPARE(said("p -inul a.rar", "p\n"), "11");
    }

    void damageNeverReplacesAFile() {
        put({.members = {{.name = "f", .contents = "broken", .crc = 1}}});
        m_scratch->write({{"f", "mine"}});
        QVERIFY(said("x -o+ -kb a.rar")
                    .startsWith(
                        "Extracting from a.rar|Extracting f|f - checksum error|rarebit: CRC failed in f|"));
        QCOMPARE(m_scratch->read("f") + m_scratch->read("f (2)"), "minebroken");
    }

    void aFailedWriteIsSaidInKnownWords() {
        put({.members = {fileNamed("f", std::string(9000, 'x'))}});
        const Reply reply = run("x a.rar", {}, {{RLIMIT_FSIZE, 100}});
        QCOMPARE(tidied(reply.errors) + QString::number(reply.status),
                 "Write error in the file f|File too large5");
        QProcess full;
        full.setStandardOutputFile("/dev/full");
        start(full, "p a.rar");
        QVERIFY(full.waitForFinished() && full.exitCode() == 5);
    }

    void namesAndCommentsForgeNoLines() {
        put({.members = {{.name = "CMT", .contents = "hi\n   Name: fake\n-----------", .service = true},
                         fileNamed("x\nAll OK", "bytes")}});
        QVERIFY(said("lt a.rar")
                    .startsWith("Archive comment:|hi|> Name: fake|> -----------|Archive: a.rar|"
                                "Details: RAR 5|Name: x\\x0aAll OK|Type: File|Size: 5|"));
        QCOMPARE(run("vt a.rar").output.right(10), "-md=128k\n\n");
        QCOMPARE(run("p a.rar \"x\\x0aAll OK\"").output, "bytes");
        QVERIFY(!said("t a.rar").contains("fake"));
    }

    void filesAreWrittenWhileVolumesArrive() {
        const Blueprint blueprint{.members = {fileNamed("d/first"), symlinkTo("d/link", "long"),
                                              fileNamed("d/long", randomBytes(1, 1500)), folder("d", 0750)},
                                  .bytesPerVolume = 1000};
        const Files volumes = assembleFiles(blueprint);
        m_scratch->write({*volumes.begin()});
        QProcess process;
        process.setProcessChannelMode(QProcess::MergedChannels);
        start(process, "x -idc -vp a.part1.rar o/");
        QByteArray text;
        for (const int prompts : {1, 2}) {
            QTRY_COMPARE(text.append(process.readAll()).count("[Q]uit "), prompts);
            QCOMPARE(m_scratch->tree("o"), (Files{{"d", "/"}, {"d/first", "x"}}));
            if (prompts == 2)
                m_scratch->write(volumes);
            process.write("\n");
        }
        QVERIFY(process.waitForFinished());
        const QString question = "Insert disk with a.part2.rar [C]ontinue, [Q]uit|";
        QCOMPARE(tidied(text + process.readAll()),
                 "Extracting from a.part1.rar|Extracting o/d/first OK|Extracting o/d/long|" + question +
                     question + "Extracting from a.part2.rar|... d/long OK|Extracting o/d/link OK|All OK");
        QVERIFY(m_scratch->read("o/d/link") == blueprint.members[2].contents && modeOf("o/d") == 0750);
    }

    void aPausedSetsUsedVolumesMayBeDeleted() {
        const std::string contents = randomBytes(1, 4000);
        put({.members = {fileNamed("f", contents)}, .bytesPerVolume = 1000});
        QProcess process;
        process.setProcessChannelMode(QProcess::MergedChannels);
        start(process, "x -vp a.part1.rar");
        QByteArray text;
        for (const int used : {1, 2, 3}) {
            QTRY_COMPARE(text.append(process.readAll()).count("[Q]uit "), used);
            QVERIFY(used == 1 ||
                    QFile::remove(m_scratch->qtPath("a.part" + std::to_string(used - 1) + ".rar")));
            for (const QFileInfo& open :
                 QDir(QString("/proc/%1/fd").arg(process.processId())).entryInfoList())
                QVERIFY(!open.symLinkTarget().endsWith(".rar (deleted)"));
            process.write("\n");
        }
        QVERIFY(process.waitForFinished());
        QCOMPARE(process.exitCode(), 0);
        QCOMPARE(m_scratch->read("f"), contents);
    }

    void aMissingVolumeEndsTheSetUnlessAllThatWasNamedIsThere() {
        Files volumes = assembleFiles(
            {.members = {fileNamed("first"), fileNamed("long", randomBytes(1, 2500)), fileNamed("last")},
             .bytesPerVolume = 1000});
        volumes.erase("a.part2.rar");
        m_scratch->write(volumes);
        QCOMPARE(said("t *.rar"),
                 "Testing archive a.part1.rar|Testing first OK|Testing long|Cannot find volume a.part2.rar|"
                 "long - checksum error|rarebit: CRC failed in long|Total errors: 2|6");
        QCOMPARE(said("t a.part1.rar first"), "Testing archive a.part1.rar|Testing first OK|All OK|0");
        QVERIFY(said("t a.part1.rar last").endsWith("Cannot find volume a.part2.rar|No files to extract|6"));
    }
};

const bool unrarSuite = registerSuite<UnrarTest>();

} // namespace rarebit::testing

#include "unrar_test.moc"
