#pragma once

#include "ui/serving/hand_out.h"
#include "ui/tasks/task.h"

namespace rarebit::ui {

/// Provides a HandOut with the user there, to be asked and told.
class HandOutTask final : public Task {
public:
    /// Takes the paths; none if it failed.
    using Use = std::function<void(const Paths&)>;

    /// `promised` is for a drop, whose paths are given out already. It gets no second try.
    HandOutTask(QWidget* window, const std::shared_ptr<ArchiveDocument>& document, Selection selection,
                HandOut::Purpose purpose, Use use, std::shared_ptr<const HandOut> promised = nullptr);

    bool repeats(const Task& other) const override;

private:
    void act() override;
    void provide();
    void fail(const Error& error) override;
    Retry again() const override;

    QWidget* m_window;
    HandOut::Purpose m_purpose;
    Use m_use;
    std::shared_ptr<const HandOut> m_promised;
};

} // namespace rarebit::ui
