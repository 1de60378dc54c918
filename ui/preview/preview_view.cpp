#include "ui/preview/preview_view.h"

#include "ui/common/icons.h"
#include "ui/common/text.h"

#include <QPainter>
#include <QPushButton>

namespace rarebit::ui {

/// Fits an image into the room that there is, without enlarging it.
class ImageView final : public QWidget {
public:
    void setImage(const QImage& image) {
        m_image = image;
        m_fitted = {};
        update();
    }

private:
    void paintEvent(QPaintEvent* /*event*/) override {
        QRect target({}, m_image.size().scaled(size().boundedTo(m_image.size()), Qt::KeepAspectRatio));
        target.moveCenter(rect().center());
        if (const QSize pixels = target.size() * devicePixelRatioF();
            m_fitted.size() != pixels && !pixels.isEmpty())
            m_fitted = m_image.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        QPainter(this).drawImage(target, m_fitted);
    }

    QImage m_image;
    QImage m_fitted;
};

PreviewView::PreviewView()
    : m_text(new FixedTextView("previewText", Tr::tr("Preview"))),
      m_image(new ImageView),
      m_messageIcon(makeLabel({})),
      m_message(makeParagraph({}, "previewMessage")),
      m_unlock(new QPushButton(Tr::tr("Enter Password…"))) {
    m_image->setObjectName("previewImage");
    m_image->setAccessibleName(Tr::tr("Preview"));
    m_unlock->setObjectName("unlock");
    connect(m_unlock, &QPushButton::clicked, this, &PreviewView::passwordRequested);
    m_message->setAlignment(Qt::AlignCenter);
    m_caption->setAlignment(Qt::AlignCenter);
    subdue(m_message);
    subdue(m_caption);

    auto* messageLayout = new QVBoxLayout(m_messagePage);
    messageLayout->addStretch();
    messageLayout->addWidget(m_messageIcon, 0, Qt::AlignCenter);
    messageLayout->addWidget(m_message);
    messageLayout->addWidget(m_unlock, 0, Qt::AlignCenter);
    messageLayout->addStretch();
    for (QWidget* page : std::initializer_list<QWidget*>{m_messagePage, m_text, m_image})
        m_pages->addWidget(page);
    m_pages->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(m_pages, 1);
    layout->addWidget(m_caption);
    showMessage({});
}

void PreviewView::showMessage(const QString& text, const QIcon& icon) {
    m_messageIcon->setPixmap(icon.pixmap(QSize(64, 64), devicePixelRatioF()));
    m_message->setText(breakable(text));
    m_unlock->hide();
    m_caption->clear();
    m_text->clear();
    m_pages->setCurrentWidget(m_messagePage);
}

void PreviewView::showPreview(const Preview& preview) {
    if (preview.error) {
        const bool locked = categoryOf(preview.error->kind) == Category::Password;
        showMessage(locked ? Tr::tr("Encrypted") : describe(*preview.error),
                    ownIcon(locked ? "lock" : "warning"));
        m_unlock->setVisible(locked);
    } else if (preview.kind == Preview::Kind::Nothing) {
        showMessage(Tr::tr("The file is empty."), ownIcon("file"));
    } else if (preview.kind == Preview::Kind::FailedImage) {
        showMessage(Tr::tr("This image could not be decoded."), ownIcon("warning"));
    } else if (preview.kind == Preview::Kind::Image) {
        m_image->setImage(preview.image);
        m_pages->setCurrentWidget(m_image);
        m_caption->setText(
            QString("%1 × %2").arg(preview.fullImageSize.width()).arg(preview.fullImageSize.height()));
    } else {
        m_text->showText(preview.text);
        m_pages->setCurrentWidget(m_text);
        QStringList notes{preview.kind == Preview::Kind::Hex ? Tr::tr("Binary data") : preview.encoding};
        if (preview.shownBytes)
            notes << Tr::tr("first %1").arg(sizeText(*preview.shownBytes));
        m_caption->setText(notes.join(" · "));
    }
}

} // namespace rarebit::ui
