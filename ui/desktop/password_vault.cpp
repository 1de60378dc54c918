#include "ui/desktop/password_vault.h"

#include "ui/common/settings.h"
#include "ui/desktop/session_bus.h"

#include <QCoreApplication>
#include <QEventLoopLocker>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QPointer>

#include <deque>
#include <qt6keychain/keychain.h>

namespace rarebit::ui::vault {
namespace {

using Change = std::function<void(std::vector<Remembered>&)>;

struct Request {
    Change change;
    QPointer<QObject> receiver;
    Handler done;
    /// A program without a window must not end before the password is stored.
    std::shared_ptr<QEventLoopLocker> alive;
};

std::deque<Request>& requests() {
    static std::deque<Request> waiting = [] {
        // One that the keyring never answers must not outlive the application that it holds.
        qAddPostRoutine([] { requests().clear(); });
        return std::deque<Request>();
    }();
    return waiting;
}

std::vector<Remembered> parse(const QString& json) {
    std::vector<Remembered> passwords;
    for (const auto& item : QJsonDocument::fromJson(json.toUtf8()).array())
        passwords.push_back({item.toObject().value("archive").toString(),
                             makeSecret(item.toObject().value("password").toString().toStdString())});
    return passwords;
}

QString toJson(const std::vector<Remembered>& passwords) {
    QJsonArray items;
    for (const auto& [label, password] : passwords)
        items << QJsonObject{{"archive", label},
                             {"password", QString::fromUtf8(QByteArrayView(asText(password)))}};
    return QJsonDocument(items).toJson(QJsonDocument::Compact);
}

template <typename KeychainJob, typename Done> KeychainJob* makeJob(const Done& done) {
    auto* job = new KeychainJob(applicationId);
    job->setKey("Archive passwords");
    QObject::connect(job, &QKeychain::Job::finished, job, [job, done] {
        const bool failed = job->error() != QKeychain::NoError && job->error() != QKeychain::EntryNotFound;
        done(*job, failed ? std::optional(job->errorString()) : std::nullopt);
    });
    return job;
}

void serveNext();

void answer(const Contents& contents) {
    if (!contents.failure && settings::remembersPasswords.get() == contents.passwords.empty())
        settings::remembersPasswords.set(!contents.passwords.empty());
    const Request request = std::move(requests().front());
    requests().pop_front();
    if (!requests().empty())
        serveNext();
    if (request.receiver)
        request.done(contents);
}

void store(const std::vector<Remembered>& before, const std::vector<Remembered>& after) {
    const auto done = [=](QKeychain::Job&, const std::optional<QString>& failure) {
        answer({failure ? before : after, failure});
    };
    if (after.empty()) {
        makeJob<QKeychain::DeletePasswordJob>(done)->start();
        return;
    }
    auto* job = makeJob<QKeychain::WritePasswordJob>(done);
    job->setTextData(toJson(after));
    job->start();
}

/// Always reads first: another process may have changed the entry, and what cannot be read is not replaced.
void serveNext() {
    makeJob<QKeychain::ReadPasswordJob>([](QKeychain::ReadPasswordJob& job,
                                           const std::optional<QString>& failure) {
        const std::vector<Remembered> before = parse(job.textData());
        std::vector<Remembered> after = before;
        if (!failure && requests().front().change)
            requests().front().change(after);
        if (after == before)
            answer({before, failure});
        else
            store(before, after);
    })->start();
}

void request(const Change& change, QObject* receiver, const Handler& done) {
    if (!sessionBus()) {
        done({.passwords = {}, .failure = QString()});
        return;
    }
    requests().push_back({change, receiver, done, change ? std::make_shared<QEventLoopLocker>() : nullptr});
    if (requests().size() == 1)
        serveNext();
}

void eraseFrom(std::vector<Remembered>& passwords, const Secret& password) {
    std::erase_if(passwords, [&](const Remembered& entry) { return entry.password == password; });
}

} // namespace

void ifAvailable(QObject* receiver, const std::function<void()>& callback) {
    const auto called = std::make_shared<bool>(false);
    for (const char* method : {"ListNames", "ListActivatableNames"})
        callOnSessionBus(
            QDBusMessage::createMethodCall("org.freedesktop.DBus", "/org/freedesktop/DBus",
                                           "org.freedesktop.DBus", method),
            receiver, [called, callback](const QDBusMessage& reply) {
                const QStringList names = reply.arguments().value(0).toStringList();
                if ((names.contains("org.freedesktop.secrets") || names.contains("org.kde.kwalletd5")) &&
                    !std::exchange(*called, true))
                    callback();
            });
}

bool mayHoldPasswords() {
    return settings::remembersPasswords.get();
}

void read(QObject* receiver, const Handler& done) {
    request(nullptr, receiver, done);
}

void remember(const Remembered& entry, QObject* receiver, const Handler& done) {
    request(
        [entry](std::vector<Remembered>& passwords) {
            eraseFrom(passwords, entry.password);
            passwords.push_back(entry);
        },
        receiver, done);
}

void forget(const Secret& password, QObject* receiver, const Handler& done) {
    request([password](std::vector<Remembered>& passwords) { eraseFrom(passwords, password); }, receiver,
            done);
}

} // namespace rarebit::ui::vault
