#pragma once

#include "core/report/integrity.h"
#include "ui/common/paths.h"
#include "ui/desktop/other_program.h"

#include <QString>

#include <functional>
#include <set>

namespace rarebit::ui {

class Task;

enum class Remedy : u8 { Locate, Repair, KeepDamaged, OtherPassword, OtherFolder, TryAgain };
using Remedies = std::set<Remedy>;

/// How a task ended, whatever its verb.
struct TaskOutcome {
    /// How much attention it needs. A summary of many has a row for all but the first kind.
    enum class Telling : u8 {
        Unneeded,   ///< It turned out to be another task's work.
        Quiet,      ///< The user has seen it happen.
        Notice,     ///< A banner, where there is a window.
        OutOfSight, ///< A banner, or else a dialog.
        Dialog,
    };

    Telling telling = Telling::Quiet;
    QString sentence{};
    QString explanation{};
    std::vector<Error> problems{};
    QString archiveName{};
    Paths items{}; ///< What was written.
    std::string archiveToOpen{};
    std::optional<OtherProgram> otherProgram{}; ///< For a file that is no RAR archive.
    std::shared_ptr<const IntegrityReport> integrity{};
    std::string home{};

    bool opensFolder = false;
    bool closesWindow = false;
    bool wasTrashed = false;
    std::optional<Error> whyKept{}; ///< If the archive was to go to the trash, and has not.

    /// Those that are possible. Each is offered where a problem calls for it.
    Remedies remedies{};
    /// One that the user has chosen already.
    std::optional<Remedy> chosenRemedy{};
    std::function<std::unique_ptr<Task>(Remedy)> taskFor{};

    std::optional<Category> worst() const {
        if (!whyKept)
            return worstOf(problems);
        return whyKept->kind == ErrorKind::Cancelled ? Category::Cancelled
                                                     : worstOf(problems).value_or(Category::Notice);
    }
    bool wasCancelled() const { return worst() == Category::Cancelled; }
};

} // namespace rarebit::ui
