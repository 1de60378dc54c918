#include "ui/flows/drag_out.h"

#include "core/extract/name_rules.h"
#include "ui/common/text.h"
#include "ui/desktop/dolphin_drop.h"
#include "ui/desktop/staging.h"
#include "ui/dialogs/outcome_dialog.h"
#include "ui/tasks/extract_task.h"
#include "ui/tasks/hand_out_task.h"

#include <QMimeData>

#include <unordered_set>

namespace rarebit::ui {
namespace {

/// How long a target may take, after the drop, to name its folder or to ask for the files.
constexpr int targetPatienceMilliseconds = 1000;

/// Makes the list of files only if a target asks: a large selection must not delay the start of the drag.
class LazyUriList final : public QMimeData {
public:
    explicit LazyUriList(std::function<QByteArray()> make) : m_make(std::move(make)) {}

    QStringList formats() const override { return QStringList("text/uri-list") + QMimeData::formats(); }

private:
    QVariant retrieveData(const QString& format, QMetaType type) const override {
        if (format != "text/uri-list")
            return QMimeData::retrieveData(format, type);
        if (type.id() != QMetaType::QVariantList)
            return m_make();
        // For urls(), which in Qt 6.8 makes nothing of the bytes.
        QVariantList urls;
        for (const QByteArray& line : m_make().split('\n')) {
            if (!line.isEmpty())
                urls << QUrl::fromEncoded(line.trimmed());
        }
        return urls;
    }

