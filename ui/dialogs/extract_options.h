#pragma once

#include "ui/jobs/extract_request.h"

class QCheckBox;
class QComboBox;
class QFormLayout;

namespace rarebit::ui {

/// The choices that Extract To and Preferences share. They start from the stored defaults.
class ExtractOptionRows {
public:
    ExtractOptionRows();

    QCheckBox& subfolder() const { return *m_subfolder; }
    /// All but the subfolder.
    void addTo(QFormLayout& form, bool hasWindowToClose) const;
    ExtractRequest request() const;
    void storeAsDefaults() const;

private:
    QCheckBox* m_subfolder;
    QComboBox* m_conflictRule;
    QCheckBox* m_keepPaths;
    QCheckBox* m_keepBroken;
    QCheckBox* m_openWhenDone;
    QCheckBox* m_closeWhenDone;
};

} // namespace rarebit::ui
