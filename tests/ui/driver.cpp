#include "tests/ui/driver.h"

#include "ui/common/language.h"
#include "ui/window/application.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMimeData>
#include <QTableView>

namespace rarebit::testing {
namespace {

QWidget* visibleWidget(const char* name, const QWidget* root) {
    for (QWidget* widget : QApplication::allWidgets()) {
        if (widget->objectName() == name && widget->isVisible() &&
            (root == nullptr || root->isAncestorOf(widget)))
            return widget;
    }
    return nullptr;
}

void writeOpener(const QByteArray& script) {
    QFile opener(QDir::home().filePath("bin/xdg-open"));
    if (!QDir::home().mkpath("bin") || !opener.open(QIODevice::WriteOnly) ||
        !opener.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner))
        throw std::runtime_error("cannot write xdg-open");
    opener.write("#!/bin/sh\n" + script + '\n');
}

} // namespace

void waitUntil(const std::function<bool()>& condition, const char* what) {
    if (!QTest::qWaitFor(condition, 30'000))
        throw std::runtime_error("waited in vain for "s + what);
}

QWidget* awaitWidget(const char* name, QWidget* root) {
    waitUntil([&] { return visibleWidget(name, root) != nullptr; }, name);
    return visibleWidget(name, root);
}

bool isShowing(const char* name) {
    return visibleWidget(name, nullptr) != nullptr;
}

void click(const char* dialog, const char* button) {
    QTest::mouseClick(awaitWidget(button, awaitWidget(dialog)), Qt::LeftButton, {},
                      {8, awaitWidget(button, awaitWidget(dialog))->height() / 2});
}

QString labelIn(const char* container, const char* label) {
    return awaitWidget(container)->findChild<QLabel*>(label)->text().remove(QChar(0x200B));
}

void typeInto(const char* dialog, const char* field, const QString& text) {
    QWidget* const widget = awaitWidget(field, awaitWidget(dialog));
    QTest::keyClick(widget, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(widget, text);
}

void pickInFileChooser(const QString& path) {
    await<QLineEdit>("fileNameEdit", awaitWidget("fileChooser"))->setText(path);
    await<QDialog>("fileChooser")->accept();
}

QStringList tableRows(const char* dialog, const char* table) {
    const QAbstractItemModel& model = *await<QTableView>(table, awaitWidget(dialog))->model();
    QStringList rows;
    for (int row = 0; row < model.rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < model.columnCount(); ++column)
            cells << model.index(row, column).data().toString();
        rows << cells.join('|');
    }
    return rows;
}

QString causesIn(const char* dialog) {
    QStringList texts;
    for (const QLabel* label :
         awaitWidget(dialog)->findChildren<QLabel*>(QRegularExpression("^(cause|names)$")))
        texts << label->text().remove(QChar(0x200B));
    return texts.join('|');
}

QStringList launched() {
    QFile log(QDir::home().filePath("launched"));
    QStringList urls = log.open(QIODevice::ReadOnly) ? QString(log.readAll()).split('\n', Qt::SkipEmptyParts)
                                                     : QStringList();
    for (QString& url : urls)
        url = QString::fromLatin1(ui::pathOfFileUrl(url.toStdString()).value_or(url.toStdString()).c_str());
    return urls;
}

void makeLaunchesFail() {
    writeOpener("exit 3");
}

Blueprint twoFiles(const std::string& password) {
    return {.members = {{.name = "d/one", .contents = "1", .password = password},
                        {.name = "two", .contents = "22", .password = password}}};
}

Blueprint slowWork() {
    Blueprint blueprint{.members = {{.name = "first", .contents = "x"}}};
    std::vector<Member> run(400, longFile("skipped", GiB));
    for (Member& member : run)
        member.solid = true;
    run.push_back(compressedRun(Codec::Rar50, {{literals("end")}})[0]);
    run.back().solid = true;
    blueprint.members.insert(blueprint.members.end(), run.begin(), run.end());
    return blueprint;
}

void WindowFixture::init() {
    QSettings().clear();
    ui::applyLanguage("en");
    m_scratch = std::make_unique<Scratch>();
    QDir::home().remove("launched");
    writeOpener(R"(printf '%s\n' "$1" >>~/launched)");
}

void WindowFixture::cleanup() {
    ui::shutDownApplication();
}

void WindowFixture::openWindow(const std::string& name) {
    m_window = ui::MainWindow::openNew(name.empty() ? ui::Paths() : ui::Paths{m_scratch->path(name)});
    // The test's screen is too small for the usual size, which has room for the side panel.
    if (!QSettings().contains("window/geometry"))
        m_window->resize(1020, 640);
    m_window->activateWindow();
}

void WindowFixture::awaitLoaded() const {
    waitUntil([this] { return m_window->isLoaded() && m_window->findChild<QAction*>("test")->isEnabled(); },
              "the rows");
}

void WindowFixture::awaitWindow(const QString& title) {
    waitUntil(
        [&] {
            for (QWidget* widget : QApplication::topLevelWidgets()) {
                if (auto* window = qobject_cast<ui::MainWindow*>(widget);
                    window != nullptr && window->windowTitle() == title)
                    m_window = window;
            }
            return m_window && m_window->windowTitle() == title;
        },
        "another window");
    awaitLoaded();
}

void WindowFixture::browse(const Blueprint& blueprint) {
    put(blueprint);
    openWindow(assembleFiles(blueprint).begin()->first);
    awaitLoaded();
}

void WindowFixture::trigger(const char* action) const {
    auto* const found = m_window->findChild<QAction*>(action);
    waitUntil([found] { return found->isEnabled(); }, action);
    found->trigger();
}

void WindowFixture::choose(const char* menu, const QString& textPart) const {
    auto* const found = m_window->findChild<QMenu*>(menu);
    emit found->aboutToShow();
    const QList<QAction*> actions = found->actions();
    const auto action = std::ranges::find_if(
        actions, [&](const QAction* candidate) { return candidate->text().contains(textPart); });
    if (!found->isEnabled() || action == actions.end())
        throw std::runtime_error("no such menu entry: " + textPart.toStdString());
    (*action)->trigger();
}

void WindowFixture::press(Qt::Key key, Qt::KeyboardModifiers modifiers) const {
    m_window->activateWindow();
    waitUntil([this] { return m_window->isActiveWindow(); }, "the focus");
    QTest::keyClick(m_window->windowHandle(), key, modifiers);
}

QString WindowFixture::rows() const {
    QStringList names;
    for (QModelIndex index = view().model()->index(0, 0, view().rootIndex()); index.isValid();
         index = view().indexBelow(index)) {
        names << index.data().toString();
        for (QModelIndex above = index.parent(); above != view().rootIndex(); above = above.parent())
            names.last().prepend('.');
    }
    return names.join(' ');
}

void WindowFixture::chooseDestination(const std::string& folder) const {
    typeInto("extractDialog", "destination", m_scratch->qtPath(folder));
    click("extractDialog", "intoSubfolder");
}

void WindowFixture::extractToOut() const {
    trigger("extractTo");
    chooseDestination("out");
    click("extractDialog", "extract");
}

int WindowFixture::runBatch(ui::Batch::Verb verb, const ui::Paths& names,
                            const std::function<void()>& interact) const {
    ui::Paths paths;
    for (const std::string& name : names)
        paths.push_back(ui::absolutePath(name, m_scratch->path()));
    ui::TaskQueue queue(nullptr);
    const QSignalSpy finished(ui::Batch::run(queue, verb, paths), &ui::Batch::finished);
    interact();
    waitUntil([&] { return !finished.isEmpty(); }, "the end of the batch");
    return finished[0][0].toInt();
}

void WindowFixture::dropOnWindow(const QByteArray& uriList) const {
    QMimeData data;
    data.setData("text/uri-list", uriList);
    QDragEnterEvent enter({50, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({50, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(m_window, &enter);
    QApplication::sendEvent(m_window, &drop);
}

void WindowFixture::select(const QStringList& names) const {
    view().clearSelection();
    for (const QString& name : names) {
        const QModelIndex index = view()
                                      .model()
                                      ->match(view().model()->index(0, 0), Qt::DisplayRole, name, 1,
                                              Qt::MatchExactly | Qt::MatchRecursive)
                                      .value(0);
        view().selectionModel()->setCurrentIndex(index,
                                                 QItemSelectionModel::Select | QItemSelectionModel::Rows);
    }
}

} // namespace rarebit::testing
