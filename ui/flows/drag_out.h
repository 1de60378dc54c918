#pragma once

#include "ui/desktop/x11_drag.h"
#include "ui/serving/hand_out.h"
#include "ui/tasks/task_queue.h"

class QMimeData;

namespace rarebit::ui {

/// One drag out of the tree. A target that names its folder gets the files straight there. Any other is given
/// the paths of a HandOut, which is provided from the moment the drag starts.
class DragOut final : public QObject {
    Q_OBJECT

public:
    DragOut(TaskQueue& queue, std::shared_ptr<ArchiveDocument> document, Selection selection);
    ~DragOut() override;

    /// For a QDrag, which owns it.
    QMimeData* makeMimeData();
    void dragEnded(bool dropped);

    /// A direct route. Empty means a folder that is not on this computer.
    void saveInto(const std::string& folder);
    void provideUriList(const X11Drag::UriListReply& reply);

signals:
    /// The drop cannot be served; `reason` says why.
    void unserved(const QString& reason);

private:
    bool isReady() const { return m_handOut->isShared() || !m_files.items.empty(); }
    QByteArray uriList() const;
    void provideQuietly();
    void provideWithDialogs();
    void stopProviding();
    void answerWaiting();
    void concludeUnaskedDrop(bool readyAtDrop);

    TaskQueue& m_queue;
    std::shared_ptr<ArchiveDocument> m_document;
    Selection m_selection;
    std::shared_ptr<const HandOut> m_handOut;
    HandOut::Files m_files; ///< Their problems are told after the drop.
    std::unique_ptr<X11Drag> m_x11;
    std::shared_ptr<QuestionBridge> m_providing; ///< While that goes on quietly.
    bool m_ended = false;
    bool m_direct = false;
    bool m_handled = false; ///< The target has said where, or has asked after the drop.
    std::vector<X11Drag::UriListReply> m_waiting;
};

} // namespace rarebit::ui
