#include "tests/core/program.h"

namespace rarebit::testing {

void ProgramFixture::start(QProcess& process, const QString& line,
                           const std::function<void()>& prepare) const {
    process.setWorkingDirectory(m_scratch->qtPath());
    process.setChildProcessModifier(prepare);
    process.start(QCoreApplication::applicationDirPath() + '/' + m_program, QProcess::splitCommand(line));
}

ProgramFixture::Reply ProgramFixture::run(const QString& line, const QByteArray& input,
                                          const Limits& limits) const {
    QProcess process;
    if (limits.contains(RLIMIT_FSIZE)) {
        // In a coverage build, the profile would be the first file to break the limit.
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LLVM_PROFILE_FILE", "/dev/null");
        process.setProcessEnvironment(environment);
    }
    start(process, line, [limits] {
        for (const auto& [resource, value] : limits) {
            const rlimit limit{value, value};
            setrlimit(resource, &limit);
        }
    });
    process.write(input);
    process.closeWriteChannel();
    const bool exited = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    QByteArray errors = process.readAllStandardError();
    if (const qsizetype complaint = errors.indexOf("LLVM Profile Error"); complaint >= 0)
        errors.truncate(complaint); // Confined, it cannot even write that profile to /dev/null.
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(), errors};
}

} // namespace rarebit::testing
