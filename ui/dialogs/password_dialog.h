#pragma once

#include "core/archive/questions.h"
#include "ui/common/widgets.h"

class QCheckBox;
class QLineEdit;

namespace rarebit::ui {

/// Stays open while a password is tried, so that a wrong one can be corrected in place.
class PasswordDialog final : public BasicDialog {
    Q_OBJECT

public:
    PasswordDialog(QWidget* parent, const PasswordRequest& request);

    /// Takes the question up again, after the last answer failed or for another entry.
    void ask(const PasswordRequest& request);
    void accept() override;

signals:
    void entered(const rarebit::Secret& password, bool remember);
    void skipped();

private:
    QLineEdit* m_field;
    QCheckBox* m_remember;
    QLabel* m_complaint;
    QWidget* m_complaintRow = new QWidget;
    QPushButton* m_ok;
    QPushButton* m_skip;
};

} // namespace rarebit::ui
