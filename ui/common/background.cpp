#include "ui/common/background.h"

namespace rarebit::ui {

QThreadPool& workerPool() {
    static QThreadPool* const pool = [] {
        auto* created = new QThreadPool;
        // Workers sleep while a question is open, so a short job must never queue behind them.
        created->setMaxThreadCount(256);
        return created;
    }();
    return *pool;
}

void Mailbox::post(std::function<void()> call) const {
    // By way of the application, because only its thread may look whether the receiver is still there.
    QMetaObject::invokeMethod(
        qApp,
        [receiver = m_receiver, call = std::move(call)] {
            if (*receiver)
                call();
        },
        Qt::QueuedConnection);
}

} // namespace rarebit::ui
