#pragma once

#include "ui/jobs/question_bridge.h"
#include "ui/model/hit_list.h"

#include <QTimer>

namespace rarebit::ui {

/// A search in the contents of all files, on workers. It never asks for a password.
class ContentSearch final : public Answerer {
    Q_OBJECT

public:
    ContentSearch();
    ~ContentSearch() override { stop(); }

    /// In place of the last. Returns the list that it fills.
    std::shared_ptr<const HitList> start(const std::shared_ptr<const EntryTree>& tree,
                                         const TextQuery& query);
    void stop();
    bool isRunning() const { return m_bridge != nullptr; }
    int percentDone() const;

signals:
    /// Several times a second while it runs.
    void progressed();
    /// The problems name the files that were not searched whole.
    void finished(const std::vector<rarebit::Error>& problems);

private:
    std::shared_ptr<QuestionBridge> m_bridge;
    QTimer m_tick;
};

} // namespace rarebit::ui
