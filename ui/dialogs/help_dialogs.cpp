#include "ui/dialogs/help_dialogs.h"

#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QAction>
#include <QFile>
#include <QPushButton>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace rarebit::ui {
namespace {

class GuideView final : public QTextBrowser {
public:
    GuideView() {
        setObjectName("guide");
        setAccessibleName(Tr::tr("User guide"));
        document()->setDocumentMargin(16);
        setSource(QUrl("qrc:/docs/guide.md"));
    }

private:
    /// Qt's Markdown has no room around headings or in tables, and no anchors.
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override {
        QTextBrowser::doSetSource(name, type);
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* const table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(4);
                format.setBorderCollapse(true);
                table->setFormat(format);
            }
        }
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() == 0)
                continue;
            format.setTopMargin(16);
            format.setBottomMargin(6);
            QTextCursor(block).setBlockFormat(format);
            if (block.text().toLower().replace(' ', '-') == name.fragment()) {
                setTextCursor(QTextCursor(block));
                verticalScrollBar()->setValue(verticalScrollBar()->value() + cursorRect().top());
            }
        }
    }
};

} // namespace

QDialog* makeGuideDialog(QWidget* parent) {
    auto* dialog = new BasicDialog(parent, "guideDialog", Tr::tr("User guide"));
    auto* view = new GuideView;
    dialog->body()->addWidget(view);
    QPushButton* const back = dialog->addButton(Tr::tr("&Back"), QDialogButtonBox::HelpRole, "guideBack");
    back->setEnabled(false);
    QObject::connect(back, &QPushButton::clicked, view, &QTextBrowser::backward);
    QObject::connect(view, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    dialog->addButton(QDialogButtonBox::Close, "close")->setDefault(true);
    dialog->fitTo(105, 42);
    return dialog;
}

Facts keysOf(const QList<QAction*>& actions) {
    Facts keys;
    for (const QAction* action : actions) {
        QStringList texts;
        for (const QKeySequence& key : action->shortcuts().mid(0, 2))
            texts << key.toString(QKeySequence::NativeText);
        if (!texts.isEmpty())
            keys.append({action->iconText(), texts.join("   ")});
    }
    return keys;
}

QDialog* makeKeysDialog(QWidget* parent, const Facts& keys) {
    auto* dialog = new BasicDialog(parent, "keysDialog", Tr::tr("Keys"));
    auto* table = new TextTable("keys", Tr::tr("Keys"));
    table->showFacts(keys);
    dialog->body()->addWidget(table);
    dialog->addButton(QDialogButtonBox::Close, "close")->setDefault(true);
    dialog->fitTo(70, 40);
    return dialog;
}

} // namespace rarebit::ui
