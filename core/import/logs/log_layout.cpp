#include "core/import/logs/log_layout.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/logs/field_names.h"
#include "core/import/logs/quoting.h"

#include <algorithm>
#include <utility>

namespace desirepath {
namespace {

/// The quoted strings of a configuration directive, joined; anything else as it is.
std::string formatStringOf(std::string_view text) {
    text = trimmed(text);
    std::string format(text);
    if (text.starts_with("log_format") || text.starts_with("LogFormat")) {
        format.clear();
        for (std::size_t open = 0; (open = text.find_first_of("'\"")) != text.npos;) {
            const std::string_view rest = text.substr(open + 1);
            const std::size_t close =
                std::min(findUnescaped(rest, text.substr(open, 1)), rest.size());
            format.append(rest.substr(0, close));
            text = rest.substr(std::min(close + 1, rest.size()));
        }
    }
    format = replaced(format, "\\\n", ""); // Apache's way to go on in the next line
    return replaced(replaced(format, "\\\"", "\""), "\\t", "\t");
}

/// Where a strftime format first has one of these conversions, or npos.
std::size_t findConversion(std::string_view format, std::string_view letters) {
    for (std::size_t at = 0; at + 1 < format.size(); ++at) {
        if (format[at] == '%' && letters.find(format[++at]) != letters.npos) {
            return at;
        }
    }
    return format.npos;
}

bool isEpochFormat(std::string_view format) {
    return format == "sec" || format == "msec" || format == "usec";
}

bool showsDay(std::string_view format) {
    return isEpochFormat(format) || findConversion(format, "deDFcxs") != format.npos;
}

bool showsClock(std::string_view format) {
    return isEpochFormat(format) || findConversion(format, "HIklTRrXcs") != format.npos;
}

Field apacheField(char letter, std::string_view argument) {
    switch (letter) {
    case 'a':
    case 'h':
        return Field::Client;
    case 'r':
        return Field::RequestLine;
    case 'm':
        return Field::Method;
    case 'U':
        return Field::Url;
    case 'q':
        return Field::Query;
    case 's':
        return Field::Status;
    case 'v':
    case 'V':
        return Field::Host;
    case 'i':
        return fieldNamed(argument);
    case 'o':
        return asciiLower(argument) == "content-type" ? Field::ContentType : Field::Ignored;
    default:
        return Field::Ignored;
    }
}

} // namespace

LogLayout::LogLayout(std::string_view format) {
    const std::string text = formatStringOf(format);
    const bool isNginx = text.find('$') != text.npos;
    const bool hasRequestUri = text.find("request_uri") != text.npos;
    for (std::string_view rest = text; !rest.empty();) {
        if (rest.size() > 1 && rest[0] == (isNginx ? '$' : '%')) {
            rest.remove_prefix(isNginx ? addNginxVariable(rest, hasRequestUri)
                                       : addApacheDirective(rest));
        } else {
            addText(rest.substr(0, 1));
            rest.remove_prefix(1);
        }
    }
    const auto need = [&](Field one, Field other, std::string_view what) {
        if (std::ranges::none_of(slots_, [&](const Slot& slot) {
                return slot.field == one || slot.field == other;
            })) {
            throw Error("The log format has no {}. Give --log-format the server's own log_format "
                        "or LogFormat line, in single quotes so that the shell leaves it alone.",
                        what);
        }
    };
    need(Field::Client, Field::ForwardedFor, "client address ($remote_addr, %h)");
    need(Field::Time, Field::Time, "time ($time_local, %t)");
    need(Field::RequestLine, Field::Url, "URL ($request, %r)");
}

void LogLayout::addText(std::string_view text) {
    (slots_.empty() ? opening_ : slots_.back().after).append(text);
}

std::size_t LogLayout::addNginxVariable(std::string_view rest, bool hasRequestUri) {
    const bool braced = rest[1] == '{';
    const auto begin = rest.begin() + (braced ? 2 : 1);
    const auto end =
        std::find_if(begin, rest.end(), [](char c) { return !isAsciiAlnum(c) && c != '_'; });
    const std::string_view name(begin, end);
    // These show the URL after rewriting, which may be "/index.php" for every page.
    const bool isRewritten = isListed(name, "uri document_uri args query_string");
    slots_.push_back({hasRequestUri && isRewritten ? Field::Ignored : fieldNamed(name), "",
                      name == "time_local" ? 1
                      : name == "request"  ? 2
                                           : 0});
    return std::min(std::size_t(end - rest.begin()) + (braced ? 1 : 0), rest.size());
}

/// A time may be made of several directives: "%{%d/%b/%Y %T}t.%{msec_frac}t %{%z}t".
void LogLayout::addTime(std::string_view format) {
    if (format.starts_with("begin") || format.starts_with("end")) {
        format.remove_prefix(std::min(format.find(':'), format.size() - 1) + 1);
    }
    if (format.empty()) {
        addText("[");
        slots_.push_back({Field::Time, "]"});
        return;
    }
    const bool goesOn = !slots_.empty() && !slots_.back().timeFormat.empty() &&
                        slots_.back().after.find_first_not_of(" .,:/-T") == std::string::npos &&
                        !(showsDay(slots_.back().timeFormat) && showsDay(format));
    Slot& slot = goesOn ? slots_.back() : slots_.emplace_back();
    slot.timeFormat.append(std::exchange(slot.after, {})).append(format);
    slot.spaces = int(std::ranges::count(slot.timeFormat, ' '));
    if (slot.field != Field::Time) {
        slot.field = showsClock(slot.timeFormat) ? Field::Time
                     : showsDay(slot.timeFormat) ? Field::Date
                                                 : Field::Ignored;
    }
}

DateOrder LogLayout::dateOrder() const {
    const bool dayFirst = std::ranges::any_of(slots_, [](const Slot& slot) {
        return findConversion(slot.timeFormat, "de") < findConversion(slot.timeFormat, "mD");
    });
    return dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

std::size_t LogLayout::addApacheDirective(std::string_view rest) {
    std::size_t at = rest.find_first_not_of("<>!,0123456789", 1);
    std::string_view argument;
    if (at != rest.npos && rest[at] == '{') {
        const std::size_t close = rest.find('}', at);
        argument = rest.substr(at + 1, close - at - 1);
        at = close == rest.npos ? close : close + 1;
    }
    if (at >= rest.size()) {
        return rest.size();
    }
    if (rest[at] == '%') {
        addText("%");
    } else if (rest[at] == 't') {
        addTime(argument);
    } else if (rest[at] == '^') {
        slots_.emplace_back(); // a trailer, "%{NAME}^ti"
        return std::min(at + 3, rest.size());
    } else {
        const Field field = apacheField(rest[at], argument);
        slots_.push_back({field, "", field == Field::RequestLine ? 2 : 0});
    }
    return at + 1;
}

bool LogLayout::read(std::string_view line, LoggedRequest& request) const {
    if (!line.starts_with(opening_)) {
        return false;
    }
    line.remove_prefix(opening_.size());
    for (const Slot& slot : slots_) {
        std::size_t end = 0;
        if (!slot.after.empty()) {
            for (int left = slot.after[0] == ' ' ? slot.spaces : 0; left > 0; --left) {
                end = line.find(' ', end) + 1;
            }
            // A list of addresses, or of upstream servers, has a space after each comma.
            while ((slot.field == Field::ForwardedFor || slot.field == Field::Ignored) &&
                   slot.after[0] == ' ' && line.substr(0, line.find(' ', end)).ends_with(',') &&
                   end < line.size()) {
                end = std::min(line.find(' ', end), line.size() - 1) + 1;
            }
            const std::size_t found = findUnescaped(line.substr(end), slot.after);
            if (found == line.npos) {
                return false;
            }
            end += found;
        } else if (&slot == &slots_.back()) {
            end = line.size();
        } else if (slot.field != Field::Ignored) {
            // Fields that touch: "%U%q", "$host$request_uri", "$uri$is_args$args".
            end = std::min(line.find_first_of(slot.field == Field::Host ? "/ \"" : "? \"\t|"),
                           line.size());
        }
        if (request[slot.field].empty()) {
            request.set(slot.field, line.substr(0, end));
        }
        line.remove_prefix(end + slot.after.size());
    }
    return true;
}

} // namespace desirepath
