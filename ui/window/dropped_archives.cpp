#include "ui/window/dropped_archives.h"

#include "ui/common/text.h"
#include "ui/flows/series.h"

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

void askWhatToDo(const Paths& paths, Workbench& workbench, const std::function<void(const Paths&)>& open) {
    const auto count = static_cast<int>(groupBySet(paths).size());
    if (count <= 1) {
        open(paths);
        return;
    }
    auto* dialog = new BasicDialog(workbench.window(), "manyDialog", "Rarebit");
    dialog->addHeader("file-archive", Tr::tr("What is to be done with %Ln archive(s)?", nullptr, count));
    const auto series = [&](Series::Verb verb) {
        return [&workbench, verb, paths] { new Series(workbench, verb, paths); };
    };
    dialog->addChoice(Tr::tr("Extract &Here"), "extractHere", series(Series::Verb::ExtractHere));
    makeDefault(dialog->addChoice(Tr::tr("&Extract To…"), "extractTo", series(Series::Verb::ExtractTo)));
    dialog->addChoice(Tr::tr("&Test"), "test", series(Series::Verb::Test));
    dialog->addChoice(Tr::tr("&Open Each"), "openEach", [open, paths] { open(paths); });
    dialog->addButton(QDialogButtonBox::Cancel, "cancel");
    dialog->fitTo(64);
    dialog->open();
}

} // namespace

void takeDroppedArchives(const QMimeData& data, Workbench& workbench,
                         const std::function<void(const Paths&)>& open) {
    askWhatToDo(locationsIn(data), workbench, open);
}

} // namespace rarebit::ui
