#include "tests/ui/driver.h"
#include "ui/browser/browser.h"
#include "ui/common/settings.h"
#include "ui/desktop/busy_notice.h"
#include "ui/desktop/file_manager.h"
#include "ui/desktop/gio.h"
#include "ui/desktop/session_bus.h"
#include "ui/desktop/staging.h"
#include "ui/flows/drag_out.h"

#include <QClipboard>
#include <QDBusObjectPath>
#include <QDBusPendingCall>
#include <QDBusVirtualObject>
#include <QMimeData>
#include <QStandardPaths>

namespace rarebit::testing {

/// Stands in for the portal and the file manager on the test's private bus, and notes what they are asked.
class DesktopServices final : public QDBusVirtualObject {
public:
    QString introspect(const QString& /*path*/) const override { return {}; }

    bool handleMessage(const QDBusMessage& message, const QDBusConnection& connection) override {
        const std::lock_guard lock(m_mutex);
        m_calls << message.member() + ' ' + message.arguments().value(0).toStringList().join(' ');
        if (refusesLater && message.interface() == "org.freedesktop.portal.Inhibit")
            connection.send(
                QDBusMessage::createSignal("/request", "org.freedesktop.portal.Request", "Response")
                << 2U << QVariantMap());
        if (message.member() == "mountUrl")
            return connection.send(message.createReply(mountedPath));
        return connection.send(message.member() == "Inhibit"
                                   ? message.createReply(QVariant::fromValue(QDBusObjectPath("/request")))
                                   : message.createReply());
    }

    QStringList calls() const {
        const std::lock_guard lock(m_mutex);
        return m_calls;
    }

    bool refusesLater = false;
    QString mountedPath;

private:
    mutable std::mutex m_mutex;
    QStringList m_calls;
};

/// Opening, copying and dragging entries, and what goes over the session bus.
class DesktopTest : public WindowFixture {
    Q_OBJECT

    static Blueprint nested(const std::string& password = {}) {
        return {.members = {{.name = "top/d/one", .contents = "1", .password = password},
                            {.name = "top/two 100%", .contents = "22", .password = password}}};
    }

    static QDBusConnection otherProgram() {
        return QDBusConnection::connectToBus(QDBusConnection::SessionBus, "other program");
    }

    static QByteArray contentsOf(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : "unreadable";
    }

    ui::DragOut* startDrag() const {
        select({"d", "two 100%"});
        return new ui::DragOut(m_window->queue(), m_window->findChild<ui::Browser*>()->document(),
                               selection());
    }

    void activate(const QString& name) const {
        select({name});
        QTest::keyClick(&view(), Qt::Key_Return);
    }

    QList<QVariantMap> m_launcherUpdates;

public slots:
    void noteLauncherUpdate(const QString& /*application*/, const QVariantMap& properties) {
        m_launcherUpdates << properties;
    }

private slots:
    void initTestCase() { QVERIFY2(ui::sessionBus(), "Run this under tests/tools/with-bus."); }

    void documentsOpenAndProgramsAskFirst() {
        browse({.members = {{.name = "note.txt", .contents = "words"},
                            {.name = "disguised.txt", .contents = "#!/bin/sh\n"},
                            {.name = "setup.EXE", .contents = "x"}}});
        activate("note.txt");
        QTRY_COMPARE(launched().size(), 1);
        QCOMPARE(contentsOf(launched()[0]), "words");
        for (const QString& path : {launched()[0], QFileInfo(launched()[0]).path()})
            QVERIFY(!QFile::permissions(path).testFlag(QFile::WriteOwner));
        QVERIFY(!QFileInfo(QFileInfo(launched()[0]).path() + "/..").permission(QFile::ReadOther));
        activate("disguised.txt");
        click("programDialog", "cancel");
        activate("setup.EXE");
        click("programDialog", "accept");
        QTRY_COMPARE(launched().size(), 2);
        QVERIFY(launched()[1].endsWith("/setup.EXE"));
        cleanup();
        QVERIFY(!QFile::exists(launched()[0]));
    }

    void aLaunchThatFailsIsTold() {
        browse({.members = {fileNamed("note.txt")}});
        makeLaunchesFail();
        activate("note.txt");
        QCOMPARE(labelIn("failureDialog", "heading"), "note.txt could not be opened");
    }

