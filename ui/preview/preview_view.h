#pragma once

#include "ui/common/widgets.h"
#include "ui/preview/preview.h"

#include <QStackedWidget>

namespace rarebit::ui {

class ImageView;

/// Shows a Preview as text, image or hex, or a message in its place.
class PreviewView final : public QWidget {
    Q_OBJECT

public:
    PreviewView();

    void showMessage(const QString& text, const QIcon& icon = {});
    void showPreview(const Preview& preview);

signals:
    void passwordRequested();

private:
    QStackedWidget* m_pages = new QStackedWidget;
    FixedTextView* m_text;
    ImageView* m_image;
    QWidget* m_messagePage = new QWidget;
    QLabel* m_messageIcon;
    QLabel* m_message;
    QPushButton* m_unlock;
    ElidedLabel* m_caption = new ElidedLabel("previewCaption");
};

} // namespace rarebit::ui
