#pragma once

#include "core/base/timestamp.h"
#include "core/text/utf8.h"
#include "core/text/wording.h"

#include <QCoreApplication>
#include <QString>

class QLabel;
class QWidget;

namespace rarebit::ui {

/// One translation context for the whole window, so that a word is translated once.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Tr)
};

/// Translates English text of core.
QString coreText(const char* text);
const Wording& localWording();
QString describe(const Error& error);

/// Untrusted text, with control and direction-override characters made visible.
QString shown(std::string_view text, Layout layout = Layout::OneLine);

QString sizeText(u64 bytes);
/// With the exact count too.
QString exactSizeText(u64 bytes);
QString countText(u64 count);
QString timeText(const Timestamp& time);
QString exactTimeText(const Timestamp& time);

/// Tooltips guess at rich text; this makes the guess harmless.
QString plainToolTip(const QString& text);
/// Keeps "&" in a name from marking a shortcut in a menu or on a button.
QString withoutMnemonics(QString text);
/// Every label comes from here, so none ever takes a name for markup.
QLabel* makeLabel(const QString& text, const char* objectName = "");
/// Offers a wrapping label somewhere to break within very long names.
QString breakable(const QString& text);

} // namespace rarebit::ui
