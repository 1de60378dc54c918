#include "tests/ui/story.h"

#include "tests/support/recovery_data.h"
#include "ui/jobs/known_passwords.h"

#include <QComboBox>
#include <QLineEdit>
#include <QTableView>

#include <filesystem>

namespace rarebit::testing {
namespace {

/// Few, so that they clash. One is also the name of a volume.
constexpr std::array storyNames{"f", "g", "a/f", "a/g", "top/f", "top/d/h", "a.part2.rar"};

void demand(bool holds, const std::string& promise) {
    if (!holds)
        throw std::runtime_error(promise);
}

/// A question, or else what is told once all work has ended.
QWidget* dialogToAnswer(const ui::TaskQueue& queue) {
    for (const char* name : {"fileChooser", "passwordDialog", "conflictDialog", "volumeDialog",
                             "folderDialog", "repairDialog"}) {
        const auto* const field =
            isShowing(name) ? awaitWidget(name)->findChild<QLineEdit*>("password") : nullptr;
        if (isShowing(name))
            return field != nullptr && field->isReadOnly() ? nullptr : awaitWidget(name);
    }
    const auto* const batch = queue.findChild<ui::Batch*>();
    if (queue.isWorking() || batch == nullptr)
        return nullptr;
    QCoreApplication::processEvents();
    for (const char* name : {"outcomeDialog", "summaryDialog"}) {
        if (!queue.isWorking() && isShowing(name))
            return awaitWidget(name);
    }
    return nullptr;
}

} // namespace

Story::Story(unsigned seed) : m_random(seed) {
    ui::KnownPasswords::instance().forgetAll();
    QDir(QDir::home().filePath("Trash")).removeRecursively();
    for (const char* stem : {"a", "x/a", "top", "y/b"}) {
        if (m_downloads.empty() || oneIn(2))
            addDownload(stem);
    }
    for (const char* path : {"f", "top/f", "out/f", "out/a/f", "out/top/f", "out/a/g"}) {
        if (oneIn(4))
            writeOwnFile(path);
    }
}

std::string Story::newContents() {
    return repeated(('#' + std::to_string(100 + ++m_contentsCount)).c_str(), 3);
}

void Story::writeOwnFile(const std::string& path) {
    const std::string contents = newContents();
    m_scratch.write({{path, contents}});
    m_ownContents.insert(contents);
    note("writes " + path);
}

void Story::addDownload(const std::string& stem) {
    Download& download = m_downloads.emplace_back();
    Blueprint blueprint{.container = oneIn(3) ? Container::Rar4 : Container::Rar5,
                        .bytesPerVolume = oneIn(3) ? 8U : 0U};
    const std::string password = oneIn(4) ? anyOf(std::array{"p", "q"}) : "";
    for (const char* name : storyNames) {
        if (oneIn(3) || (blueprint.members.empty() && name == storyNames.back()))
            blueprint.members.push_back({.name = name,
                                         .contents = *download.contents.insert(newContents()).first,
                                         .password = password});
    }
    download.isDamaged = oneIn(8);
    if (download.isDamaged)
        blueprint.members.back().crc = 1;
    download.files = assembleFiles(blueprint, stem);
    download.holdsMore = oneIn(8);
    download.files.rbegin()->second += download.holdsMore ? "more" : "";

    Files arrived = download.files;
    download.isComplete = !oneIn(3);
    if (!download.isComplete && arrived.size() > 1)
        arrived.erase(std::prev(arrived.end()));
    else if (!download.isComplete)
        arrived.begin()->second.resize(arrived.begin()->second.size() - 20);
    for (const auto& [name, bytes] : arrived) {
        if (name == arrived.begin()->first || oneIn(2))
            m_selected.push_back(m_scratch.path(name));
    }
    if (download.files.size() > 1 && blueprint.container == Container::Rar5 && oneIn(2))
        arrived[stem + ".part1.rev"] = rar5RecoveryVolumes(assembleVolumes(blueprint), 1)[0];
    m_scratch.write(arrived);
    note(download.files.begin()->first + (download.isComplete ? "" : " incomplete") +
         (download.isDamaged ? " damaged" : "") + (download.holdsMore ? " with a tail" : "") +
         (password.empty() ? "" : " locked"));
}

void Story::chooseOptions() {
    await<QComboBox>("destination")->setCurrentText(m_scratch.qtPath(oneIn(4) ? "" : "out"));
    auto* const rule = await<QComboBox>("conflictRule");
    rule->setCurrentText(anyOf(std::array{"Ask", "Replace", "Replace", "Skip", "Keep both"}));
    m_replacesUnasked = rule->currentText() == "Replace";
    m_trashes = !oneIn(5);
    note(rule->currentText().toStdString() + (m_trashes ? " and trash" : ""));
    await<QAbstractButton>("trash")->setChecked(m_trashes);
    for (const char* option : {"intoSubfolder", "keepPaths", "keepBroken"})
        await<QAbstractButton>(option)->setChecked(oneIn(2));
    click("extractDialog", "extract");
}

void Story::meddle() {
    Download& download = m_downloads[m_random() % m_downloads.size()];
    if (!download.isComplete && oneIn(2)) {
        const auto& [name, bytes] = *download.files.rbegin();
        // A file of the user's that has the name of the missing volume would be overwritten too.
        m_givenUp.insert(QFile::exists(m_scratch.qtPath(name)) ? m_scratch.read(name) : "");
        m_scratch.write({{name, bytes}});
        download.isComplete = true;
        note("completes " + name);
    }
    Files files = m_scratch.tree();
    std::erase_if(files, [](const auto& file) { return !file.second.starts_with('#'); });
    if (files.empty() || !oneIn(3))
        return;
    const auto [path, contents] = anyOf(files);
    m_givenUp.insert(contents);
    std::filesystem::remove(m_scratch.path(path));
    note("deletes " + path);
    if (oneIn(2))
        writeOwnFile(path);
}

void Story::answer(QWidget& dialog, ui::TaskQueue& queue) {
    const QString name = dialog.objectName();
    if (const auto* const table = dialog.findChild<QTableView*>("archives")) {
        demand(table->model()->rowCount() == std::ssize(m_downloads), "every archive has one outcome");
        dialog.findChild<QTableView*>("archives")
            ->selectRow(static_cast<int>(m_random() % m_downloads.size()));
    }
    if (const auto* const task = queue.findChild<ui::Task*>();
        task != nullptr && queue.isWorking() && oneIn(25)) {
        note("cancels all");
        emit queue.cancelRequested(*task);
        return;
    }
    QList<QAbstractButton*> buttons = dialog.findChildren<QAbstractButton*>(
        QRegularExpression("^(ok|skip|replace|keepBoth|retry|accept|locate|repair|keepDamaged|otherPassword|"
                           "otherFolder|tryAgain)$"));
    if (name == "summaryDialog")
        buttons << dialog.findChild<QAbstractButton*>("details");
    buttons.removeIf([](const QAbstractButton* button) { return !button->isVisible(); });
    if (--m_stepsLeft < 0 || buttons.isEmpty() || oneIn(8)) {
        note("closes " + name.toStdString());
        dialog.close();
        return;
    }
    QAbstractButton* const button = anyOf(buttons);
    note(name.toStdString() + ' ' + button->objectName().toStdString());
    if (auto* const field = dialog.findChild<QLineEdit*>("password"))
        field->setText(anyOf(std::array{"p", "q", "wrong"}));
    if (auto* const field = dialog.findChild<QComboBox*>("destination"); name == "folderDialog")
        field->setCurrentText(m_scratch.qtPath("other"));
    auto* const forAll = dialog.findChild<QAbstractButton*>("applyToAll");
    if (forAll != nullptr)
        forAll->setChecked(oneIn(4));
    if (button->objectName() == "replace") {
        const QString path = labelIn("conflictDialog", "explanation") +
                             labelIn("conflictDialog", "heading").section(" already", 0, 0);
        if (QFile file(path); file.open(QIODevice::ReadOnly))
            m_givenUp.insert(file.readAll().toStdString());
        m_replacesUnasked = m_replacesUnasked || forAll->isChecked();
        m_replacesAllSinceTrash = m_replacesAllSinceTrash || (forAll->isChecked() && trashedCount() > 0);
    }
    button->click();
}

std::set<std::string> Story::contentsOnDisk() const {
    std::set<std::string> contents;
    for (const auto& [path, bytes] : m_scratch.tree())
        contents.insert(bytes);
    return contents;
}

size_t Story::trashedCount() const {
    return static_cast<size_t>(std::ranges::count(m_downloads, true, &Download::isTrashed));
}

void Story::checkThatNothingIsLost() {
    const std::set<std::string> onDisk = contentsOnDisk();
    std::set<std::string> inTrash;
    for (const QFileInfo& info : QDir(QDir::home().filePath("Trash/files")).entryInfoList(QDir::Files)) {
        if (QFile file(info.filePath()); file.open(QIODevice::ReadOnly))
            inTrash.insert(file.readAll().toStdString());
    }
    for (Download& download : m_downloads) {
        const std::string name = download.files.begin()->first;
        const auto gone = std::ranges::count_if(
            download.files, [&](const auto& file) { return inTrash.contains(file.second); });
        if (gone == 0)
            continue;
        demand(gone == std::ssize(download.files), "never half of " + name);
        demand(m_trashes && !download.isDamaged && !download.holdsMore, name + " stays out of the trash");
        // What the user gave up before the archive went must have been written again.
        const bool hasJustGone = !std::exchange(download.isTrashed, true);
        for (const std::string& contents : download.contents) {
            if (hasJustGone)
                m_givenUp.erase(contents);
            demand(onDisk.contains(contents) ||
                       (!hasJustGone && (m_givenUp.contains(contents) || m_replacesAllSinceTrash)),
                   std::string(contents).append(" of ").append(name).append(" is not lost"));
        }
    }
    for (const std::string& contents : m_ownContents)
        demand(onDisk.contains(contents) || m_givenUp.contains(contents) || m_replacesUnasked,
               "the user's " + contents + " is not lost");
}

void Story::checkStatus(int status) const {
    const std::set<std::string> onDisk = contentsOnDisk();
    const std::string statusText = "status " + std::to_string(status);
    for (const Download& download : m_downloads) {
        demand(status > 1 || download.isComplete, statusText + " needs complete archives");
        demand(status != 0 || !download.isDamaged, statusText + " needs sound archives");
        demand(status != 0 || download.isTrashed == m_trashes,
               statusText + " needs the trash as it was asked for");
        for (const std::string& contents : download.contents)
            demand(status != 0 || onDisk.contains(contents) || m_givenUp.contains(contents) ||
                       m_replacesUnasked,
                   std::string(statusText).append(" needs ").append(contents));
    }
    demand(status <= 1 || trashedCount() < m_downloads.size(), statusText + " needs a failure");
}

void Story::play() {
    ui::TaskQueue queue(nullptr);
    const bool isHere = oneIn(4);
    const QSignalSpy finished(
        ui::Batch::run(queue, isHere ? ui::Batch::Verb::ExtractHere : ui::Batch::Verb::ExtractTo, m_selected),
        &ui::Batch::finished);
    if (!isHere)
        chooseOptions();
    for (;;) {
        QWidget* dialog = nullptr;
        waitUntil([&] { return !finished.isEmpty() || (dialog = dialogToAnswer(queue)) != nullptr; },
                  "a dialog, or the end");
        checkThatNothingIsLost();
        if (!finished.isEmpty())
            break;
        meddle();
        answer(*dialog, queue);
    }
    checkStatus(finished[0][0].toInt());
}

} // namespace rarebit::testing
