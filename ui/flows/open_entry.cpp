#include "ui/flows/open_entry.h"

#include "core/archive/volumes/volume_names.h"
#include "ui/common/text.h"
#include "ui/desktop/launch.h"
#include "ui/dialogs/question_dialogs.h"
#include "ui/flows/batch.h"
#include "ui/tasks/hand_out_task.h"

#include <QMimeDatabase>
#include <QRegularExpression>

#include <unistd.h>

namespace rarebit::ui {
namespace {

enum class Nature : u8 { Document, Archive, Program };

bool isRunnable(const QMimeType& type) {
    constexpr std::array runnable{"application/x-executable",
                                  "application/x-sharedlib",
                                  "application/x-ms-dos-executable",
                                  "application/vnd.microsoft.portable-executable",
                                  "application/x-desktop",
                                  "application/x-java-archive",
                                  "application/x-java-jnlp-file",
                                  "application/x-msi",
                                  "application/x-ms-shortcut",
                                  "application/vnd.debian.binary-package",
                                  "application/x-rpm",
                                  "application/vnd.flatpak.ref"};
    return std::ranges::any_of(runnable, [&](const char* name) { return type.inherits(name); });
}

/// Name and content both count: either may be what the desktop goes by. For a worker.
Nature natureOf(const std::string& path) {
    std::array<u8, 4096> buffer{};
    const QByteArray start = QByteArrayView(asText(diskStorage()->open(path)->read(0, buffer))).toByteArray();
    const QString name = QString::fromStdString(std::string(fileNameOf(path)));
    if (start.startsWith("Rar!\x1A\x07") || start.startsWith("RE~^"))
        return Nature::Archive;
    static const QRegularExpression runnableSuffix(
        R"(\.(exe|com|scr|pif|bat|cmd|ps1|vbs|vbe|js|wsf|hta|lnk|reg|sh|run|py|pl|rb|appimage|desktop)$)",
        QRegularExpression::CaseInsensitiveOption);
    const QMimeDatabase types;
    const QMimeType byName = types.mimeTypeForFile(name, QMimeDatabase::MatchExtension);
    // Files from Windows shares are all marked executable, so the mark counts only where the name says
    // nothing.
    const bool markedProgram = byName.isDefault() && access(path.c_str(), X_OK) == 0;
    const bool isProgram = markedProgram || start.startsWith("#!") || start.startsWith("\177ELF") ||
                           runnableSuffix.match(name).hasMatch() || isRunnable(byName) ||
                           isRunnable(types.mimeTypeForData(start));
    return isProgram ? Nature::Program : Nature::Document;
}

/// A volume is of no use without the rest of its set.
std::vector<NodeId> withOtherVolumes(const EntryTree& tree, NodeId node) {
    static const QRegularExpression volumeSuffix(R"(\.(rar|[r-z]\d\d)$)",
                                                 QRegularExpression::CaseInsensitiveOption);
    const auto isVolume = [&](NodeId id) { return volumeSuffix.match(shown(tree.name(id))).hasMatch(); };
    std::vector<NodeId> nodes{node};
    const std::string setName = setNameOf(tree.name(node));
    for (NodeId other = isVolume(node) ? 1 : tree.size(); other < tree.size(); ++other) {
        if (other != node && tree.node(other).parent == tree.node(node).parent && !tree.node(other).folder &&
            tree.name(other).starts_with(setName) && tree.name(other) != tree.name(node) &&
            setNameOf(tree.name(other)) == setName && isVolume(other))
            nodes.push_back(other);
    }
    return nodes;
}

void launch(TaskQueue& queue, const std::string& path, Nature nature, std::optional<OtherProgram> program) {
    const QString name = shown(fileNameOf(path));
    if (program)
        program->path = path;
    const auto open = [&queue, path, name, program] {
        if (program)
            program->launch(queue.window());
        else
            openWithDefaultProgram(queue.window(), fileUrl(path), name);
    };
    if (nature == Nature::Archive && !program) {
        emit queue.openRequested(path);
    } else if (nature != Nature::Program) {
        open();
    } else {
        confirm(queue.window(),
                {"programDialog", Tr::tr("%1 is a program or a script").arg(name),
                 Tr::tr("Opening it may run it. Do that only if you trust where the archive came from."),
                 Tr::tr("&Open Anyway")},
                open);
    }
}

} // namespace

void openEntry(TaskQueue& queue, const std::shared_ptr<ArchiveDocument>& document,
               const std::shared_ptr<const EntryTree>& tree, NodeId node,
               const std::optional<OtherProgram>& program) {
    if (!tree->isFile(node))
        return;
    const auto use = [&queue, program, name = std::string(tree->name(node))](const Paths& paths) {
        if (paths.empty())
            return;
        const auto named = std::ranges::find(paths, name, fileNameOf);
        const std::string path = named != paths.end() ? *named : paths.front();
        runInBackground(
            &queue, [path] { return natureOf(path); },
            [&queue, path, program](const Outcome<Nature>& nature) {
                launch(queue, path, nature.error ? Nature::Program : nature.value, program);
            });
    };
    Batch::run(queue, std::make_unique<HandOutTask>(queue.window(), document,
                                                    Selection{tree, withOtherVolumes(*tree, node)},
                                                    HandOut::Purpose::Open, use));
}

} // namespace rarebit::ui
