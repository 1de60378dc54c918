#include "ui/common/text.h"

#include <QDateTime>
#include <QLabel>
#include <QLocale>

namespace rarebit::ui {
namespace {

QDateTime dateTimeOf(const Timestamp& time) {
    const QDateTime utc = QDateTime::fromSecsSinceEpoch(time.seconds).toUTC();
    // A wall-clock time is shown as it was written, whatever the reader's zone.
    return time.local ? utc : utc.toLocalTime();
}

/// The locale's short date, but with the century: archives outlive two-digit years.
QString dateFormat() {
    QString format = QLocale().dateFormat(QLocale::ShortFormat);
    if (QLocale().language() == QLocale::C)
        return "yyyy-MM-dd";
    return format.contains("yyyy") ? format : format.replace("yy", "yyyy");
}

} // namespace

QString coreText(const char* text) {
    return QCoreApplication::translate("Core", text);
}

const Wording& localWording() {
    static const Wording wording{[](const char* text) { return coreText(text).toStdString(); },
                                 [](u64 bytes) { return sizeText(bytes).toStdString(); }};
    return wording;
}

QString describe(const Error& error) {
    return QString::fromStdString(localWording().describe(error));
}

QString shown(std::string_view text, Layout layout) {
    return QString::fromStdString(visibleText(text, layout));
}

QString sizeText(u64 bytes) {
    if (bytes < KiB)
        return Tr::tr("%1 B").arg(countText(bytes));
    return QLocale().formattedDataSize(
        static_cast<qint64>(std::min<u64>(bytes, std::numeric_limits<qint64>::max())), 1);
}

QString exactSizeText(u64 bytes) {
    return bytes < KiB ? sizeText(bytes)
                       : sizeText(bytes) + " (" + Tr::tr("%1 B").arg(countText(bytes)) + ')';
}

QString countText(u64 count) {
    return QLocale().toString(static_cast<qulonglong>(count));
}

QString timeText(const Timestamp& time) {
    QString timeFormat =
        QLocale().language() == QLocale::C ? "HH:mm" : QLocale().timeFormat(QLocale::ShortFormat);
    // The long format has the seconds, but the zone as well. They take the separator that the minutes have.
    if (const qsizetype minutes = timeFormat.indexOf("mm"); minutes > 0 && !timeFormat.contains("ss"))
        timeFormat.insert(minutes + 2, QString(timeFormat[minutes - 1] == '.' ? ".ss" : ":ss"));
    return QLocale().toString(dateTimeOf(time), dateFormat() + ' ' + timeFormat);
}

QString exactTimeText(const Timestamp& time) {
    QString fraction = QString::number(time.nanoseconds).rightJustified(9, '0');
    while (fraction.endsWith('0'))
        fraction.chop(1);
    return QLocale().toString(dateTimeOf(time), dateFormat() + " HH:mm:ss") +
           (fraction.isEmpty() ? "" : QLocale().decimalPoint() + fraction);
}

QString plainToolTip(const QString& text) {
    return "<p style='white-space:pre-wrap'>" + breakable(text).toHtmlEscaped() + "</p>";
}

QString withoutMnemonics(QString text) {
    return text.replace('&', "&&");
}

QLabel* makeLabel(const QString& text, const char* objectName) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setObjectName(objectName);
    label->setText(text);
    return label;
}

QString breakable(const QString& text) {
    constexpr int longestRun = 24;
    constexpr QChar zeroWidthSpace(0x200B);
    QString result;
    int run = 0;
    for (const QChar character : text.left(4000)) {
        run = character.isSpace() || character == '/' ? 0 : run + 1;
        if (run > longestRun && !character.isLowSurrogate() && !character.isMark()) {
            result += zeroWidthSpace;
            run = 1;
        }
        result += character;
    }
    return result;
}

} // namespace rarebit::ui
