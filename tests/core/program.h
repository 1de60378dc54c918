#pragma once

#include "tests/harness/harness.h"

#include <sys/resource.h>

namespace rarebit::testing {

/// The base of suites that run one of the real programs, in a scratch folder.
class ProgramFixture : public QObject {
    Q_OBJECT

protected slots:
    void init() { m_scratch = std::make_unique<Scratch>(); }

protected:
    struct Reply {
        int status = -1;
        QByteArray output;
        QByteArray errors;
    };
    using Limits = std::map<int, rlim_t>;

    explicit ProgramFixture(QString program) : m_program(std::move(program)) {}

    void put(const Blueprint& blueprint, const std::string& stem = "a") const {
        m_scratch->write(assembleFiles(blueprint, stem));
    }
    void start(QProcess& process, const QString& line, const std::function<void()>& prepare = {}) const;
    Reply run(const QString& line, const QByteArray& input = {}, const Limits& limits = {}) const;

    std::unique_ptr<Scratch> m_scratch;

private:
    QString m_program;
};

} // namespace rarebit::testing
