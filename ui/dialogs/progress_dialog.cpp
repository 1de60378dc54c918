#include "ui/dialogs/progress_dialog.h"

#include "ui/common/text.h"

#include <QProgressBar>
#include <QPushButton>

#include <cmath>

namespace rarebit::ui {
namespace {

constexpr int barSteps = 1000;

QProgressBar* makeBar(const char* objectName, const QString& accessibleName) {
    auto* bar = new QProgressBar;
    bar->setObjectName(objectName);
    bar->setAccessibleName(accessibleName);
    bar->setRange(0, barSteps);
    return bar;
}

int stepsOf(u64 done, u64 total) {
    return total == 0 ? 0
                      : static_cast<int>(
                            std::min(1.0, static_cast<double>(done) / static_cast<double>(total)) * barSteps);
}

QString timeLeftText(double seconds) {
    if (seconds < 100)
        return Tr::tr("%Ln second(s) left", nullptr, static_cast<int>(std::ceil(seconds)));
    return Tr::tr("%Ln minute(s) left", nullptr, static_cast<int>(std::round(std::min(seconds, 1e7) / 60)));
}

} // namespace

ProgressDialog::ProgressDialog(QWidget* parent)
    : BasicDialog(parent, "progressDialog", {}),
      m_waiting(makeLabel({}, "waiting")),
      m_overall(makeBar("overall", Tr::tr("Overall progress"))),
      m_current(makeBar("current", Tr::tr("Current file"))),
      m_pause(addButton(Tr::tr("&Pause"), QDialogButtonBox::ActionRole, "pause")),
      m_cancel(addButton(QDialogButtonBox::Cancel, "cancel")) {
    m_current->setTextVisible(false);
    m_current->setFixedHeight(8);
    subdue(m_entryName);
    subdue(m_waiting);
    emphasize(m_heading);
    auto* top = new QHBoxLayout;
    top->addWidget(m_heading, 1);
    top->addWidget(m_waiting);
    body()->setSpacing(6);
    body()->addLayout(top);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_overall, m_figures, m_current, m_entryName})
        body()->addWidget(widget);
    body()->insertSpacing(3, 8);
    body()->addStretch();
    connect(m_pause, &QPushButton::clicked, this, [this] {
        showPaused(!m_paused);
        emit pauseToggled(m_paused);
    });
    m_clock.start();
    fitTo(62);
}

void ProgressDialog::showTask(const QString& title, bool paused) {
    setWindowTitle(title);
    m_heading->setText(title);
    m_pause->setEnabled(true);
    m_cancel->setEnabled(true);
    showPaused(paused);
}

void ProgressDialog::showPaused(bool paused) {
    m_paused = paused;
    m_pause->setText(paused ? Tr::tr("&Resume") : Tr::tr("&Pause"));
    m_samples.clear();
}

void ProgressDialog::showWaiting(std::ptrdiff_t count) {
    m_waiting->setText(count > 0 ? Tr::tr("%Ln more to go", nullptr, static_cast<int>(count)) : QString());
}

void ProgressDialog::reject() {
    m_pause->setEnabled(false);
    m_cancel->setEnabled(false);
    emit cancelRequested();
}

void ProgressDialog::showProgress(const JobControl::Progress& progress, const Archive* archive) {
    m_overall->setMaximum(progress.total == 0 ? 0 : barSteps);
    m_overall->setValue(stepsOf(progress.done, progress.total));
    m_figures->setText(progress.total == 0 ? QString()
                                           : Tr::tr("%1 of %2")
                                                     .arg(sizeText(std::min(progress.done, progress.total)),
                                                          sizeText(progress.total)) +
                                                 paceText(progress));
    const bool hasEntry = archive != nullptr && progress.entry < archive->size();
    m_current->setValue(hasEntry ? stepsOf(progress.entryDone, archive->entry(progress.entry).size) : 0);
    m_entryName->setText(hasEntry ? shown(archive->path(progress.entry)) : QString());
}

QString ProgressDialog::paceText(const JobControl::Progress& progress) {
    constexpr qint64 averagedMilliseconds = 4000;
    if (m_paused)
        return " · " + Tr::tr("paused");
    m_samples.emplace_back(m_clock.elapsed(), progress.done);
    while (m_samples.back().first - m_samples.front().first > averagedMilliseconds)
        m_samples.pop_front();
    const qint64 span = m_samples.back().first - m_samples.front().first;
    if (span < 200 || progress.done <= m_samples.front().second || progress.done >= progress.total)
        return {};
    const double speed =
        static_cast<double>(progress.done - m_samples.front().second) * 1000 / static_cast<double>(span);
    return " · " + Tr::tr("%1/s").arg(sizeText(static_cast<u64>(speed))) + " · " +
           timeLeftText(static_cast<double>(progress.total - progress.done) / speed);
}

} // namespace rarebit::ui
