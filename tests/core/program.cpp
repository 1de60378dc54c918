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
    start(process, line, [limits] {
        for (const auto& [resource, value] : limits) {
            const rlimit limit{value, value};
            setrlimit(resource, &limit);
        }
    });
    process.write(input);
    process.closeWriteChannel();
    const bool exited = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

} // namespace rarebit::testing
