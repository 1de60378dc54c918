#pragma once

#include "ui/desktop/x11_drag.h"
#include "ui/flows/workbench.h"
#include "ui/serving/view_host.h"

class QMimeData;

namespace rarebit::ui {

/// One drag out of the tree. A target that names its folder gets the files straight there. Any other is given
/// their paths in the view. Without FUSE they are staged from the moment the drag starts, and it is given the
/// paths that they will have.
class DragOut final : public QObject {
    Q_OBJECT

public:
    DragOut(Workbench& workbench, std::shared_ptr<ArchiveDocument> document, Selection selection);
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
    enum class Stage : u8 { Running, Ready, Failed };

    QByteArray uriList() const;
    void share();
    void withdrawShare();
    void stageQuietly();
    void stageWithDialogs();
    void stopStaging();
    void answerWaiting(bool served);
    void concludeUnaskedDrop(bool readyAtDrop);

    Workbench& m_workbench;
    std::shared_ptr<ArchiveDocument> m_document;
    Selection m_selection;
    std::string m_folder;
    std::optional<ViewHost::Share> m_share;
    std::unique_ptr<X11Drag> m_x11;
    std::shared_ptr<QuestionBridge> m_staging;
    Stage m_stage = Stage::Running;
    std::vector<Error> m_quietNotices; ///< They wait until the staged files have been dropped.
    bool m_ended = false;
    bool m_direct = false;
    bool m_handled = false; ///< The target has said where, or has asked after the drop.
    std::vector<X11Drag::UriListReply> m_waiting;
};

} // namespace rarebit::ui
