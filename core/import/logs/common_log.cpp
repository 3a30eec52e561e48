#include "core/import/logs/common_log.h"

#include "core/base/text.h"
#include "core/import/logs/field_names.h"
#include "core/import/logs/quoting.h"
#include "core/import/views/addresses.h"

namespace desirepath {
namespace {

/// Cuts the last word off `text`.
std::string_view takeLastWord(std::string_view& text) {
    const std::size_t space = text.rfind(' ');
    const std::string_view word = text.substr(space + 1);
    text = text.substr(0, space == text.npos ? 0 : space);
    return word;
}

/// "[HOST] CLIENT[, PROXY...] IDENT USER", after any prefix such as syslog's.
void readParties(std::string_view text, LoggedRequest& request) {
    // A user's name may hold spaces, and the ident is nearly always "-".
    if (const std::size_t ident = text.find(" - "); ident != text.npos) {
        text = text.substr(0, ident);
    } else if (!parseAddress(text.substr(text.rfind(' ') + 1))) {
        takeLastWord(text);
        takeLastWord(text);
    }
    std::string_view client = takeLastWord(text);
    while (text.ends_with(',')) {
        client = takeLastWord(text);
    }
    request.set(Field::Client, client);
    if (const std::string_view host = takeLastWord(text); !host.empty() && !host.ends_with(':')) {
        request.set(Field::Host, host);
    }
}

/// Takes what is named (xff="..."), and the first quoted list of addresses, as nginx's default
/// format has it. An upstream server, which also stands here, has a port.
void readExtraFields(SpacedFields fields, LoggedRequest& request) {
    while (!fields.atEnd()) {
        const std::string_view rest = fields.rest();
        const std::size_t equals = rest.find_first_of("= \"");
        if (equals != rest.npos && rest[equals] == '=') {
            fields = SpacedFields(rest.substr(equals + 1));
            const Field field = fieldNamed(rest.substr(0, equals));
            const std::string_view value = fields.next();
            if (field != Field::Time && field != Field::Date && !request.has(field)) {
                request.set(field, value);
            }
            continue;
        }
        const bool quoted = fields.atQuote();
        const std::string_view value = fields.next();
        const std::string_view first = value.substr(0, value.find(','));
        const bool hasPort = first.find(':') != first.npos && first.find(':') == first.rfind(':');
        if (quoted && !request.has(Field::ForwardedFor) && !hasPort && parseAddress(first)) {
            request.set(Field::ForwardedFor, value);
        }
    }
}

} // namespace

bool readCommonLine(std::string_view line, LoggedRequest& request) {
    const std::size_t timeEnd = line.find("] ", line.starts_with('[') ? line.find(' ') : 0);
    const std::size_t timeStart = line.rfind(" [", timeEnd);
    if (timeEnd == line.npos || timeStart == line.npos) {
        return false;
    }
    readParties(line.substr(0, timeStart), request);
    request.set(Field::Time, line.substr(timeStart + 2, timeEnd - timeStart - 2));
    SpacedFields fields(line.substr(timeEnd + 1));
    // Some hosting services put the time taken here: "(0 s)".
    if (!fields.atEnd() && fields.rest().starts_with('(')) {
        fields = SpacedFields(fields.rest().substr(fields.rest().find(')') + 1));
    }
    if (!fields.atQuote()) {
        request.set(Field::Host, fields.next());
    }
    if (!fields.atQuote()) {
        return false;
    }
    request.set(Field::RequestLine, fields.next());
    request.set(Field::Status, fields.next());
    if (!fields.atQuote()) {
        fields.next();
    }
    if (fields.atQuote()) {
        request.set(Field::Referrer, fields.next());
    }
    if (fields.atQuote()) {
        request.set(Field::Agent, fields.next());
    }
    readExtraFields(fields, request);
    return !fields.isBroken() && !request[Field::Client].empty() &&
           request[Field::Status].size() == 3 && isAsciiDigit(request[Field::Status][0]);
}

bool readKeyedLine(std::string_view line, LoggedRequest& request) {
    if (line.find(" status=") == line.npos) {
        return false;
    }
    for (SpacedFields fields(line); !fields.atEnd();) {
        const std::string_view rest = fields.rest();
        const std::size_t equals = std::min(rest.find_first_of("= "), rest.size() - 1);
        const bool isNamed = rest[equals] == '=';
        fields = SpacedFields(rest.substr(isNamed ? equals + 1 : 0));
        const std::string_view value = isNamed && rest.substr(equals + 1).starts_with(' ')
                                           ? std::string_view()
                                           : fields.next();
        const Field field = isNamed                 ? fieldNamed(rest.substr(0, equals))
                            : value.find('T') == 10 ? Field::Time
                                                    : Field::Ignored;
        if (fields.isBroken()) {
            return false;
        }
        if (!request.has(field)) {
            request.set(field, value);
        }
    }
    return true;
}

} // namespace desirepath
