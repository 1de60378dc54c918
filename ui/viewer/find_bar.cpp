#include "ui/viewer/find_bar.h"

#include "core/archive/entry_reader.h"
#include "core/search/text_finder.h"
#include "ui/common/make_action.h"
#include "ui/common/text.h"
#include "ui/preview/text_view.h"

#include <QCheckBox>
#include <QLineEdit>

namespace rarebit::ui {
namespace {

/// Notes the parts that hold a text, with their overlap: a part's own text is cut from no more than that.
class PartScanner final : public EntrySink {
public:
    explicit PartScanner(const TextQuery& query) : m_finder(query) {}

    void write(Bytes data) override {
        m_pending += asText(data);
        while (m_pending.size() > partSize + partOverlap) {
            scanPart();
            m_pending.erase(0, partSize);
        }
    }

    std::vector<u64> finish() {
        scanPart();
        return m_parts;
    }

private:
    void scanPart() {
        m_finder.start();
        m_finder.write(asBytes(std::string_view(m_pending).substr(0, partSize + partOverlap)));
        if (m_finder.finish())
            m_parts.push_back(m_part);
        ++m_part;
    }

    TextFinder m_finder;
    std::string m_pending;
    u64 m_part = 0;
    std::vector<u64> m_parts;
};

} // namespace

FindBar::FindBar(TextView& text)
    : m_text(text),
      m_field(new QLineEdit),
      m_matchCase(new QCheckBox(buttonTextOf(Tr::tr("&Match Case")))),
      m_verdict(makeLabel({}, "findVerdict")) {
    setObjectName("findBar");
    m_field->setObjectName("findField");
    m_field->setAccessibleName(Tr::tr("Find in this file"));
    m_field->setPlaceholderText(m_field->accessibleName());
    m_field->setMaximumWidth(320);
    subdue(m_verdict);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 3, 4, 3);
    layout->addWidget(m_field, 10);
    for (const int direction : {-1, 1}) {
        QAction* const action =
            direction < 0 ? makeAction(*this, "findPrevious", Tr::tr("Find Previous"), {}, "previous")
                          : makeAction(*this, "findNext", Tr::tr("Find Next"), {}, "next");
        connect(action, &QAction::triggered, this, [this, direction] { findNext(direction); });
        layout->addWidget(makeToolButton(action));
    }
    layout->addWidget(m_matchCase);
    layout->addWidget(m_verdict);
    layout->addStretch(1);
    QAction* const close = makeAction(*this, "closeFind", Tr::tr("Dismiss"), {}, "close");
    connect(close, &QAction::triggered, this, &QWidget::hide);
    layout->addWidget(makeToolButton(close));

    // While typing, the match that is selected may go on matching; and only this part is looked at.
    const auto findAsTyped = [this] {
        stopScanning();
        m_likelyParts.reset();
        m_direction = 1;
        QTextCursor cursor = m_text.textCursor();
        cursor.setPosition(cursor.selectionStart());
        m_text.setTextCursor(cursor);
        if (!m_field->text().isEmpty() && !findHere(false) && !findHere(true))
            m_verdict->setText(m_place.isWholeFile ? Tr::tr("Not found")
                                                   : Tr::tr("Not in this part. Enter searches all."));
    };
    connect(m_field, &QLineEdit::textEdited, this, findAsTyped);
    connect(m_matchCase, &QCheckBox::clicked, this, findAsTyped);
    hide();
}

TextQuery FindBar::query() const {
    return {m_field->text().toStdString(), m_matchCase->isChecked(), m_place.encoding, false};
}

void FindBar::setQuery(const TextQuery& query) {
    m_field->setText(QString::fromStdString(query.text));
    m_matchCase->setChecked(query.matchCase);
    m_likelyParts.reset();
}

void FindBar::focusField() {
    show();
    m_field->setFocus();
    m_field->selectAll();
}

void FindBar::setPlace(Place place) {
    const bool isSameFile = place.archive == m_place.archive && place.entry == m_place.entry;
    m_place = std::move(place);
    if (!isSameFile)
        m_likelyParts.reset();
    if (!isSameFile || m_partsToTry.empty() || m_partsToTry.front() != m_place.part || findHere(true)) {
        stopScanning();
    } else {
        m_partsToTry.pop_front();
        tryNextPart();
    }
}

bool FindBar::findHere(bool fromEdge) {
    QTextDocument::FindFlags flags;
    flags.setFlag(QTextDocument::FindBackward, m_direction < 0);
    flags.setFlag(QTextDocument::FindCaseSensitively, m_matchCase->isChecked());
    return m_text.findMatch(m_field->text(), flags, fromEdge);
}

void FindBar::findNext(int direction) {
    if (m_field->text().isEmpty()) {
        focusField();
        return;
    }
    if (m_scanning || !m_partsToTry.empty())
        return;
    show();
    m_verdict->clear();
    m_direction = direction;
    if (findHere(false))
        return;
    if (m_place.isWholeFile)
        m_verdict->setText(findHere(true) ? QString() : Tr::tr("Not found"));
    else if (m_likelyParts)
        visitParts();
    else
        scanParts();
}

void FindBar::scanParts() {
    m_verdict->setText(Tr::tr("Searching…"));
    const std::shared_ptr<const Archive> archive = m_place.archive;
    m_scanning =
        std::make_shared<QuestionBridge>(&m_nobody, std::shared_ptr<Keyring>(archive, &archive->keyring()));
    runInBackground(
        this,
        [bridge = m_scanning, archive, entry = m_place.entry, query = query()] {
            PartScanner scanner(query);
            if (const std::optional<Error> error = EntryReader(archive, bridge->job()).read(entry, scanner))
                fail(*error);
            return scanner.finish();
        },
        [this, bridge = m_scanning](const Outcome<std::vector<u64>>& outcome) {
            if (bridge != m_scanning)
                return;
            stopScanning();
            if (outcome.error) {
                m_verdict->setText(describe(*outcome.error));
                return;
            }
            m_likelyParts = outcome.value;
            visitParts();
        });
}

/// Those beyond this part first, and then round to it.
void FindBar::visitParts() {
    const std::vector<u64> parts = m_likelyParts.value_or(std::vector<u64>());
    m_partsToTry.assign(parts.begin(), parts.end());
    if (m_direction < 0)
        std::ranges::reverse(m_partsToTry);
    std::ranges::stable_partition(m_partsToTry, [this](u64 part) {
        return m_direction < 0 ? part < m_place.part : part > m_place.part;
    });
    tryNextPart();
}

void FindBar::tryNextPart() {
    if (m_partsToTry.empty())
        m_verdict->setText(Tr::tr("Not found"));
    else
        emit partRequested(m_partsToTry.front());
}

void FindBar::stopScanning() {
    if (m_scanning)
        m_scanning->control().cancel();
    m_scanning.reset();
    m_partsToTry.clear();
    m_verdict->clear();
}

/// Here Escape closes the bar, and not the viewer.
bool FindBar::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride &&
        static_cast<QKeyEvent*>(event)->matches(QKeySequence::Cancel)) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        findNext(event->modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1);
    else if (event->matches(QKeySequence::Cancel))
        hide();
}

void FindBar::hideEvent(QHideEvent* event) {
    if (!event->spontaneous())
        stopScanning();
    if (!event->spontaneous() && m_text.isVisible())
        m_text.setFocus();
}

} // namespace rarebit::ui
