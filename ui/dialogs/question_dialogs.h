#pragma once

#include "ui/jobs/question_bridge.h"

#include <QDialog>

/// Small dialogs that ask one thing. Each calls its reply and accepts, or is rejected without a reply.
namespace rarebit::ui {

QDialog* makeConflictDialog(QWidget* parent, const Conflict& conflict, const Reply<ConflictAnswer>& reply);
QDialog* makeMemoryDialog(QWidget* parent, u64 needed, u64 limit, const Reply<bool>& reply);

struct Confirmation {
    const char* objectName;
    QString heading;
    QString explanation;
    QString acceptText;
};

/// Opens at once. Its default button is the one that does nothing.
QDialog* confirm(QWidget* parent, const Confirmation& question, const std::function<void()>& onAccept);

} // namespace rarebit::ui