    void anEntryWhoseNameIsNotUtf8Opens() {
        browse({.members = {fileNamed("caf\xEF\xBF\xBE\xEE\x83\xA9.txt")}});
        view().setCurrentIndex(view().model()->index(0, 0));
        QTest::keyClick(&view(), Qt::Key_Return);
        QTRY_COMPARE(launched().size(), 1);
        QVERIFY(FileStamp::of(launched()[0].toLatin1().toStdString()).size == 1U);
    }

    void whatLeavesAnInnerArchiveLandsBesideTheOutermost() {
        const std::string middle = assemble({.members = {fileNamed("inner.rar", assemble(nested()))}});
        browse({.members = {fileNamed("middle.rar", middle)}});
        for (const char* name : {"middle.rar", "inner.rar"}) {
            activate(name);
            awaitWindow(name);
        }
        trigger("extractHere");
        QCOMPARE(labelIn("noticeBanner", "message"), "Extracted to " + m_scratch->qtPath("top"));
        QCOMPARE(m_scratch->read("top/d/one"), "1"s);
        QCOMPARE(ui::settings::recentArchives.get(), ui::Paths{m_scratch->path("a.rar")});

        trigger("extractTo");
        QCOMPARE(labelIn("extractDialog", "target"), "The files go to " + m_scratch->qtPath("inner"));
        typeInto("extractDialog", "destination", QString::fromStdString(ui::staging::newFolderPath()));
        click("extractDialog", "extract");
        QVERIFY(labelIn("folderDialog", "explanation").contains("temporary folder"));
        click("folderDialog", "accept");
        QTRY_VERIFY(QFile::exists(m_scratch->qtPath("inner/top/d/one")));
    }

    void anArchiveInsideOpensInRarebitWithItsVolumes() {
        Blueprint inner = nested();
        inner.bytesPerVolume = 2;
        Blueprint outer;
        for (const auto& [name, bytes] : assembleFiles(inner, "inner"))
            outer.members.push_back({.name = name, .contents = bytes});
        browse(outer);
        activate("inner.part2.rar");
        awaitWindow("inner.part2.rar");
        QCOMPARE(rows(), "top .d .two 100%");
        QVERIFY(!isShowing("problemBanner") && launched().isEmpty());
    }

    void leftoversOfACrashAreSweptButNotThoseInUse() {
        const QString own = QString::fromStdString(ui::parentOf(ui::staging::newFolderPath()));
        const QString abandoned = QFileInfo(own).path() + "/run-crashed";
        QVERIFY(QDir().mkpath(abandoned + "/1/locked") &&
                QFile::link(m_scratch->qtPath(), abandoned + "/1/link") &&
                QFile::setPermissions(abandoned + "/1", QFile::ReadOwner));
        m_scratch->write({{"mine", "x"}});
        ui::staging::sweepAbandoned();
        QVERIFY(!QFile::exists(abandoned) && QFile::exists(own) && QFile::exists(m_scratch->qtPath("mine")));
    }

    void copyPutsWholeFilesOnTheClipboard() {
        browse(nested());
        select({"d", "two 100%"});
        trigger("copy");
        awaitWidget("noticeBanner");
        const QMimeData& data = *QApplication::clipboard()->mimeData();
        QCOMPARE(contentsOf(data.urls().at(0).toLocalFile() + "/one") +
                     contentsOf(data.urls().at(1).toLocalFile()),
                 "122");
        QVERIFY(data.data("x-special/gnome-copied-files").startsWith("copy\nfile://"));
    }

    void dolphinNamesItsFolderOverTheBus() {
        m_scratch->write({{"out\xE9", "/"}});
        browse(nested());
        ui::DragOut* const drag = startDrag();
        const std::unique_ptr<QMimeData> data(drag->makeMimeData());
        drag->dragEnded(true);
        otherProgram().asyncCall(
            QDBusMessage::createMethodCall(data->data("application/x-kde-ark-dndextract-service"),
                                           data->data("application/x-kde-ark-dndextract-path"),
                                           "org.kde.ark.DndExtract", "extractSelectedFilesTo")
            << m_scratch->qtPath("out\xE9")); // D-Bus carries no such byte.
        awaitWidget("noticeBanner");
        QCOMPARE(m_scratch->tree("out\xE9"), (Files{{"d", "/"}, {"d/one", "1"}, {"two 100%", "22"}}));
    }

