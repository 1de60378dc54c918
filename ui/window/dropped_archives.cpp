#include "ui/window/dropped_archives.h"

#include "ui/common/text.h"
#include "ui/desktop/shares.h"
#include "ui/flows/batch.h"

#include <QMimeData>

namespace rarebit::ui {
namespace {

Paths locationsIn(const QMimeData& data) {
    Paths locations;
    for (const QByteArray& line : data.data("text/uri-list").split('\n')) {
        const std::string url = line.split('\0').first().trimmed().toStdString();
        if (!url.empty() && !url.starts_with('#'))
            locations.push_back(pathOfFileUrl(url).value_or(url));
    }
    return locations;
}

void askWhatToDo(const Paths& paths, int count, TaskQueue& queue,
                 const std::function<void(const Paths&)>& open) {
    auto* dialog = new BasicDialog(queue.window(), "manyDialog", "Rarebit");
    dialog->addHeader("file-archive", Tr::tr("What is to be done with %Ln archive(s)?", nullptr, count));
    const auto batch = [&](Batch::Verb verb) {
        return [&queue, verb, paths] { Batch::run(queue, verb, paths); };
    };
    dialog->addChoice(Tr::tr("Extract &Here"), "extractHere", batch(Batch::Verb::ExtractHere));
    makeDefault(dialog->addChoice(Tr::tr("&Extract To…"), "extractTo", batch(Batch::Verb::ExtractTo)));
    dialog->addChoice(Tr::tr("&Test"), "test", batch(Batch::Verb::Test));
    dialog->addChoice(Tr::tr("&Open Each"), "openEach", [open, paths] { open(paths); });
    dialog->addButton(QDialogButtonBox::Cancel, "cancel");
    dialog->fitTo(64);
    dialog->open();
}

} // namespace

void takeDroppedArchives(const QMimeData& data, TaskQueue& queue,
                         const std::function<void(const Paths&)>& open) {
    const Paths paths = locationsIn(data);
    findSets(&queue, paths, [=, &queue](const std::vector<LikelySet>& sets) {
        if (sets.size() == 1)
            open(sets.front().paths);
        else
            askWhatToDo(paths, static_cast<int>(sets.size()), queue, open);
    });
}

} // namespace rarebit::ui
