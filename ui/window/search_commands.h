#pragma once

#include "ui/model/content_search.h"
#include "ui/tasks/task_queue.h"
#include "ui/window/actions.h"

namespace rarebit::ui {

class Banner;
class Browser;

/// Carries out what is typed into the search field: a search in names at once, or one in contents after a
/// pause. `banner` names the files that could not be searched.
class SearchCommands final : public QObject {
    Q_OBJECT

public:
    SearchCommands(QWidget& window, const Actions& actions, Browser& browser, TaskQueue& queue,
                   Banner& banner);

    /// How far a search in contents has come; nothing if none is under way.
    std::optional<int> percentDone() const;

signals:
    void progressed();

private:
    void focusField(bool inContents);
    void followField();
    void searchContents();
    void takeHits();
    void conclude(const std::vector<Error>& problems);
    bool eventFilter(QObject* watched, QEvent* event) override;

    const Actions& m_actions;
    Browser& m_browser;
    TaskQueue& m_queue;
    Banner& m_banner;
    ContentSearch m_search;
    QTimer m_pause;
    size_t m_takenHits = 0;
    bool m_metLock = false;
};

} // namespace rarebit::ui
