#pragma once

#include "ui/jobs/question_bridge.h"
#include "ui/preview/preview.h"

#include <deque>

namespace rarebit::ui {

/// Loads the preview of whichever entry was asked for last. It never asks for a password.
class PreviewLoader final : public Answerer {
    Q_OBJECT

public:
    using Answerer::Answerer;
    ~PreviewLoader() override { dropSession(); }

    void request(const std::shared_ptr<const Archive>& archive, EntryId id);
    /// Nothing is wanted now. The place in a solid stream is kept.
    void idle() { m_wanted.reset(); }
    void forgetArchive();

signals:
    void loaded(const rarebit::ui::Preview& preview);

private:
    struct Session;

    void startNext();
    void finished(EntryId id, const Outcome<Preview>& outcome);
    void dropSession();

    std::shared_ptr<const Archive> m_archive;
    std::shared_ptr<Session> m_session;
    std::optional<EntryId> m_running;
    std::optional<EntryId> m_wanted;
    /// Paging back in a solid archive would otherwise start it again from the beginning.
    std::deque<std::pair<EntryId, Preview>> m_recent;
};

} // namespace rarebit::ui
