#include "tests/core/program.h"

#include <fcntl.h>
#include <pty.h>
#include <sys/stat.h>
#include <unistd.h>

namespace rarebit::testing {

class CliTest : public ProgramFixture {
    Q_OBJECT

public:
    CliTest() : ProgramFixture("rarebit-cli") {}

private:
    /// Types each answer once its prompt has appeared. The output is all that the terminal showed.
    Reply runOnTerminal(const QString& line,
                        const QList<std::pair<QByteArray, QByteArray>>& promptsAndAnswers) const {
        int terminal = -1;
        int program = -1;
        openpty(&terminal, &program, nullptr, nullptr, nullptr);
        QProcess process;
        start(process, line, [program] {
            for (const int stream : {0, 1, 2})
                dup2(program, stream);
        });
        close(program);
        Reply reply;
        qsizetype seen = 0;
        auto next = promptsAndAnswers.begin();
        std::array<char, 4096> buffer{};
        for (ssize_t count = 0; (count = read(terminal, buffer.data(), buffer.size())) > 0;) {
            reply.output.append(buffer.data(), count);
            if (next != promptsAndAnswers.end() && reply.output.indexOf(next->first, seen) >= 0 &&
                write(terminal, next->second.data(), next->second.size()) > 0) {
                seen = reply.output.size();
                ++next;
            }
        }
        close(terminal);
        process.waitForFinished();
        reply.status = process.exitCode();
        return reply;
    }

private slots:

    void whatIsBeingReadIsNeverReplaced() {
        const Files set = assembleFiles(
            {.members = {fileNamed("a.part2.rar", "1"), fileNamed("way", "2")}, .bytesPerVolume = 1});
        m_scratch->write(set);
        QVERIFY(QFile::link(".", m_scratch->qtPath("way")));
        QCOMPARE(run("extract way/a.part1.rar --overwrite always").status, 1);
        Files expected = set;
        expected.insert({{"way", "-> ."}, {"a.part2 (2).rar", "1"}, {"way (2)", "2"}});
        QCOMPARE(m_scratch->tree(), expected);
    }

    void catJudgesALinkAsTestDoes() {
        put({.members = {fileNamed("big", "long contents"), linkTo(EntryType::Copy, "copy", "big", 3)}});
        const Reply reply = run("cat a.rar copy");
        QCOMPARE(std::pair(reply.status, reply.output), std::pair(3, QByteArray()));
    }

    void listShowsLocalTimeAndJsonDoesNot() {
        put({.members = {fileNamed("f")}});
        put({.container = Container::Rar4, .members = {fileNamed("f")}}, "old");
        const QByteArray usual = qgetenv("TZ");
        const auto restore = qScopeGuard([&] { qputenv("TZ", usual); });
        qputenv("TZ", "JST-9");
        QVERIFY(run("list a.rar").output.contains("2020-09-13 21:26"));
        QVERIFY(run("list a.rar --json").output.contains("2020-09-13T12:26:40Z"));
        QVERIFY(run("list old.rar").output.contains("2020-09-13 12:26"));
    }

    void commandsDoTheirWork() {
        put({.members = {{.name = "CMT", .contents = "Hello", .service = true},
                         {.name = "d/one", .contents = "1"},
                         {.name = "two", .contents = "22"}}});
        QCOMPARE(run("--version").output, "rarebit-cli " RAREBIT_VERSION "\n");
        QVERIFY(run("extract --help").output.contains("--keep-broken"));
        QVERIFY(run("list a.rar")
                    .output.contains("-rw-r--r--            2            2  2020-09-13 12:26  two\n"));
        QCOMPARE(QJsonDocument::fromJson(run("list a.rar d --json").output)["entries"].toArray().size(), 1);
        QCOMPARE(QJsonDocument::fromJson(run("info a.rar --json").output)["size"], 3);
        QCOMPARE(QJsonDocument::fromJson(run("test a.rar --json").output)["verdict"], "intact");
        QCOMPARE(run("comment a.rar").output, "Hello");
        QCOMPARE(run("cat a.rar two d").output, "221");
        QCOMPARE(run("test a.rar -q").output, "");
        QCOMPARE(run("extract a.rar *e --flat -C out/deep").status, 0);
        QCOMPARE(m_scratch->tree("out"), (Files{{"deep", "/"}, {"deep/one", "1"}}));
    }

