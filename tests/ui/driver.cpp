#include "tests/ui/driver.h"

#include "ui/common/language.h"
#include "ui/window/application.h"

#include <QDesktopServices>
#include <QFileDialog>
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

void WindowFixture::init() {
    QSettings().clear();
    ui::applyLanguage("en");
    m_scratch = std::make_unique<Scratch>();
    m_launched.clear();
    QDesktopServices::setUrlHandler("file", this, "recordUrl");
}

void WindowFixture::cleanup() {
    QDesktopServices::unsetUrlHandler("file");
    ui::shutDownApplication();
}

void WindowFixture::openWindow(const std::string& name) {
    m_window = ui::MainWindow::openNew(name.empty() ? QStringList() : QStringList(m_scratch->qtPath(name)));
    m_window->activateWindow();
}

void WindowFixture::awaitLoaded() const {
    waitUntil([this] { return m_window->isLoaded() && m_window->findChild<QAction*>("test")->isEnabled(); },
              "the rows");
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

QString WindowFixture::rows() const {
    QStringList names;
    for (QModelIndex index = view().model()->index(0, 0); index.isValid(); index = view().indexBelow(index)) {
        names << index.data().toString();
        for (QModelIndex above = index.parent(); above.isValid(); above = above.parent())
            names.last().prepend('.');
    }
    return names.join(' ');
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
