#include "tests/harness/harness.h"
#include "ui/window/application.h"

#include <QApplication>

int main(int argc, char** argv) {
    // Nothing of the user's is read or changed: not their display, their bus or their settings.
    const QTemporaryDir home;
    for (const char* variable :
         {"HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, QFile::encodeName(home.path()));
    qputenv("PATH", QFile::encodeName(home.filePath("bin")) + ':' + qgetenv("PATH"));
    qputenv("XDG_DATA_DIRS", "/usr/share");
    qputenv("DBUS_SESSION_BUS_ADDRESS", qgetenv("RAREBIT_TEST_BUS"));
    qputenv("DBUS_SYSTEM_BUS_ADDRESS",
            qEnvironmentVariable("RAREBIT_TEST_BUS", "unix:path=" + home.filePath("no-bus")).toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "qt.modeltest.debug=false");
    qputenv("RAREBIT_FUSE", "0"); // Only the suite of the view turns it on.
    qputenv("GIO_USE_VFS", "local");
    qputenv("TZ", "UTC");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    const QApplication application(argc, argv);
    QApplication::setQuitOnLastWindowClosed(false);
    rarebit::ui::setUpApplication();
    return rarebit::testing::runSuite(argc, argv);
}