    void searchPrintsPathsInArchiveOrder() {
        put({.members = {fileNamed("z\n", "a\n Needle!"),
                         fileNamed("hay"),
                         fileNamed("d/a", "-needle"),
                         {.name = "locked", .contents = "needle", .password = "p"}}});
        const auto said = [this](const QString& line) {
            const Reply reply = run("search a.rar " + line);
            return reply.output + QByteArray::number(reply.status);
        };
        QCOMPARE(said("NEEDLE -p p"), "z\\x0a\nd/a\nlocked\n0");
        QCOMPARE(said("Needle --match-case -p p"), "z\\x0a\n0");
        QCOMPARE(said("-- -need d"), "d/a\n0");
        QCOMPARE(said("needle hay"), "10");
        QCOMPARE(said(""), "7");
        QVERIFY(run("search a.rar needle").errors.contains("locked: "));
        const Reply reply = run("search a.rar needle --json");
        const QJsonDocument json = QJsonDocument::fromJson(reply.output);
        QCOMPARE(
            json["matches"][0].toObject(),
            (QJsonObject{
                {"path", "z\n"}, {"offset", 3}, {"line", 2}, {"encoding", "UTF-8"}, {"text", "Needle!"}}));
        QVERIFY(json["not_searched"][0]["path"] == "locked" && reply.status == 11);
    }

    void exitStatusesNameTheCause() {
        put({.members = {{.name = "good", .contents = "x"},
                         {.name = "bad", .contents = "x", .crc = 1},
                         {.name = "locked", .contents = "x", .password = "p"},
                         {.name = "new", .contents = "x", .codec = Codec::Unknown, .stream = "?"},
                         longFile("long", 8 * MiB)}});
        m_scratch->write({{"good", "mine"},
                          {"page.rar", "<html>"},
                          {"half.part1.rar",
                           assemble({.members = {{.name = "f", .contents = "xy"}}, .bytesPerVolume = 1})}});
        for (const auto& [line, status] :
             QList<std::pair<QString, int>>{{"extract a.rar good", 1},
                                            {"test a.rar new", 2},
                                            {"test a.rar bad", 3},
                                            {"list none.rar", 6},
                                            {"list half.part1.rar", 6},
                                            {"frob a.rar", 7},
                                            {"list a.rar --encoding x-none", 7},
                                            {"test a.rar long --memory-limit 1M", 8},
                                            {"extract a.rar good -C good/below", 9},
                                            {"test a.rar nothing", 10},
                                            {"list page.rar", 10},
                                            {"test a.rar locked", 11},
                                            {"cat a.rar locked -p q", 11},
                                            {"test a.rar locked -p q -p p", 0}}) {
            const Reply reply = run(line);
            QVERIFY2(reply.status == status && reply.errors.isEmpty() == (status == 0),
                     qPrintable(line + ": " + QString::number(reply.status) + reply.errors));
        }
        QCOMPARE(run("cat a.rar locked --password-file -", QByteArray("\xFF\xFEq\0\r\0\n\0p\0\r\0\n\0", 14))
                     .output,
                 "x");
    }

    void catWritesNothingUnderAWrongGuess() {
        put({.container = Container::Rar4, .members = {{.name = "f", .contents = "plain", .password = "p"}}});
        QCOMPARE(run("cat a.rar f -p wrong -p p").output, "plain");
        QCOMPARE(run("cat a.rar f -p wrong").output, "");
    }

