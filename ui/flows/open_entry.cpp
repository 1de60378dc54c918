#include "ui/flows/open_entry.h"

#include "core/archive/volume_names.h"
#include "ui/common/text.h"
#include "ui/desktop/file_manager.h"
#include "ui/dialogs/question_dialogs.h"

#include <QFileInfo>
#include <QMimeDatabase>
#include <QRegularExpression>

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
Nature natureOf(const QString& path) {
    QFile file(path);
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(4096) : QByteArray();
    if (start.startsWith("Rar!\x1A\x07") || start.startsWith("RE~^"))
        return Nature::Archive;
    static const QRegularExpression runnableSuffix(
        R"(\.(exe|com|scr|pif|bat|cmd|ps1|vbs|vbe|js|wsf|hta|lnk|reg|sh|run|py|pl|rb|appimage|desktop)$)",
        QRegularExpression::CaseInsensitiveOption);
    const QMimeDatabase types;
    const QMimeType byName = types.mimeTypeForFile(path, QMimeDatabase::MatchExtension);
    // Files from Windows shares are all marked executable, so the mark counts only where the name says
    // nothing.
    const bool markedProgram = byName.isDefault() && QFileInfo(path).isExecutable();
    const bool isProgram = markedProgram || start.startsWith("#!") || start.startsWith("\177ELF") ||
                           runnableSuffix.match(path).hasMatch() || isRunnable(byName) ||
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

void launch(ArchiveTasks& tasks, const QString& path, Nature nature) {
    if (nature == Nature::Archive) {
        emit tasks.openRequested(path);
    } else if (nature == Nature::Document) {
        openWithDefaultProgram(path);
    } else {
        confirm(tasks.window(),
                {"programDialog",
                 Tr::tr("%1 is a program or a script").arg(shownPath(QFileInfo(path).fileName())),
                 Tr::tr("Opening it may run it. Do that only if you trust where the archive came from."),
                 Tr::tr("&Open Anyway")},
                [path] { openWithDefaultProgram(path); });
    }
}

} // namespace

void openEntry(ArchiveTasks& tasks, const std::shared_ptr<const EntryTree>& tree, NodeId node) {
    if (tree->node(node).folder || tree->entry(node)->isSymbolicLink())
        return;
    tasks.stage({tree, withOtherVolumes(*tree, node)}, {},
                [&tasks, name = qtPath(std::string(tree->name(node)))](const QStringList& paths) {
                    const auto named = std::ranges::find(
                        paths, name, [](const QString& path) { return QFileInfo(path).fileName(); });
                    const QString path = named != paths.end() ? *named : paths.first();
                    runInBackground(
                        &tasks, [path] { return natureOf(path); },
                        [&tasks, path](const Outcome<Nature>& nature) {
                            launch(tasks, path, nature.error ? Nature::Program : nature.value);
                        });
                });
}

} // namespace rarebit::ui
