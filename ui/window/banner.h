#pragma once

#include "core/base/bytes.h"

#include <QFrame>

#include <functional>

class QHBoxLayout;
class QLabel;

namespace rarebit::ui {

/// A message across the bottom of the window, which does not interrupt.
class Banner final : public QFrame {
public:
    enum class Tone : u8 { Neutral, Good, Warning };

    explicit Banner(const char* objectName);

    /// Replaces the message and removes its buttons.
    void showMessage(Tone tone, const QString& text);
    QWidget* addButton(const QString& text, const char* objectName, const std::function<void()>& action);

private:
    void paintEvent(QPaintEvent* event) override;

    Tone m_tone = Tone::Neutral;
    QLabel* m_text;
    QHBoxLayout* m_buttons;
};

} // namespace rarebit::ui