    void hostileTextCannotSteerATerminal() {
        const std::string hostile = "x\x1B]0;t\a\xE2\x80\xAE";
        put({.members = {{.name = "CMT", .contents = hostile, .service = true},
                         {.name = hostile, .contents = "x", .crc = 1}}});
        for (const char* line :
             {"list a.rar", "list a.rar --json", "info a.rar", "test a.rar -q", "comment a.rar"}) {
            const QByteArray shown = runOnTerminal(line, {}).output;
            QVERIFY2(shown.contains("]0;t") && !shown.contains('\x1B') && !shown.contains('\a') &&
                         !shown.contains("\xE2\x80\xAE"),
                     line);
        }
        QCOMPARE(run("comment a.rar").output.toStdString(), hostile);
    }

    void aTerminalIsAskedWithoutEcho() {
        put({.members = {{.name = "f", .contents = "new", .password = "sesame"}}});
        m_scratch->write({{"out/f", "old"}});
        const Reply reply =
            runOnTerminal("extract a.rar -C out",
                          {{"[q]uit? ", "r\n"}, {"Password for f", "guess\n"}, {"is wrong", "sesame\n"}});
        QCOMPARE(reply.status, 0);
        QVERIFY(!reply.output.contains("sesame"));
        QCOMPARE(m_scratch->read("out/f"), "new");
    }

    void patternsAndPasswordsAreTakenVerbatim() {
        for (const std::string word : {"[a]", "[a,b]", "[]", "++", "{}", "%%", "list", "a=b"}) {
            put({.members = {fileNamed("a", "wrong"),
                             {.name = word, .contents = "right", .password = word}}});
            for (const char* line :
                 {"cat a.rar %1 -p %1", "cat -p%1 a.rar %1", "cat a.rar --password= %1 --password=%1"})
                QCOMPARE(run(QString(line).arg(word.c_str())).output, "right");
        }
        put({.members = {{.name = "-f", .contents = "right", .password = "--json"}}}, "[b]");
        QCOMPARE(run("cat -p --json -- [b].rar -f").output, "right");
    }

    void catWaitsForANonBlockingPipe() {
        put({.members = {fileNamed("f", randomBytes(1, 8 * MiB))}});
        QProcess process;
        start(process, "cat a.rar f", [] { fcntl(STDOUT_FILENO, F_SETFL, O_NONBLOCK); });
        QVERIFY(process.waitForFinished());
        QCOMPARE(process.readAllStandardError(), "");
        QVERIFY(process.readAllStandardOutput().toStdString() == randomBytes(1, 8 * MiB));
    }

    void anArchiveMayComeThroughAPipe() {
        const Blueprint blueprint{
            .members = {fileNamed("large", randomBytes(1, 5 * MiB)), fileNamed("small")}};
        const QByteArray bytes = QByteArray::fromStdString(assemble(blueprint));
        QCOMPARE(run("cat /dev/stdin small", bytes).output, "x");
        QCOMPARE(run("extract - -C out", bytes).status, 0);
        QVERIFY(m_scratch->tree("out") == expectedTree(blueprint.members));
        QCOMPARE(run("test -", bytes.chopped(20)).status, 3);
        QCOMPARE(run("test - --password-file -").status, 7);

        const Reply ofASet = run("list -", QByteArray::fromStdString(assemble(
                                               {.members = {fileNamed("f", "xy")}, .bytesPerVolume = 1})));
        QCOMPARE(ofASet.status, 6);
        QCOMPARE(
            ofASet.errors,
            "rarebit-cli: The archive has other volumes, but a pipe carries only one. Open it as a file.\n");

        QCOMPARE(mkfifo(m_scratch->path("named").c_str(), 0600), 0);
        QProcess process;
        start(process, "cat named small");
        m_scratch->write({{"named", assemble(blueprint)}});
        QVERIFY(process.waitForFinished());
        QCOMPARE(process.readAllStandardOutput(), "x");
    }
};

const bool cliSuite = registerSuite<CliTest>();

} // namespace rarebit::testing

#include "cli_test.moc"
