#pragma once

#include "ui/common/widgets.h"
#include "ui/desktop/password_vault.h"
#include "ui/dialogs/extract_options.h"

class QListWidget;

namespace rarebit::ui {

/// The defaults of Extract To, and the remembered passwords. A change holds at once.
class PreferencesDialog final : public BasicDialog {
public:
    explicit PreferencesDialog(QWidget* parent);

private:
    void addPasswords();
    void showPasswords(const vault::Contents& contents);
    void forgetCurrent();

    ExtractOptionRows m_options;
    std::vector<vault::Remembered> m_passwords;
    QListWidget* m_list = nullptr;
    QPushButton* m_forget = nullptr;
    QLabel* m_note = nullptr;
    bool m_hasWarned = false;
};

} // namespace rarebit::ui
