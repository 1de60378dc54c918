#pragma once

#include "tests/harness/harness.h"
#include "ui/browser/entry_pane.h"
#include "ui/flows/batch.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>

namespace rarebit::testing {

/// Waits for a visible widget of this name, in any window or below `root`. Throws if none comes.
QWidget* awaitWidget(const char* name, QWidget* root = nullptr);
bool isShowing(const char* name);
void waitUntil(const std::function<bool()>& condition, const char* what);

template <typename Widget> Widget* await(const char* name, QWidget* root = nullptr) {
    return &dynamic_cast<Widget&>(*awaitWidget(name, root));
}

void click(const char* dialog, const char* button);
/// A label's text, without the hints for line breaks.
QString labelIn(const char* container, const char* label);
void typeInto(const char* dialog, const char* field, const QString& text);
void pickInFileChooser(const QString& path);
/// The rows of a table, with cells joined by "|".
QStringList tableRows(const char* dialog, const char* table);

/// The sentences of the causes in an outcome dialog, each with its names, joined by "|".
QString causesIn(const char* dialog);
/// What xdg-open was given, local files as paths. The test's own stands in for the system's.
QStringList launched();
void makeLaunchesFail();

Blueprint twoFiles(const std::string& password = {});
/// Work that lasts as long as a test needs it to, on any machine, and that writes little.
Blueprint slowWork();

/// The base of the window's test suites: a scratch folder, fresh settings, and a window to drive.
class WindowFixture : public QObject {
    Q_OBJECT

protected slots:
    void init();
    void cleanup();

protected:
    void put(const Blueprint& blueprint, const std::string& stem = "a") const {
        m_scratch->write(assembleFiles(blueprint, stem));
    }
    void openWindow(const std::string& name);
    void awaitLoaded() const;
    /// Goes over to the window with this title, once it has its rows.
    void awaitWindow(const QString& title);
    /// Writes the archive, opens it and waits for its rows.
    void browse(const Blueprint& blueprint);
    void trigger(const char* action) const;
    /// Triggers the entry of a menu that is filled when it shows.
    void choose(const char* menu, const QString& textPart) const;
    ui::ArchiveView& view() const { return *m_window->findChild<ui::ArchiveView*>(); }
    ui::EntryPane& pane() const { return *m_window->findChild<ui::EntryPane*>(); }
    Selection selection() const { return pane().selection().entries(); }
    /// To whichever widget has the focus, as a keyboard does.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const;
    /// The visible rows' names; a child's has one "." before it for each level.
    QString rows() const;
    void select(const QStringList& names) const;
    /// Fills in Extract To, without a subfolder, and leaves it open.
    void chooseDestination(const std::string& folder) const;
    void extractToOut() const;
    /// Returns the exit status. `interact` answers the dialogs.
    int runBatch(
        ui::Batch::Verb verb, const ui::Paths& names, const std::function<void()>& interact = [] {}) const;
    void dropOnWindow(const QByteArray& uriList) const;

    std::unique_ptr<Scratch> m_scratch;
    QPointer<ui::MainWindow> m_window;
};

} // namespace rarebit::testing
