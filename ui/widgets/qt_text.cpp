#include "ui/widgets/qt_text.h"

#include <QDateTime>

#include <algorithm>

namespace desirepath {

QString isolated(std::string_view title) {
    const QString text = toQt(title);
    constexpr QChar firstStrongIsolate(0x2068);
    constexpr QChar endOfIsolate(0x2069);
    return text.isRightToLeft() ? firstStrongIsolate + text + endOfIsolate : text;
}

QString plainToolTip(const QString& text) {
    if (text.isEmpty()) {
        return {};
    }
    const QStringList lines = text.split('\n');
    const bool wraps =
        std::ranges::any_of(lines, [](const QString& line) { return line.size() > 80; });
    return QString("<p style='white-space:%1'>%2</p>")
        .arg(wraps ? "pre-wrap" : "pre", text.toHtmlEscaped());
}

QString plainCaption(const QString& text) {
    constexpr qsizetype longest = 70;
    QString caption = text.size() > longest ? text.left(longest - 1) + "…" : text;
    return caption.replace('&', "&&").replace('\t', ' ');
}

QString percentText(double share) {
    return share > 0 && share < 0.005 ? "<1%" : QString::number(qRound(100 * share)) + "%";
}

QString localTimeText(std::string_view utc) {
    const QDateTime time = QDateTime::fromString(toQt(utc), Qt::ISODate);
    return time.isValid() ? time.toLocalTime().toString("yyyy-MM-dd HH:mm") : toQt(utc);
}

} // namespace desirepath
