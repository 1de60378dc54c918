#pragma once

#include "ui/tasks/task_queue.h"
#include "ui/window/actions.h"

namespace rarebit::ui {

class Banner;
class Browser;
class DragOut;
class ViewerMode;

/// What can be done with the entries: open, copy, drag, extract, unlock, describe.
class EntryCommands final : public QObject {
public:
    EntryCommands(QWidget& window, const Actions& actions, Browser& browser, TaskQueue& queue, Banner& notice,
                  ViewerMode& viewerMode);

private:
    void activate(NodeId node);
    void openCurrent(const std::optional<OtherProgram>& program);
    QString typeOfCurrent() const;
    void copyPaths();
    void extractTo(const Selection& selection);
    void showProperties(NodeId node);
    void showAsFolder();
    void copy();
    void drag();
    void unlock();

    const Actions& m_actions;
    Browser& m_browser;
    TaskQueue& m_queue;
    Banner& m_notice;
    ViewerMode& m_viewerMode;
    QPointer<DragOut> m_lastDrag;
};

/// "3 files, 1 folder · 2.0 MiB"
QString summaryOf(const Browser& browser, const Selection& selection);

} // namespace rarebit::ui
