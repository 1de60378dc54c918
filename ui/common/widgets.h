#pragma once

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QToolButton>
#include <QVBoxLayout>

#include <functional>

namespace rarebit::ui {

/// A label for a sentence that may hold long names.
QLabel* makeParagraph(const QString& text, const char* objectName = "");
QLabel* makeHeading(const QString& text, const char* objectName = "");
QLabel* makeIconLabel(const QIcon& icon, int size);
/// A flat button that shows only its action's icon.
QToolButton* makeToolButton(QAction* action);
void subdue(QLabel* label);
void emphasize(QLabel* label);
/// Takes a dialog, if there is one, off the screen without an answer.
void discard(QDialog* dialog);

/// A label of one line that shortens its text in the middle rather than grow.
class ElidedLabel final : public QLabel {
public:
    explicit ElidedLabel(const char* objectName);
    QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

private:
    void paintEvent(QPaintEvent* event) override;
};

/// The desktop's fixed-width font, at the size of another.
QFont fixedFontLike(const QFont& font);
/// Select All, and Copy with something selected: in a view of text these are not the window's own.
bool isKeyOfText(const QKeyEvent& key, bool hasSelection);

/// For Left and Right. At the edge the key is left to the parent, unless it is being held down.
void scrollSideways(QScrollBar& bar, QKeyEvent& key);

/// Read-only text in a fixed-width font, without wrapping, so that box drawing stays intact.
class FixedTextView : public QPlainTextEdit {
public:
    FixedTextView(const char* objectName, const QString& accessibleName);
    /// Breaks lines so long that laying them out would stall the window.
    void showText(const QString& text);

protected:
    bool event(QEvent* event) override;
};

/// A dialog that deletes itself when it closes: a heading beside an icon, a body, and buttons.
class BasicDialog : public QDialog {
public:
    BasicDialog(QWidget* parent, const char* objectName, const QString& title);

    void addHeader(const QString& iconName, const QString& heading, const QString& explanation = {});
    /// Changes the header.
    void setHeading(const QString& iconName, const QString& heading);
    QPushButton* addButton(const QString& text, QDialogButtonBox::ButtonRole role, const char* objectName);
    QPushButton* addButton(QDialogButtonBox::StandardButton which, const char* objectName);
    /// One that acts, and then closes the dialog.
    QPushButton* addChoice(const QString& text, const char* objectName, const std::function<void()>& action);
    QVBoxLayout* body() const { return m_body; }
    /// Makes it as wide as this many characters, within the screen, and as high as it then needs or `lines`.
    void fitTo(int characters, int lines = 0);

private:
    QVBoxLayout* m_body;
    QLabel* m_icon = nullptr;
    QDialogButtonBox* m_buttons;
};

void makeDefault(QPushButton* button);
/// Opens a dialog that says what went wrong.
void tellFailure(QWidget* parent, const QString& heading, const QString& explanation);
/// For after a choice that the user expects to last. Returns whether it had to say so.
bool tellIfSettingsAreNotSaved(QWidget* parent);

} // namespace rarebit::ui
