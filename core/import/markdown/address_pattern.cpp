#include "core/import/markdown/address_pattern.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/markdown/source_paths.h"

#include <QDate>
#include <QLocale>
#include <QTimeZone>
#include <unicode/uchar.h>

namespace desirepath {
namespace {

QDate dateAtStartOf(std::string_view text) {
    const auto fields = split(text.substr(0, text.find_first_not_of("0123456789-")), '-');
    const auto number = [&](std::size_t i) {
        return i < fields.size() && fields[i].size() < 5 ? int(parseInteger(fields[i]).value_or(0))
                                                         : 0;
    };
    return {number(0), number(1), number(2)};
}

} // namespace

FilledPattern fillPattern(std::string_view pattern, const AddressParts& parts) {
    FilledPattern filled;
    std::string path;
    while (!pattern.empty()) {
        // The longest name wins: ":section" is also the start of ":sections".
        const AddressParts::value_type* best = nullptr;
        for (const auto& part : parts) {
            best = pattern[0] == ':' && pattern.substr(1).starts_with(part.first) ? &part : best;
        }
        const std::size_t length = best == nullptr ? 1 : best->first.size() + 1;
        const std::string_view after = pattern.substr(length);
        if (pattern[0] == ':' &&
            (best == nullptr || (!after.empty() && (isAsciiLower(after[0]) || after[0] == '[')))) {
            filled.unknown = pattern.substr(0, pattern.find('/'));
        }
        path += best == nullptr ? pattern.substr(0, 1) : best->second;
        pattern = after;
    }
    filled.address = "/" + pathFrom("", path);
    filled.address += path.ends_with('/') && filled.address != "/" ? "/" : "";
    return filled;
}

AddressParts partsOfDate(std::string_view date) {
    const QDate day = dateAtStartOf(date);
    AddressParts parts;
    if (day.isValid()) {
        for (const std::string_view entry :
             split("year=yyyy month=MM day=dd short_year=yy i_month=M i_day=d short_month=MMM "
                   "long_month=MMMM monthname=MMMM weekdayname=dddd 2006=yyyy 06=yy 01=MM 02=dd",
                   ' ')) {
            const auto halves = split(entry, '=');
            parts[std::string(halves[0])] =
                QLocale::c()
                    .toString(day, QString::fromStdString(std::string(halves[1])))
                    .toStdString();
        }
        parts["yearday"] = std::to_string(day.dayOfYear());
        parts["y_day"] = QString::number(day.dayOfYear()).rightJustified(3, '0').toStdString();
    }
    return parts;
}

std::string dayInZone(const std::string& date, const std::string& zone) {
    const QString written = QString::fromStdString(date).replace(" +", "+").replace(" -", "-");
    const QDateTime moment = QDateTime::fromString(written, Qt::ISODate);
    if (!moment.isValid() || moment.timeSpec() == Qt::LocalTime || !isKnownZone(zone)) {
        return date;
    }
    return moment.toTimeZone(QTimeZone(zone.c_str())).date().toString(Qt::ISODate).toStdString();
}

bool isKnownZone(const std::string& zone) {
    return !zone.empty() && QTimeZone::isTimeZoneIdAvailable(zone.c_str());
}

bool isInFuture(std::string_view date) {
    const QDate day = dateAtStartOf(date);
    return day.isValid() && day > QDate::currentDate();
}

std::string slugOf(std::string_view text, std::string_view kept, std::string_view separators) {
    std::string slug;
    bool isParted = false;
    for (std::size_t at = 0; at < text.size();) {
        const char first = text[at];
        const char32_t character = nextCharacter(text, at);
        if ((U_GET_GC_MASK(UChar32(character)) & (U_GC_L_MASK | U_GC_M_MASK | U_GC_ND_MASK)) != 0 ||
            kept.find(first) != kept.npos) {
            slug += isParted && !slug.empty() && slug.back() != '-' && first != '-' ? "-" : "";
            appendCharacter(slug, character);
            isParted = false;
        } else {
            isParted |= separators.empty() || separators.find(first) != separators.npos;
        }
    }
    return slug;
}

std::string inLowerCase(std::string_view text) {
    std::string lower;
    for (std::size_t at = 0; at < text.size();) {
        appendCharacter(lower, char32_t(u_tolower(UChar32(nextCharacter(text, at)))));
    }
    return lower;
}

} // namespace desirepath
