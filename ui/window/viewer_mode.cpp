#include "ui/window/viewer_mode.h"

#include "ui/browser/browser.h"
#include "ui/viewer/viewer.h"
#include "ui/viewer/viewer_bar.h"

#include <QMenuBar>
#include <QStatusBar>
#include <QToolBar>

namespace rarebit::ui {

ViewerMode::ViewerMode(QMainWindow& window, QStackedWidget& pages, const Actions& actions, Browser& browser)
    : QObject(&window),
      m_window(window),
      m_pages(pages),
      m_actions(actions),
      m_browser(browser),
      m_viewer(new Viewer(browser.model(), browser.previews(), actions.find, actions.openWithMenu)) {
    pages.addWidget(m_viewer);
    // A hidden menu bar takes its keys with it.
    m_viewer->addActions({actions.close, actions.quit, actions.find, actions.keys});
    connect(actions.view, &QAction::triggered, this,
            [this] { enter(m_browser.selection().currentNode().value_or(m_browser.pane().folder())); });
    connect(actions.find, &QAction::triggered, m_viewer, &Viewer::startFinding);
    connect(m_viewer->bar().leave, &QAction::triggered, this, &ViewerMode::leave);
    connect(m_viewer->bar().fullScreen, &QAction::triggered, this, &ViewerMode::setFullScreen);
    // So the window's commands act on the file that is shown, and the user comes back to it.
    connect(m_viewer, &Viewer::moved, &browser.pane(), &EntryPane::reveal);
    connect(m_viewer, &Viewer::presented, this, &ViewerMode::changed);
}

void ViewerMode::enter(NodeId node) {
    if (!m_browser.model().layout())
        return;
    m_actions.toolBar->hide();
    m_window.statusBar()->hide();
    m_pages.setCurrentWidget(m_viewer);
    m_browser.pane().setEnabled(false);
    // A picture is decoded for the room that it has.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    m_viewer->open(node);
    emit changed();
}

void ViewerMode::leave() {
    if (!m_viewer->isOpen())
        return;
    setFullScreen(false);
    m_viewer->shut();
    m_actions.toolBar->show();
    m_window.statusBar()->show();
    m_browser.pane().setEnabled(true);
    m_pages.setCurrentWidget(&m_browser);
    m_browser.pane().view().setFocus();
    // Once the view has its size again.
    QTimer::singleShot(0, &m_browser, [&browser = m_browser] {
        browser.pane().view().scrollTo(browser.selection().currentIndex());
    });
    emit changed();
}

void ViewerMode::setFullScreen(bool full) {
    if (std::exchange(m_isFullScreen, full) == full)
        return;
    m_viewer->setFullScreen(full);
    m_window.menuBar()->setVisible(!full);
    m_window.setWindowState(m_window.windowState().setFlag(Qt::WindowFullScreen, full));
}

} // namespace rarebit::ui