    std::function<QByteArray()> m_make;
};

/// The names that extraction will give the items: where two would clash, the later is numbered.
QByteArray uriListOf(const Selection& selection, const std::string& folder) {
    const NameRules rules;
    const QByteArray prefix = fileUrl(folder + '/');
    std::unordered_set<std::string> taken;
    std::unordered_map<std::string_view, unsigned> lastNumbers;
    QByteArray list;
    for (const NodeId node : selection.roots) {
        const std::string_view name = selection.tree->name(node);
        std::string fitted;
        do
            fitted = rules.fit(name, ++lastNumbers[name], selection.tree->node(node).folder);
        while (!taken.insert(fitted).second);
        list += prefix + QByteArray::fromStdString(fitted).toPercentEncoding() + "\r\n";
    }
    return list;
}

} // namespace

DragOut::DragOut(Workbench& workbench, std::shared_ptr<ArchiveDocument> document, Selection selection)
    : QObject(&workbench),
      m_workbench(workbench),
      m_document(std::move(document)),
      m_selection(std::move(selection)) {
    try {
        const std::shared_ptr<const Reading>& reading = m_document->reading();
        // Rows of a scan under way belong to no reading yet.
        if (ViewHost::instance().isUsable() && reading && reading->browsed->sharedTree() == m_selection.tree)
            share();
        else
            stageQuietly();
    } catch (const Failure&) {
        m_stage = Stage::Failed; // The direct routes need no private folder.
    }
}

DragOut::~DragOut() {
    stopStaging();
    answerWaiting(false);
    if (m_share)
        ViewHost::instance().withdrawIfUnwanted(m_share->path);
}

QMimeData* DragOut::makeMimeData() {
    auto* data = new LazyUriList([self = QPointer(this)] { return self ? self->uriList() : QByteArray(); });
    auto* dolphin = new DolphinDrop(this);
    dolphin->offerIn(*data);
    connect(dolphin, &DolphinDrop::dropped, this, &DragOut::saveInto, Qt::QueuedConnection);

    m_x11 =
        X11Drag::create(NameRules{.longestName = 128}.fit(m_selection.tree->name(m_selection.roots.front())),
                        {[this](const std::string& folder) { saveInto(folder); },
                         [this](const auto& reply) { provideUriList(reply); }});
    if (m_x11) {
        data->setData(directSaveFormat, {});
        // Qt publishes its list of types, which X11Drag edits, only when there are more than three.
        data->setData("application/x-rarebit-entries", {});
        data->setData("application/x-rarebit-drag", {});
    }
    return data;
}

void DragOut::share() {
    m_share = ViewHost::instance().share(m_workbench, m_document->reading(), m_selection);
    m_folder = m_share->path;
    m_stage = Stage::Ready;
    runInBackground(
        this, [folder = m_share->folder] { return folder.get(); },
        [this](const auto& made) {
            if (made.value) {
                m_quietNotices = made.value->view.problems();
            } else if (m_share) {
                // That is known long before the pointer reaches a target.
                withdrawShare();
                m_stage = Stage::Running;
                stageQuietly();
            }
        });
}

void DragOut::withdrawShare() {
    if (m_share)
        ViewHost::instance().withdraw(m_share->path);
    m_share.reset();
}

QByteArray DragOut::uriList() const {
    if (m_share && m_share->folder.wait_for(std::chrono::seconds(0)) == std::future_status::ready &&
        m_share->folder.get()) {
        QByteArray list;
        for (const std::string& path : pathsOfTopItems(m_folder, m_share->folder.get()->view))
            list += fileUrl(path) + "\r\n";
        return list;
    }
    return uriListOf(m_selection, m_folder);
}

/// Asks nothing, since it is not yet known whether there will be a drop at all.
void DragOut::stageQuietly() {
    m_folder = staging::newFolderPath();
    auto* nobody = new Answerer(this);
    m_staging = std::make_shared<QuestionBridge>(
        nobody, std::shared_ptr<Keyring>(m_selection.tree, &m_selection.tree->archive().keyring()));
    runInBackground(
        nobody,
        [bridge = m_staging, selection = m_selection, folder = m_folder] {
            return staging::stage(selection, folder, bridge->job());
        },
        [this](const Outcome<Report>& outcome) {
            m_staging.reset();
            m_stage = outcome.value.topItems.empty() ? Stage::Failed : Stage::Ready;
            m_quietNotices = m_stage == Stage::Ready ? outcome.value.problems : std::vector<Error>();
            if (m_waiting.empty())
                return;
            if (m_stage == Stage::Ready)
                answerWaiting(true);
            else
                stageWithDialogs();
        });
}

void DragOut::stageWithDialogs() {
    const auto conclude = [self = QPointer(this)](const Paths& items) {
        if (self)
            self->answerWaiting(!items.empty());
    };
    m_workbench.run(std::make_unique<HandOutTask>(m_workbench, m_document, m_selection,
                                                  HandOutTask::Purpose::Drop, conclude, m_folder));
}

void DragOut::stopStaging() {
    if (m_staging)
        m_staging->control().cancel();
}

void DragOut::saveInto(const std::string& folder) {
    if (std::exchange(m_handled, true))
        return;
    stopStaging();
    withdrawShare();
    m_direct = true;
    if (folder.empty())
        emit unserved(Tr::tr("Files can only be dropped into folders on this computer."));
    else
        m_workbench.run(std::make_unique<ExtractTask>(
            m_document, m_selection,
            ExtractRequest{ExtractRequest::Place::DropTarget,
                           {.destination = folder, .paths = PathMode::FromRoots}}));
}

void DragOut::provideUriList(const X11Drag::UriListReply& reply) {
    // A request before the drop means nothing yet, and must be answered at once.
    m_handled = m_handled || m_ended;
    if (!m_ended || m_stage == Stage::Ready) {
        reply(uriList());
        return;
    }
    m_waiting.push_back(reply);
    if (m_waiting.size() > 1)
        return;
    // Now the user waits. Work that does not end soon starts again, with progress and questions shown.
    if (m_stage == Stage::Running)
        QTimer::singleShot(targetPatienceMilliseconds / 2, this, &DragOut::stopStaging);
    else
        stageWithDialogs();
}

void DragOut::answerWaiting(bool served) {
    m_stage = served ? Stage::Ready : m_stage;
    for (const X11Drag::UriListReply& reply : std::exchange(m_waiting, {}))
        reply(served ? uriList() : QByteArray());
}

void DragOut::dragEnded(bool dropped) {
    m_ended = true;
    if (m_x11)
        m_x11->stopWatchingPointer();
    if (dropped && m_share)
        ViewHost::instance().expectCopyOf(m_share->path);
    if (dropped)
        QTimer::singleShot(targetPatienceMilliseconds, this,
                           [this, ready = m_stage == Stage::Ready] { concludeUnaskedDrop(ready); });
    else
        stopStaging();
}

/// Some targets take the list while hovering and copy the moment that the button is released.
void DragOut::concludeUnaskedDrop(bool readyAtDrop) {
    if (m_handled || readyAtDrop) {
        if (!m_direct && !m_quietNotices.empty())
            OutcomeDialog::make(m_workbench.window(),
                                std::make_shared<const TaskOutcome>(
                                    TaskOutcome{.sentence = Tr::tr("Some items were changed or left out"),
                                                .problems = m_quietNotices,
                                                .archiveName = m_document->name()}))
                ->show();
        return;
    }
    const bool failed = m_stage == Stage::Failed;
    stopStaging();
    emit unserved(failed ? Tr::tr("That program takes files only if they are ready at once, and these need a "
                                  "password or have a problem.")
                         : Tr::tr("That program takes files only if they are ready at once, and these were "
                                  "still being unpacked."));
}

} // namespace rarebit::ui
