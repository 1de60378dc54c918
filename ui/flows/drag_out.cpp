#include "ui/flows/drag_out.h"

#include "core/extract/taken_names.h"
#include "ui/common/text.h"
#include "ui/desktop/dolphin_drop.h"
#include "ui/dialogs/outcome_dialog.h"
#include "ui/flows/batch.h"
#include "ui/tasks/extract_task.h"
#include "ui/tasks/hand_out_task.h"

#include <QMimeData>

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
    TakenNames taken(rules);
    QByteArray list;
    for (const NodeId node : selection.roots) {
        const bool isFolder = selection.tree->node(node).folder;
        const std::string name = rules.fit(selection.tree->name(node), 1, isFolder);
        list += fileUrl(joinPath(folder, taken.claim(name) ? name : taken.claimNumbered(name, isFolder))) +
                "\r\n";
    }
    return list;
}

} // namespace

DragOut::DragOut(TaskQueue& queue, std::shared_ptr<ArchiveDocument> document, Selection selection)
    : QObject(&queue),
      m_queue(queue),
      m_document(std::move(document)),
      m_selection(std::move(selection)),
      m_handOut(std::make_shared<HandOut>(queue.window(), m_document->reading(), m_selection,
                                          HandOut::Purpose::Copy)) {
    provideQuietly();
}

DragOut::~DragOut() {
    stopProviding();
    answerWaiting();
    ViewHost::instance().withdrawIfUnwanted(m_handOut->folder());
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

QByteArray DragOut::uriList() const {
    QByteArray list;
    for (const std::string& path : m_files.items)
        list += fileUrl(path) + "\r\n";
    return list.isEmpty() ? uriListOf(m_selection, m_handOut->folder()) : list;
}

/// Asks nothing, since it is not yet known whether there will be a drop at all.
void DragOut::provideQuietly() {
    auto* nobody = new Answerer(this);
    m_providing = std::make_shared<QuestionBridge>(nobody, m_document->source().keyring);
    runInBackground(
        nobody, [bridge = m_providing, handOut = m_handOut] { return handOut->provide(bridge->job()); },
        [this](const Outcome<HandOut::Files>& files) {
            m_providing.reset();
            m_files = files.value.items.empty() ? HandOut::Files() : files.value;
            if (isReady())
                answerWaiting();
            else if (!m_waiting.empty())
                provideWithDialogs();
        });
}

void DragOut::provideWithDialogs() {
    const auto conclude = [self = QPointer(this)](const Paths& items) {
        if (self) {
            self->m_files = {items};
            self->answerWaiting();
        }
    };
    Batch::run(m_queue, std::make_unique<HandOutTask>(m_queue.window(), m_document, m_selection,
                                                      HandOut::Purpose::Copy, conclude, m_handOut));
}

void DragOut::stopProviding() {
    if (m_providing)
        m_providing->control().cancel();
}

void DragOut::saveInto(const std::string& folder) {
    if (std::exchange(m_handled, true))
        return;
    stopProviding();
    ViewHost::instance().withdraw(m_handOut->folder());
    m_direct = true;
    if (folder.empty())
        emit unserved(Tr::tr("Files can only be dropped into folders on this computer."));
    else
        Batch::run(m_queue, std::make_unique<ExtractTask>(
                                m_document, m_selection,
                                ExtractRequest{ExtractRequest::Place::DropTarget,
                                               {.destination = folder, .paths = PathMode::FromRoots}}));
}

void DragOut::provideUriList(const X11Drag::UriListReply& reply) {
    // A request before the drop means nothing yet, and must be answered at once.
    m_handled = m_handled || m_ended;
    if (!m_ended || isReady()) {
        reply(uriList());
        return;
    }
    m_waiting.push_back(reply);
    if (m_waiting.size() > 1)
        return;
    // Now the user waits. Work that does not end soon starts again, with progress and questions shown.
    if (m_providing)
        QTimer::singleShot(targetPatienceMilliseconds / 2, this, &DragOut::stopProviding);
    else
        provideWithDialogs();
}

void DragOut::answerWaiting() {
    for (const X11Drag::UriListReply& reply : std::exchange(m_waiting, {}))
        reply(isReady() ? uriList() : QByteArray());
}

void DragOut::dragEnded(bool dropped) {
    m_ended = true;
    if (m_x11)
        m_x11->stopWatchingPointer();
    if (dropped)
        ViewHost::instance().expectCopyOf(m_handOut->folder());
    if (dropped)
        QTimer::singleShot(targetPatienceMilliseconds, this,
                           [this, ready = isReady()] { concludeUnaskedDrop(ready); });
    else
        stopProviding();
}

/// Some targets take the list while hovering and copy the moment that the button is released.
void DragOut::concludeUnaskedDrop(bool readyAtDrop) {
    if (m_handled || readyAtDrop) {
        if (!m_direct && !m_files.problems.empty())
            OutcomeDialog::make(m_queue.window(),
                                std::make_shared<const TaskOutcome>(
                                    TaskOutcome{.sentence = Tr::tr("Some items were changed or left out"),
                                                .problems = m_files.problems,
                                                .archiveName = m_document->name()}))
                ->show();
        return;
    }
    const bool failed = !m_providing && !isReady();
    stopProviding();
    emit unserved(failed ? Tr::tr("That program takes files only if they are ready at once, and these need a "
                                  "password or have a problem.")
                         : Tr::tr("That program takes files only if they are ready at once, and these were "
                                  "still being unpacked."));
}

} // namespace rarebit::ui
