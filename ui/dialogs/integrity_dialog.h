#pragma once

#include "core/report/integrity.h"
#include "ui/common/widgets.h"

namespace rarebit::ui {

class TextTable;

class IntegrityDialog final : public BasicDialog {
    Q_OBJECT

public:
    IntegrityDialog(QWidget* parent, std::shared_ptr<const IntegrityReport> integrity);

signals:
    void repairRequested();

private:
    enum class Format : u8 { Text, Json, Csv };

    void showRows(bool problemsOnly);
    void addSaveButton();
    void save(Format format, const QString& path);

    std::shared_ptr<const IntegrityReport> m_integrity;
    TextTable* m_table;
    ElidedLabel* m_status = new ElidedLabel("status");
};

} // namespace rarebit::ui
