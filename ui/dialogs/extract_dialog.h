#pragma once

#include "core/archive/volumes/likely_sets.h"
#include "ui/common/paths.h"
#include "ui/common/widgets.h"
#include "ui/dialogs/extract_options.h"

class QRadioButton;

namespace rarebit::ui {

class DestinationField;

/// Asks where and how to extract. The answers hold for this one job.
class ExtractDialog final : public BasicDialog {
    Q_OBJECT

public:
    struct Subject {
        std::vector<LikelySet> archives;
        std::string proposedFolder;
        QString selectionText{}; ///< Describes what is selected; empty if nothing is.
        bool isInWindow = false;
        bool isInner = false; ///< Our own copy of an archive within an archive.
    };

    ExtractDialog(QWidget* parent, Subject subject);

    void accept() override;

signals:
    void chosen(const rarebit::ui::ExtractRequest& request, bool selectionOnly);

private:
    void addSelectionRows(QFormLayout& form);
    ExtractRequest request() const;
    void describeChoice();

    Subject m_subject;
    ExtractOptionRows m_options;
    DestinationField* m_destination;
    ElidedLabel* m_target = new ElidedLabel("target");
    QRadioButton* m_selectionOnly = nullptr;
    QCheckBox* m_trash;
    QPushButton* m_extract;
};

} // namespace rarebit::ui
