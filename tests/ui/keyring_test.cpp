#include "tests/ui/driver.h"
#include "ui/desktop/password_vault.h"
#include "ui/desktop/session_bus.h"

#include <QDBusConnectionInterface>
#include <QListWidget>

namespace rarebit::testing {

/// Remembered passwords, against a real gnome-keyring on the test's private bus.
class KeyringTest : public WindowFixture {
    Q_OBJECT

    static QByteArray storedInKeyring() {
        QProcess tool;
        tool.start("secret-tool", {"lookup", "server", ui::applicationId});
        return tool.waitForFinished() ? tool.readAllStandardOutput() : "secret-tool failed";
    }

    static void enter(const QString& password, bool remember) {
        await<QAbstractButton>("remember")->setChecked(remember);
        typeInto("passwordDialog", "password", password + '\r');
    }

    QProcess m_daemon;

private slots:
    void initTestCase() {
        QVERIFY2(ui::sessionBus(), "Run this under tests/tools/with-bus.");
        init();
        browse(twoFiles("p"));
        trigger("test");
        awaitWidget("passwordDialog");
        QTest::qWait(300);
        QVERIFY2(!isShowing("remember"), "There is no keyring yet.");
        cleanup();

        m_daemon.start("gnome-keyring-daemon", {"--foreground", "--components=secrets", "--unlock"});
        m_daemon.write("login password");
        m_daemon.closeWriteChannel();
        QVERIFY(m_daemon.waitForStarted());
        QTRY_VERIFY_WITH_TIMEOUT(
            QDBusConnection::sessionBus().interface()->isServiceRegistered("org.freedesktop.secrets"),
            30'000);
    }

    void cleanupTestCase() {
        m_daemon.terminate();
        m_daemon.waitForFinished();
    }

    void preferencesLeaveTheKeyringAloneWhileNothingIsStored() {
        QProcess monitor;
        monitor.start("dbus-monitor", {"destination=org.freedesktop.secrets"});
        QVERIFY(monitor.waitForReadyRead());
        openWindow({});
        trigger("preferences");
        awaitWidget("passwords");
        QTest::qWait(500);
        monitor.terminate();
        QVERIFY(monitor.waitForFinished() && !monitor.readAll().contains("org.freedesktop.Secret"));
    }

    void whatWasAskedForAndRightIsRememberedUntilItIsForgotten() {
        browse({.members = {{.name = "one", .contents = "1", .password = "first"},
                            {.name = "two", .contents = "2", .password = "second"}}});
        select({"one"});
        trigger("copy");
        enter("first", false);
        awaitWidget("noticeBanner");
        trigger("test");
        enter("wrong", true);
        awaitWidget("complaint");
        enter("second", true);
        QTRY_COMPARE(storedInKeyring(), R"([{"archive":"a.rar","password":"second"}])");

        put(twoFiles("second"), "other");
        QTRY_VERIFY(ui::vault::mayHoldPasswords());
        QSettings().sync();
        QProcess program;
        program.start(QCoreApplication::applicationDirPath() + "/rarebit",
                      {"--extract-here", m_scratch->qtPath("other.rar")});
        QVERIFY(program.waitForFinished());
        QCOMPARE(m_scratch->tree("other"), expectedTree(twoFiles().members));

        openWindow("other.rar");
        trigger("preferences");
        QTRY_COMPARE(await<QListWidget>("passwords")->count(), 1);
        QCOMPARE(await<QListWidget>("passwords")->item(0)->text(), "a.rar");
        click("preferencesDialog", "forget");
        QTRY_COMPARE(await<QListWidget>("passwords")->count(), 0);
        QCOMPARE(storedInKeyring(), "");
        click("preferencesDialog", "close");
        trigger("test");
        awaitWidget("passwordDialog");
    }
};

const bool keyringSuite = registerSuite<KeyringTest>();

} // namespace rarebit::testing

#include "keyring_test.moc"
