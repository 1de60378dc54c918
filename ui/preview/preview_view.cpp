#include "ui/preview/preview_view.h"

#include "ui/common/file_types.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"

#include <QPushButton>

namespace rarebit::ui {

PreviewView::PreviewView()
    : m_messageIcon(makeLabel({})),
      m_message(makeParagraph({}, "previewMessage")),
      m_unlock(new QPushButton(Tr::tr("Enter Password…"))),
      m_open(new QPushButton),
      m_showBytes(new QPushButton(Tr::tr("Show the Bytes"))) {
    m_unlock->setObjectName("unlock");
    m_open->setObjectName("openWithProgram");
    m_showBytes->setObjectName("showBytes");
    m_showBytes->setFlat(true);
    connect(m_unlock, &QPushButton::clicked, this, &PreviewView::passwordRequested);
    connect(m_open, &QPushButton::clicked, this, [this] { emit programRequested(m_program); });
    connect(m_showBytes, &QPushButton::clicked, this, &PreviewView::bytesRequested);
    connect(m_image, &ImageView::pushedBeyond, this, &PreviewView::pushedBeyond);
    connect(m_text, &TextView::pushedBeyond, this, &PreviewView::pushedBeyond);
    connect(m_bytes, &HexView::pushedBeyond, this, &PreviewView::pushedBeyond);

    m_message->setAlignment(Qt::AlignCenter);
    subdue(m_message);
    auto* messageLayout = new QVBoxLayout(m_messagePage);
    messageLayout->addStretch();
    messageLayout->addWidget(m_messageIcon, 0, Qt::AlignCenter);
    messageLayout->addWidget(m_message);
    for (QPushButton* button : {m_unlock, m_open, m_showBytes})
        messageLayout->addWidget(button, 0, Qt::AlignCenter);
    messageLayout->addStretch();
    for (QWidget* page : std::initializer_list<QWidget*>{m_messagePage, m_text, m_image, m_bytes})
        addWidget(page);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    m_slowNotice.setSingleShot(true);
    m_slowNotice.setInterval(150);
    connect(&m_slowNotice, &QTimer::timeout, this, [this] { showMessage(Tr::tr("Reading…")); });
    showMessage({});
}

void PreviewView::fillWindow() {
    m_image->setInteractive(true);
    m_text->setFrameShape(QFrame::NoFrame);
    m_text->document()->setDocumentMargin(12);
    m_bytes->setFrameShape(QFrame::NoFrame);
}

void PreviewView::resizeEvent(QResizeEvent* /*event*/) {
    // Qt sizes only the page in front, but a picture is decoded for the size that its page will have.
    m_image->resize(size());
}

void PreviewView::showPage(QWidget* page) {
    m_slowNotice.stop();
    if (page != m_text && currentWidget() == m_text)
        m_text->load({}, {});
    if (page != m_image)
        m_image->showPicture({});
    // Left to itself, the focus would move on to a button, which the next Space would press.
    if (page == m_messagePage && currentWidget()->hasFocus())
        setFocus();
    setCurrentWidget(page);
}

void PreviewView::showMessage(const QString& text, const QIcon& icon) {
    m_messageIcon->setPixmap(icon.pixmap(QSize(64, 64), devicePixelRatioF()));
    m_message->setText(breakable(text));
    for (QPushButton* button : {m_unlock, m_open, m_showBytes})
        button->hide();
    showPage(m_messagePage);
}

void PreviewView::awaitPreview() {
    if (!m_slowNotice.isActive())
        m_slowNotice.start();
}

void PreviewView::showForeign(const Preview& preview, std::string_view fileName) {
    QString text = typeName(preview.type, fileName);
    if (!preview.program)
        text += '\n' + Tr::tr("No installed program opens it.");
    showMessage(text, typeIcon(preview.type));
    m_program = preview.program.value_or(OtherProgram());
    m_open->setText(Tr::tr("Open with %1").arg(withoutMnemonics(m_program.name)));
    m_open->setVisible(preview.program.has_value());
    m_showBytes->show();
}

void PreviewView::showPreview(const Preview& preview, std::string_view fileName) {
    if (preview.error) {
        const bool locked = categoryOf(preview.error->kind) == Category::Password;
        showMessage(locked ? Tr::tr("Encrypted") : describe(*preview.error),
                    ownIcon(locked ? "lock" : "warning"));
        m_unlock->setVisible(locked);
        return;
    }
    switch (preview.kind) {
    case Preview::Kind::Nothing: showMessage(Tr::tr("The file is empty."), ownIcon("file")); break;
    case Preview::Kind::FailedImage:
        showMessage(Tr::tr("This image could not be decoded."), ownIcon("warning"));
        break;
    case Preview::Kind::Foreign: showForeign(preview, fileName); break;
    case Preview::Kind::Image:
        showPage(m_image);
        m_image->showPicture(preview.picture);
        break;
    case Preview::Kind::Text:
        showPage(m_text);
        m_text->load({}, {});
        m_text->setWrapping(!preview.isArt);
        m_text->load(preview.text, preview.hit);
        break;
    case Preview::Kind::Bytes:
        showPage(m_bytes);
        m_bytes->load(preview.bytes, preview.shown.start, preview.hit);
        break;
    }
}

QString captionOf(const Preview& preview) {
    if (preview.kind == Preview::Kind::Image)
        return QString("%1 × %2")
            .arg(preview.picture.fullSize.width())
            .arg(preview.picture.fullSize.height());
    return preview.kind == Preview::Kind::Bytes ? Tr::tr("Binary data") : preview.encoding;
}

} // namespace rarebit::ui
