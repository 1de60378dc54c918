#pragma once

#include "ui/preview/hex_view.h"
#include "ui/preview/image_view.h"
#include "ui/preview/text_view.h"

#include <QStackedWidget>

namespace rarebit::ui {

/// Shows a Preview as a picture, text or bytes, or a message in its place.
class PreviewView final : public QStackedWidget {
    Q_OBJECT

public:
    PreviewView();

    void showMessage(const QString& text, const QIcon& icon = {});
    /// What is shown stays for a moment, so that paging does not flicker; then it says that it is reading.
    void awaitPreview();
    void showPreview(const Preview& preview, std::string_view fileName);

    /// For the viewer: without frames, and with a picture that takes keys and the wheel.
    void fillWindow();
    /// What takes the keys now. Null for a message, whose buttons are a Tab away: Space must still page on.
    QWidget* focusTarget() const { return currentWidget() != m_messagePage ? currentWidget() : nullptr; }

    ImageView& image() const { return *m_image; }
    TextView& text() const { return *m_text; }

signals:
    void passwordRequested();
    void programRequested(const rarebit::ui::OtherProgram& program);
    void bytesRequested();
    /// The user has paged on beyond the end, or the start, of what is shown.
    void pushedBeyond(int direction);

private:
    void resizeEvent(QResizeEvent* event) override;
    void showPage(QWidget* page);
    void showForeign(const Preview& preview, std::string_view fileName);

    TextView* m_text = new TextView;
    ImageView* m_image = new ImageView;
    HexView* m_bytes = new HexView;
    QWidget* m_messagePage = new QWidget;
    QLabel* m_messageIcon;
    QLabel* m_message;
    QPushButton* m_unlock;
    QPushButton* m_open;
    QPushButton* m_showBytes;
    OtherProgram m_program;
    QTimer m_slowNotice;
};

/// "2000 × 3000", or the encoding; empty where a message says it all.
QString captionOf(const Preview& preview);

} // namespace rarebit::ui