    void stagedFilesAppearUnderThePromisedNames() {
        browse(nested());
        const std::unique_ptr<QMimeData> data(startDrag()->makeMimeData());
        const QList<QUrl> urls = data->urls();
        QTRY_VERIFY(QFile::exists(urls.at(0).toLocalFile()));
        QCOMPARE(contentsOf(urls.at(0).toLocalFile() + "/one") + contentsOf(urls.at(1).toLocalFile()), "122");
    }

    void aTargetThatAsksAfterTheDropWaitsForThePassword() {
        browse(nested("p"));
        ui::DragOut* const drag = startDrag();
        QByteArray list;
        const auto take = [&](const QByteArray& answer) { list = answer; };
        drag->provideUriList(take);
        QVERIFY(!std::exchange(list, {}).isEmpty() && !isShowing("passwordDialog"));
        drag->dragEnded(true);
        drag->provideUriList(take);
        awaitWidget("passwordDialog");
        QVERIFY(list.isEmpty());
        typeInto("passwordDialog", "password", "p\r");
        QTRY_VERIFY(!list.isEmpty());
        QCOMPARE(contentsOf(QUrl::fromEncoded(list.split('\n').at(1).trimmed()).toLocalFile()), "22");
    }

    void aDropThatCannotBeServedSaysSo() {
        browse(nested("p"));
        for (const bool remote : {true, false}) {
            ui::DragOut* const drag = startDrag();
            QSignalSpy unserved(drag, &ui::DragOut::unserved);
            drag->dragEnded(true);
            if (remote)
                drag->saveInto({});
            QTRY_COMPARE(unserved.size(), 1);
            QVERIFY(unserved[0][0].toString().contains(remote ? "on this computer" : "password"));
        }
    }

    void longJobsTellTheLauncherAndKeepTheMachineAwake() {
        DesktopServices services;
        QDBusConnection bus = otherProgram();
        QVERIFY(bus.registerService("org.freedesktop.portal.Desktop") &&
                bus.registerService("org.freedesktop.FileManager1") &&
                bus.registerVirtualObject("/", &services, QDBusConnection::SubPath));
        QVERIFY(bus.connect({}, {}, "com.canonical.Unity.LauncherEntry", "Update", this,
                            SLOT(noteLauncherUpdate(QString, QVariantMap))));
        bus.call(QDBusMessage::createMethodCall("org.freedesktop.DBus", "/", "org.freedesktop.DBus",
                                                "GetId")); // Until the subscription holds.
        ui::BusyNotice("Extracting").setProgress(0.5);
        QTRY_COMPARE(services.calls(), (QStringList{"Inhibit ", "Close "}));
        QTRY_COMPARE(m_launcherUpdates.size(), 2);
        QCOMPARE(m_launcherUpdates[0], (QVariantMap{{"progress", 0.5}, {"progress-visible", true}}));
        QCOMPARE(m_launcherUpdates[1]["progress-visible"], false);

        ui::showInFolder(nullptr, {"/a b"});
        QTRY_COMPARE(services.calls().last(), "ShowItems file:///a%20b");
        bus.unregisterObject("/");
    }

    void logindIsAskedWhenThePortalRefusesLater() {
        DesktopServices services;
        services.refusesLater = true;
        QDBusConnection bus = otherProgram();
        QVERIFY(bus.registerService("org.freedesktop.portal.Desktop") &&
                bus.registerService("org.freedesktop.login1") &&
                bus.registerVirtualObject("/", &services, QDBusConnection::SubPath));
        const auto unregister = qScopeGuard([&] { bus.unregisterObject("/"); });
        const ui::BusyNotice busy("Extracting");
        QTRY_COMPARE(services.calls(), (QStringList{"Inhibit ", "Inhibit sleep"}));
    }

    void theOfferToBeTheDefaultComesOnce() {
        const QString applications = QStandardPaths::writableLocation(QStandardPaths::ApplicationsLocation);
        for (const char* name : {ui::applicationId, "other"}) {
            QFile entry(applications + '/' + name + ".desktop");
            QVERIFY(QDir().mkpath(applications) && entry.open(QIODevice::WriteOnly) &&
                    entry.write("[Desktop Entry]\nType=Application\nName=x\nExec=true\n") > 0);
        }
        QCOMPARE(QProcess::execute("xdg-mime", {"default", "other.desktop", "application/vnd.rar"}), 0);
        openWindow({});
        click("offerBanner", "makeDefault");
        QTRY_COMPARE(labelIn("offerBanner", "message"), "Rarebit now opens RAR archives.");
        QVERIFY(contentsOf(qEnvironmentVariable("XDG_CONFIG_HOME") + "/mimeapps.list")
                    .contains("application/vnd.rar=org.rarebit.Rarebit.desktop"));
        QVERIFY(ui::settings::offeredToBeDefault.get());
    }

