#include "ui/window/application.h"

#include "ui/common/background.h"
#include "ui/common/icons.h"
#include "ui/common/language.h"
#include "ui/common/settings.h"
#include "ui/desktop/session_bus.h"
#include "ui/desktop/staging.h"
#include "ui/desktop/theme.h"
#include "ui/jobs/known_passwords.h"
#include "ui/serving/view_host.h"

#include <QApplication>
#include <QWidget>

namespace rarebit::ui {

void setUpApplication() {
    QApplication::setOrganizationName("rarebit");
    QApplication::setApplicationName("rarebit");
    QApplication::setApplicationVersion(RAREBIT_VERSION);
    QApplication::setDesktopFileName(applicationId);
    QApplication::setWindowIcon(applicationIcon());
    applyLanguage(settings::language.get());
    applyTheme(settings::theme.get());
    workerPool().start(staging::sweepAbandoned);
}

void shutDownApplication() {
    // Destroying a window cancels its jobs.
    QList<QPointer<QWidget>> windows;
    for (QWidget* window : QApplication::topLevelWidgets()) {
        if (window->testAttribute(Qt::WA_DeleteOnClose) && window->parent() == nullptr)
            windows << window;
    }
    for (const QPointer<QWidget>& window : windows)
        delete window;
    ViewHost::stopQuestions();
    workerPool().waitForDone();
    ViewHost::shutDown();
    staging::removeOwn();
    KnownPasswords::instance().forgetAll();
}

} // namespace rarebit::ui
