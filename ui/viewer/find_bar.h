#pragma once

#include "core/archive/archive.h"
#include "core/search/spelling.h"
#include "ui/jobs/question_bridge.h"

#include <QWidget>

#include <deque>

class QCheckBox;
class QLabel;
class QLineEdit;

namespace rarebit::ui {

class TextView;

/// Finds text in the viewer: in the part that is shown, and by way of a worker in the other parts.
class FindBar final : public QWidget {
    Q_OBJECT

public:
    /// What the text view shows.
    struct Place {
        std::shared_ptr<const Archive> archive;
        EntryId entry = 0;
        u64 part = 0;
        bool isWholeFile = true;
        std::string encoding{};
    };

    explicit FindBar(TextView& text);
    ~FindBar() override { stopScanning(); }

    /// After each new text.
    void setPlace(Place place);
    void setQuery(const TextQuery& query);
    void focusField();
    void findNext(int direction);

signals:
    void partRequested(rarebit::u64 part);

private:
    TextQuery query() const;
    bool findHere(bool fromEdge);
    void scanParts();
    void visitParts();
    void tryNextPart();
    void stopScanning();
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;

    TextView& m_text;
    QLineEdit* m_field;
    QCheckBox* m_matchCase;
    QLabel* m_verdict;
    Place m_place;
    int m_direction = 1;
    Answerer m_nobody;
    std::shared_ptr<QuestionBridge> m_scanning;
    std::optional<std::vector<u64>> m_likelyParts; ///< For the query and the file as they are now.
    std::deque<u64> m_partsToTry;                  ///< The first is being loaded.
};

} // namespace rarebit::ui
