#pragma once

#include "ui/tasks/task_queue.h"
#include "ui/window/actions.h"

class QLabel;
class QProgressBar;
class QStackedWidget;

namespace rarebit::ui {

class Banner;
class Browser;
class SearchCommands;
class ViewerMode;
class WelcomePage;

class MainWindow final : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();

    /// A shown window that deletes itself when it closes.
    static MainWindow* openNew(const Paths& paths);
    /// Opens the first here and the others in windows of their own. Volumes of one set count once.
    void open(const Paths& paths);
    /// Whether the scan is over and all its rows are there.
    bool isLoaded() const;
    TaskQueue& queue() { return m_queue; }

private:
    void layOut();
    void connectActions();
    void connectTasks();
    void fillRecentMenu();
    void chooseAndOpen();
    void openLocal(Paths ordered);
    void setDocument(const std::shared_ptr<ArchiveDocument>& document);
    void opened(Paths otherPaths);
    void updateState();
    QString statusText() const;
    void showKeys();
    void reopenInNewLanguage();
    void quit();
    void stopAndClose(const QList<QPointer<MainWindow>>& windows, const QString& heading,
                      const QString& acceptText);

    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

    Actions m_actions{*this};
    TaskQueue m_queue{this};
    Banner* m_problemBanner;
    Banner* m_notice;
    Banner* m_unsearched;
    Banner* m_offer;
    QStackedWidget* m_pages;
    WelcomePage* m_welcome;
    Browser* m_browser;
    ViewerMode* m_viewerMode;
    SearchCommands* m_search;
    QLabel* m_status;
    QProgressBar* m_scanning;
    QPointer<Task> m_opening;
    std::optional<FileUse> m_use;
    QPointer<QDialog> m_stopQuestion;
};

} // namespace rarebit::ui
