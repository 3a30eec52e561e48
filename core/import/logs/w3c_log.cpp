#include "core/import/logs/w3c_log.h"

#include "core/base/text.h"
#include "core/import/logs/field_names.h"
#include "core/import/logs/quoting.h"
#include "core/import/views/url_rules.h"

#include <algorithm>

namespace desirepath {

W3cLog::W3cLog(std::string_view directive)
    : encodesTwice_(directive.find("x-edge-") != directive.npos),
      isIis_(directive.find("sc-substatus") != directive.npos ||
             directive.find("sc-win32-status") != directive.npos) {
    const std::string names = simplified(directive.substr(w3cFieldsDirective.size()));
    for (const std::string_view name : split(names, ' ')) {
        fields_.push_back(fieldNamed(name));
    }
}

std::string_view W3cLog::decoded(Field field, std::string_view value) {
    std::string& buffer = buffers_[std::size_t(field)];
    if (field == Field::Agent && value.find(' ') == value.npos) {
        if (encodesTwice_ || value.find("%20") != value.npos) {
            return buffer = percentDecoded(percentDecoded(value));
        }
        std::ranges::replace(buffer = value, '+', ' ');
        return buffer;
    }
    if (field == Field::ForwardedFor && value.find('%') != value.npos) {
        return buffer = percentDecoded(value);
    }
    if (field == Field::Url && isIis_ && value.find('+') != value.npos) {
        return buffer = replaced(value, "+", "%20");
    }
    if (field == Field::Url && !value.starts_with('/')) {
        return buffer = withHostMark(std::string(value));
    }
    if (encodesTwice_ && field != Field::Ignored && value.find("%25") != value.npos) {
        return buffer = replaced(value, "%25", "%");
    }
    return value;
}

/// Of two columns for one field the later wins, as x-host-header must, unless it is empty.
void W3cLog::take(Field field, std::string_view value, LoggedRequest& request) {
    if (!request.has(field) || (!value.empty() && value != "-")) {
        request.set(field, decoded(field, value));
    }
}

bool W3cLog::read(std::string_view line, LoggedRequest& request) {
    if (line.find('\t') != line.npos) {
        const auto values = split(line, '\t');
        for (std::size_t i = 0; i < std::min(values.size(), fields_.size()); ++i) {
            take(fields_[i], values[i], request);
        }
        return values.size() >= fields_.size();
    }
    SpacedFields values(line);
    for (const Field field : fields_) {
        if (values.atEnd()) {
            return false;
        }
        take(field, values.next(), request);
    }
    return !values.isBroken();
}

} // namespace desirepath
