#pragma once

#include "core/base/descriptor.h"
#include "core/base/job_control.h"

#include <QElapsedTimer>
#include <QString>

namespace rarebit::ui {

/// One rarebit-image-helper. Not a QProcess, which belongs to one thread: workers take turns with this.
class HelperProcess {
public:
    explicit HelperProcess(QByteArray format);
    HelperProcess(const HelperProcess&) = delete;
    HelperProcess& operator=(const HelperProcess&) = delete;
    /// Kills it.
    ~HelperProcess();

    const QByteArray& format() const { return m_format; }

    /// Starts the clock that send() and receive() go by.
    void beginExchange() { m_exchange.start(); }
    /// Both are false if it has died or takes too long, or if the job is cancelled and it is not nearly done.
    bool send(Bytes bytes, const JobControl& control);
    bool receive(MutableBytes bytes, const JobControl& control);
    /// Whether enough of its processor time is left for another.
    bool endExchange();

private:
    bool await(short events, const JobControl& control) const;

    QByteArray m_format;
    Descriptor m_socket;
    pid_t m_process = 0;
    QElapsedTimer m_exchange;
    qint64 m_busyMilliseconds = 0;
};

/// Where the helper is. Tests put another in its place.
QString& imageHelperPath();

} // namespace rarebit::ui
