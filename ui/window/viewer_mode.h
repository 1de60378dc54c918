#pragma once

#include "ui/window/actions.h"

class QStackedWidget;

namespace rarebit::ui {

class Browser;
class Viewer;

/// Lets the viewer take the browser's place, with the room of the window's bars, or the whole screen.
class ViewerMode final : public QObject {
    Q_OBJECT

public:
    ViewerMode(QMainWindow& window, QStackedWidget& pages, const Actions& actions, Browser& browser);

    Viewer& viewer() const { return *m_viewer; }
    void enter(NodeId node);
    void leave();

signals:
    void changed();

private:
    void setFullScreen(bool full);

    QMainWindow& m_window;
    QStackedWidget& m_pages;
    const Actions& m_actions;
    Browser& m_browser;
    Viewer* m_viewer;
    bool m_isFullScreen = false;
};

} // namespace rarebit::ui
