#pragma once

#include "core/base/job_control.h"

#include <QCoreApplication>
#include <QPointer>
#include <QThreadPool>

#include <functional>
#include <memory>

namespace rarebit::ui {

/// Every worker runs here. Nothing waits for it until the last window has closed.
QThreadPool& workerPool();

/// Lets a worker call into the window's thread, for as long as an object lives there.
class Mailbox {
public:
    explicit Mailbox(QObject* receiver) : m_receiver(std::make_shared<QPointer<QObject>>(receiver)) {}
    void post(std::function<void()> call) const;

private:
    std::shared_ptr<QPointer<QObject>> m_receiver;
};

/// What a worker made, or the error that stopped it.
template <typename T> struct Outcome {
    T value{};
    std::optional<Error> error;
};

/// Runs `work` on a worker, and then, if `receiver` still lives, `done` with its Outcome on the window's
/// thread.
template <typename Work, typename Done> void runInBackground(QObject* receiver, Work work, Done done) {
    // Shared, so that the worker's copy of `done` is never the last: it may hold objects of the window's
    // thread.
    auto completion = std::make_shared<Done>(std::move(done));
    workerPool().start([mailbox = Mailbox(receiver), work = std::move(work), completion]() mutable {
        auto outcome = std::make_shared<Outcome<decltype(work())>>();
        try {
            outcome->value = work();
        } catch (...) {
            outcome->error = currentError();
        }
        mailbox.post([outcome, completion = std::move(completion)] { (*completion)(std::move(*outcome)); });
    });
}

/// Work of which only the latest request matters: starting again, or destroying it, cancels the last.
class LatestRequest {
public:
    LatestRequest() = default;
    LatestRequest(const LatestRequest&) = delete;
    LatestRequest& operator=(const LatestRequest&) = delete;
    ~LatestRequest() { cancel(); }

    template <typename Work, typename Done> void start(QObject* receiver, Work work, Done done) {
        cancel();
        m_control = std::make_shared<JobControl>();
        runInBackground(
            receiver, [control = m_control, work = std::move(work)] { return work(*control); },
            [control = m_control, done = std::move(done)](auto&& outcome) {
                if (!control->isCancelled()) {
                    control->cancel(); // Marks it as over.
                    done(std::forward<decltype(outcome)>(outcome));
                }
            });
    }

    void cancel() {
        if (m_control)
            m_control->cancel();
    }

    bool isRunning() const { return m_control && !m_control->isCancelled(); }

private:
    std::shared_ptr<JobControl> m_control;
};

} // namespace rarebit::ui
