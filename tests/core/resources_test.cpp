#include "tests/core/program.h"

#include <csignal>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

namespace rarebit::testing {

/// The command line where libraries, descriptors, room, memory or time run out.
class ResourcesTest : public ProgramFixture {
    Q_OBJECT

public:
    ResourcesTest() : ProgramFixture("rarebit-cli") {}

private slots:
    void onlyArchivesThatNeedALibraryMissIt() {
        put({.members = {fileNamed("f")}});
        put({.members = {{.name = "f", .password = "p"}}}, "locked");
        put({.container = Container::Rar4, .members = {fileNamed("\xE0\xA5\xE7\xEC")}}, "old");
        // The loader stops at the first file of the name, and these are no libraries.
        Files decoys{{"libcrypto.so.3", ""}, {"libcrypto.so.4", ""}};
        for (int version = 60; version < 100; ++version)
            decoys["libicuuc.so." + std::to_string(version)] = "";
        m_scratch->write(decoys);
        const QByteArray usual = qgetenv("LD_LIBRARY_PATH");
        const auto restore = qScopeGuard([&] { qputenv("LD_LIBRARY_PATH", usual); });
        qputenv("LD_LIBRARY_PATH", ".:" + usual);
        QCOMPARE(run("extract a.rar -C out").status, 0);
        QVERIFY(run("test locked.rar -p p").errors.contains("needs the library libcrypto.so."));
        QVERIFY(run("list old.rar").errors.contains("needs the library libicuuc.so."));
    }

