#include "ui/flows/series.h"

#include "core/archive/volumes/volume_names.h"
#include "ui/desktop/destinations.h"
#include "ui/desktop/shares.h"
#include "ui/desktop/staging.h"
#include "ui/dialogs/extract_dialog.h"
#include "ui/tasks/extract_task.h"
#include "ui/tasks/test_task.h"

namespace rarebit::ui {
namespace {

bool isRecoveryVolume(const std::string& path) {
    return QByteArray::fromStdString(path).toLower().endsWith(".rev");
}

} // namespace

std::vector<Paths> groupBySet(const Paths& paths) {
    std::vector<Paths> groups;
    std::map<std::string, size_t> numbers;
    std::set<std::string> seen;
    for (const std::string& given : paths) {
        const std::string path = absolutePath(given);
        if (!seen.insert(path).second)
            continue;
        const auto [place, isNew] = numbers.emplace(joinPath(parentOf(path), setNameOf(path)), groups.size());
        if (isNew)
            groups.emplace_back();
        groups[place->second].push_back(path);
    }
    for (Paths& group : groups)
        std::ranges::stable_partition(group, std::not_fn(isRecoveryVolume));
    return groups;
}

void removeFilesOf(const Reading& reading, Paths& paths) {
    std::erase_if(paths,
                  [&](const std::string& path) { return std::ranges::binary_search(reading.files, path); });
}

Series::Series(Workbench& workbench, Verb verb, const Paths& paths)
    : QObject(&workbench), m_workbench(workbench), m_verb(verb) {
    findLocalPaths(this, paths, [this](const Paths& local) {
        for (Paths& group : groupBySet(local))
            m_groups.push_back({std::move(group)});
        QTimer::singleShot(0, this, m_verb == Verb::ExtractTo ? &Series::askWhere : &Series::start);
    });
}

void Series::askWhere() {
    Paths archives;
    for (const Group& group : m_groups)
        archives.push_back(group.untried.front());
    runInBackground(
        this, [first = archives.front()] { return writableFolderFor(staging::homeOf(first)); },
        [this, archives](const Outcome<std::string>& folder) {
            auto* dialog = new ExtractDialog(m_workbench.window(), {archives, folder.value});
            connect(dialog, &ExtractDialog::chosen, this, [this](const ExtractRequest& request) {
                m_request = request;
                start();
            });
            connect(dialog, &QDialog::rejected, this, [this] { end(Category::Cancelled); });
            dialog->open();
        });
}

void Series::start() {
    m_request.isOneOfMany = m_groups.size() > 1;
    m_errand = new Errand(m_workbench);
    connect(m_errand, &Errand::finished, this, &Series::end);
    for (size_t group = 0; group < m_groups.size(); ++group)
        startNextOf(group);
}

void Series::startNextOf(size_t group) {
    Paths& untried = m_groups[group].untried;
    if (untried.empty())
        return;
    const auto document = std::make_shared<ArchiveDocument>(untried.front());
    untried.erase(untried.begin());
    std::unique_ptr<Task> task;
    if (m_verb == Verb::Test)
        task = std::make_unique<TestTask>(document);
    else
        task = std::make_unique<ExtractTask>(document, Selection(), m_request);
    m_groups[group].task = task.get();
    connect(document.get(), &ArchiveDocument::changed, this,
            [this, read = document.get()] { dropVolumesOf(*read); });
    // Ahead of the errand's own connection, which would take this for its last task.
    connect(task.get(), &Task::finished, this, [this, group](const TaskOutcome& outcome) {
        // The other volumes would only ask the same again.
        if (!outcome.wasCancelled() || outcome.chosenRemedy)
            startNextOf(group);
    });
    m_errand->add(std::move(task));
}

void Series::dropVolumesOf(const ArchiveDocument& document) {
    if (!document.reading())
        return;
    for (Group& group : m_groups) {
        removeFilesOf(*document.reading(), group.untried);
        if (group.task && !group.task->document()->reading() &&
            std::ranges::binary_search(document.reading()->files, group.task->document()->path()))
            group.task->withdraw();
    }
}

void Series::end(std::optional<Category> worst) {
    emit finished(worst);
    deleteLater();
}

} // namespace rarebit::ui