    void theThemeFollowsAChangeOfTheSystems() {
        const auto announce = [](uint scheme) {
            otherProgram().send(QDBusMessage::createSignal("/org/freedesktop/portal/desktop",
                                                           "org.freedesktop.portal.Settings",
                                                           "SettingChanged")
                                << "org.freedesktop.appearance" << "color-scheme"
                                << QVariant::fromValue(QDBusVariant(scheme)));
        };
        announce(1);
        QTRY_VERIFY(QApplication::palette().window().color().lightness() < 80);
        announce(0);
        QTRY_VERIFY(QApplication::palette().window().color().lightness() > 180);
    }

    void aDroppedShareOpensByItsLocalPathOrSaysWhyNot() {
        put(nested(), "gvfs");
        put(nested(), "kio");
        openWindow({});
        dropOnWindow("unknown://server.invalid/share/a.rar\r\n");
        QVERIFY(
            labelIn("outcomeDialog", "explanation").startsWith("That address has no path on this computer."));
        click("outcomeDialog", "close");

        std::string shownByGvfs = m_scratch->path("gvfs.rar");
        const auto lookUp = [](GVfs*, const char*, gpointer path) {
            return g_file_new_for_path(static_cast<char*>(path));
        };
        QVERIFY(g_vfs_register_uri_scheme(g_vfs_get_default(), "share", lookUp, shownByGvfs.data(), nullptr,
                                          nullptr, nullptr, nullptr));
        dropOnWindow("share://server.invalid/a.rar\r\n");
        awaitWindow("gvfs.rar");
        g_vfs_unregister_uri_scheme(g_vfs_get_default(), "share");

        DesktopServices services;
        services.mountedPath = m_scratch->qtPath("kio.rar");
        QDBusConnection bus = otherProgram();
        QVERIFY(bus.registerService("org.kde.KIOFuse") &&
                bus.registerVirtualObject("/", &services, QDBusConnection::SubPath));
        const auto unregister = qScopeGuard([&] { bus.unregisterObject("/"); });
        dropOnWindow("share://server.invalid/a.rar\r\n");
        awaitWindow("kio.rar");
        QCOMPARE(services.calls(), QStringList("mountUrl share://server.invalid/a.rar"));
    }

    void aZipCalledRarIsOfferedToItsOwnProgram() {
        const QDir applications(QStandardPaths::writableLocation(QStandardPaths::ApplicationsLocation));
        for (const QByteArray name : {"Unzipper", "Reader"}) {
            QFile entry(applications.filePath(name + ".desktop"));
            QVERIFY(applications.mkpath(".") && entry.open(QIODevice::WriteOnly) &&
                    entry.write("[Desktop Entry]\nType=Application\nName=" + name + "\nExec=xdg-open %f\n") >
                        0);
        }
        QCOMPARE(QProcess::execute("xdg-mime", {"default", "Unzipper.desktop", "application/zip"}), 0);
        QCOMPARE(
            QProcess::execute("xdg-mime", {"default", "Reader.desktop", "application/vnd.comicbook+zip"}), 0);
        m_scratch->write({{"a.rar", "PK\3\4\0\0\0\0"s}, {"b.cbr", "PK\3\4\0\0\0\0"s}});
        openWindow("b.cbr");
        QCOMPARE(await<QAbstractButton>("otherProgram")->text(), "&Open with Reader");
        click("outcomeDialog", "close");
        openWindow("a.rar");
        QCOMPARE(await<QAbstractButton>("otherProgram")->text(), "&Open with Unzipper");
        click("outcomeDialog", "otherProgram");
        QTRY_COMPARE(launched(), QStringList(m_scratch->qtPath("a.rar")));
    }
};

const bool desktopSuite = registerSuite<DesktopTest>();

} // namespace rarebit::testing

#include "desktop_test.moc"
