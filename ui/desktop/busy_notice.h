#pragma once

#include <QDBusUnixFileDescriptor>
#include <QObject>

#include <memory>

namespace rarebit::ui {

/// While it lives, the launcher shows progress and the machine does not go to sleep.
class BusyNotice final : public QObject {
public:
    explicit BusyNotice(const QString& reason);
    ~BusyNotice() override;

    void setProgress(double share);

private:
    void checkRefusal(const QString& reason);
    void inhibitThroughLogind(const QString& reason);

    int m_percent = -1;
    QStringList m_refusedRequests;
    /// Shared with the reply's handler: the answer may come after the job has ended.
    struct Inhibition;
    std::shared_ptr<Inhibition> m_inhibition;
};

} // namespace rarebit::ui
