#pragma once

#include "ui/flows/errand.h"
#include "ui/jobs/extract_request.h"

namespace rarebit::ui {

/// One verb on many archives, as one errand. The volumes of a set count once.
class Series final : public QObject {
    Q_OBJECT

public:
    enum class Verb : u8 { ExtractHere, ExtractTo, Test };

    /// It begins once the event loop runs, and deletes itself after finished().
    Series(Workbench& workbench, Verb verb, const Paths& paths);

signals:
    void finished(std::optional<rarebit::Category> worst);

private:
    /// Paths whose names say that they are of one set. One at a time is opened, which tells.
    struct Group {
        Paths untried;
        QPointer<Task> task{};
    };

    void askWhere();
    void start();
    void startNextOf(size_t group);
    void dropVolumesOf(const ArchiveDocument& document);
    void end(std::optional<Category> worst);

    Workbench& m_workbench;
    Verb m_verb;
    std::vector<Group> m_groups;
    ExtractRequest m_request;
    Errand* m_errand = nullptr;
};

/// Absolute, without repeats, and grouped by the set that their names suggest. A .rev file comes last.
std::vector<Paths> groupBySet(const Paths& paths);
/// Takes the archive's own volumes and .rev files out of a list of absolute paths.
void removeFilesOf(const Reading& reading, Paths& paths);

} // namespace rarebit::ui
