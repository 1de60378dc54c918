#pragma once

#include "ui/common/widgets.h"
#include "ui/model/browsed_tree.h"
#include "ui/preview/preview_loader.h"

namespace rarebit::ui {

class PreviewView;
class TextTable;

/// The current entry: its preview, its metadata and its own comment.
class SidePanel final : public QWidget {
    Q_OBJECT

public:
    SidePanel();

    /// The root stands for the archive as a whole.
    void showNode(const BrowsedTree& browsed, NodeId node);
    void clear();

signals:
    void passwordRequested();

private:
    ElidedLabel* m_title = new ElidedLabel("entryTitle");
    PreviewView* m_preview;
    TextTable* m_facts;
    FixedTextView* m_comment;
    PreviewLoader m_loader;
    QTimer* m_slowNotice;
};

} // namespace rarebit::ui