    void twoThousandVolumesNeedFewOpenFiles() {
        const Blueprint blueprint{.members = {{.name = "f", .contents = randomBytes(1, 10'000)},
                                              {.name = "g", .contents = randomBytes(2, 10'000)}},
                                  .bytesPerVolume = 10};
        put(blueprint);
        QCOMPARE(run("extract a.part1234.rar -C out --threads 64", {}, {{RLIMIT_NOFILE, 256}}).status, 0);
        QCOMPARE(m_scratch->tree("out"), expectedTree(blueprint.members));
    }

    void aWriteErrorIsNotDamageAndLeavesNoPartialFile() {
        put({.members = {longFile("long", 8 * MiB), {.name = "short", .contents = "x"}}});
        m_scratch->write({{"out/long", "old"}});
        const Reply reply = run("extract a.rar -C out --overwrite always", {}, {{RLIMIT_FSIZE, MiB}});
        QCOMPARE(reply.status, 5);
        QVERIFY(reply.errors.contains("Cannot write out/long"));
        QCOMPARE(m_scratch->tree("out"), (Files{{"long", "old"}, {"short", "x"}}));
    }

    void aWriteErrorSparesTheSolidFilesBehindIt() {
        for (const Codec codec : {Codec::Rar29, Codec::Rar50}) {
            init();
            const auto members = compressedRun(
                codec,
                {randomScript(codec, 1, 2 * MiB), {match(100, 5000), match(9, 1)}, {match(50, 200'000)}});
            put({.container = codec == Codec::Rar29 ? Container::Rar4 : Container::Rar5, .members = members});
            const Reply reply = run("extract a.rar -C out", {}, {{RLIMIT_FSIZE, 100 * KiB}});
            QCOMPARE(reply.status, 5);
            QCOMPARE(reply.errors, "rarebit-cli: 0: Cannot write out/0: File too large.\n");
            QCOMPARE(m_scratch->tree("out"), expectedTree({members[1], members[2]}));
        }
    }

    void aFullDiskEndsTheJob() {
        put({.members = {{.name = "first", .contents = "x"},
                         longFile("long", 8 * MiB),
                         longFile("longer", 9 * MiB)}});
        m_scratch->write({{"out", "/"}});
        QProcess shell;
        shell.setWorkingDirectory(m_scratch->qtPath());
        shell.start(
            "unshare",
            {"--map-root-user", "--mount", "sh", "-c",
             R"(mount -t tmpfs -o size=1m none out && echo mounted && "$0" extract a.rar -C out --threads 1; echo $?; ls -A out)",
             QCoreApplication::applicationDirPath() + "/rarebit-cli"});
        shell.waitForFinished();
        const QByteArray output = shell.readAllStandardOutput();
        if (!output.startsWith("mounted"))
            QSKIP("A small file system cannot be mounted here.");
        QCOMPARE(output, "mounted\n5\nfirst\n");
        QCOMPARE(shell.readAllStandardError(),
                 "rarebit-cli: Cannot write out/long: No space left on device.\n");
    }

    void aSignalLeavesNoPartialFile() {
        put({.members = {{.name = "first", .contents = "x"}, longFile("long", 3 * GiB)}});
        for (const int number : {SIGINT, SIGKILL}) {
            const std::string folder = std::to_string(number);
            QProcess process;
            start(process, "extract a.rar --threads 1 -C " + QString::number(number));
            QTRY_VERIFY(QFile::exists(m_scratch->qtPath(folder + "/first")));
            kill(static_cast<pid_t>(process.processId()), number);
            QVERIFY(process.waitForFinished());
            QCOMPARE(process.exitCode(), number == SIGINT ? 255 : SIGKILL);
            QVERIFY(!QFile::exists(m_scratch->qtPath(folder + "/long")));
        }
        QCOMPARE(m_scratch->tree(std::to_string(SIGINT)), (Files{{"first", "x"}}));
    }

    void limitsRefuseQuicklyAndInLittleMemory() {
        Member vast = compressedRun(Codec::Rar70, {{literals("x")}})[0];
        vast.dictionaryLog2 = 40;
        vast.size = u64{1} << 50;
        Member greedy = vast;
        greedy.dictionaryLog2 = 30;
        Member comment = longFile("CMT", GiB);
        comment.service = true;
        put({.members = {vast}}, "dictionary");
        put({.members = {greedy}}, "greedy");
        put({.members = {{.name = "f", .contents = "x", .password = "p", .roundsLog2 = 40}}}, "rounds");
        put({.members = {comment}}, "comment");
        put({.members = {{.name = std::string(20'000, 'n')}}}, "long");
        put({.members = {{.name = QByteArray("d/").repeated(600).toStdString() + 'f'}}}, "deep");
        put({.members = {{.name = "f", .extra = extraRecord(99, std::string(3 * MiB, ' '))}}}, "header");
        put({.members =
                 compressedRun(Codec::Rar50, {{filter(FilterKind::Arm, 0, 0xFFFFFFFF), literals("x")}})},
            "filter");
        QList<std::pair<QString, QByteArray>> cases{{"dictionary", "beyond the limit of 64.0 GiB"},
                                                    {"rounds", "the limit is 2^24"},
                                                    {"comment", "limited to 1.0 MiB"},
                                                    {"long", "limit of 16384 bytes"},
                                                    {"deep", "limit of 512 folders"},
                                                    {"header", "damaged header"},
                                                    {"filter", "too large"}};
        Limits limits{{RLIMIT_CPU, 10}};
#ifndef RAREBIT_SANITIZED // Sanitizers reserve terabytes of address space.
        limits[RLIMIT_AS] = 400 * MiB;
        cases.emplace_back("greedy", "not enough memory");
#endif
        for (const auto& [name, message] : cases) {
            const Reply reply =
                run("extract -C out -p p --threads 2 --memory-limit 2G " + name + ".rar", {}, limits);
            QVERIFY2(reply.status > 0 && reply.errors.contains(message),
                     qPrintable(name + ": " + reply.errors.right(200)));
        }
        QCOMPARE(m_scratch->tree("out"), Files());
    }

    void aMemoryLimitMayHaveAFractionButNoSign() {
        put({.members = {longFile("long", 8 * MiB)}});
        for (const char* size : {"1.5M", "1536k", "1572864", "1.5MiB", "\"1.5 mb\""})
            QVERIFY2(
                run(QString("test a.rar --memory-limit ") + size).errors.contains("the limit is 1.5 MiB"),
                size);
        for (const char* size : {"-1", "-0.5G", "G", "1.5X", "1,5G", "nan", "inf", "16E", "1e3"})
            QVERIFY2(run(QString("test a.rar --memory-limit ") + size).status == 7, size);
    }

    void catGoesOnWithoutRoomToPutFilesAside() {
        const Script longOne{literals("a"), match(4000, 1), repeat(1500)};
        const auto members = compressedRun(Codec::Rar50, {longOne, {literals("b")}, {literals("c")}});
        put({.members = members});
        const Reply reply = run("cat a.rar 2 1 0", {}, {{RLIMIT_FSIZE, KiB}});
        QVERIFY(reply.status == 0 && reply.output.toStdString() == "cb" + members[0].contents);
    }
};

const bool resourcesSuite = registerSuite<ResourcesTest>();

} // namespace rarebit::testing

#include "resources_test.moc"
