#pragma once

#include "ui/flows/archive_tasks.h"
#include "ui/window/actions.h"

class QLabel;
class QProgressBar;
class QStackedWidget;

namespace rarebit::ui {

class Banner;
class Browser;
class WelcomePage;

class MainWindow final : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();

    /// A shown window that deletes itself when it closes.
    static MainWindow* openNew(const QStringList& paths);
    /// Opens the first here and the others in windows of their own. Volumes of one set count once.
    void open(QStringList paths);
    /// Whether the scan is over and all its rows are there.
    bool isLoaded() const;

private:
    void layOut();
    void connectArchiveActions();
    void connectMenus();
    void opened(const OpenedArchive& result, QStringList otherPaths);
    void chooseAndOpen();
    Selection everything() const;
    void updateState();
    void showProblems();
    void showExtracted(const QStringList& items);
    void showProperties();
    void fillEncodingMenu();
    void setEncoding(const QString& name);
    void setLanguage(const QString& code);
    void offerToBeDefault();

    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

    Actions m_actions{*this};
    ArchiveTasks* m_tasks = new ArchiveTasks(this, this);
    Banner* m_problemBanner;
    Banner* m_notice;
    Banner* m_offer;
    QStackedWidget* m_pages;
    WelcomePage* m_welcome;
    Browser* m_browser;
    QLabel* m_status;
    QProgressBar* m_scanning;

    QString m_path;
    OpenedArchive m_opened;
    QString m_encoding;
    QPointer<InteractiveJob> m_scan;
    LatestRequest m_recoding;
};

} // namespace rarebit::ui
