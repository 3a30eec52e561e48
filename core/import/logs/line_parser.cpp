#include "core/import/logs/line_parser.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/logs/common_log.h"
#include "core/import/views/timestamps.h"

namespace desirepath {
namespace {

/// Heroku names a line's source after its time: "app[web.1]:", or "heroku[router]:" for a request.
bool isHerokuMessage(std::string_view line) {
    const std::string_view source = line.substr(0, line.find("]:"));
    return source.size() < line.size() && !source.ends_with("[router") &&
           (source.find(" app[") != source.npos || source.find(" heroku[") != source.npos);
}

} // namespace

LineParser::LineParser(const LogLayout* layout, std::string_view w3cFields) : layout_(layout) {
    if (!w3cFields.empty()) {
        w3c_.emplace(w3cFields);
    }
}

bool LineParser::readFields(std::string_view line) {
    const auto attempt = [&](const auto& read) {
        request_ = {};
        return read() && readMoment();
    };
    if (layout_ != nullptr) {
        return attempt([&] { return layout_->read(line, request_); });
    }
    hosted_ = nullptr;
    omitsEmptyFields_ = false;
    if (!line.starts_with('{') && ((w3c_ && attempt([&] { return w3c_->read(line, request_); })) ||
                                   attempt([&] { return readCommonLine(line, request_); }))) {
        return true;
    }
    omitsEmptyFields_ = true;
    if (line.starts_with('{')) {
        return attempt([&] { return json_.read(line, request_); });
    }
    for (const HostedLayout& hosted : hostedLayouts()) {
        if (attempt([&] { return readHostedLine(hosted.layout, line, request_); })) {
            hosted_ = &hosted;
            return true;
        }
    }
    return attempt([&] { return readPrefixedJson(line); }) ||
           attempt([&] { return readKeyedLine(line, request_); });
}

/// After a syslog prefix, or in Caddy's console format, which has the time before its first tab.
bool LineParser::readPrefixedJson(std::string_view line) {
    const std::size_t start = line.ends_with('}') ? line.find("{\"") : line.npos;
    if (start == line.npos || !json_.read(line.substr(start), request_)) {
        return false;
    }
    if (!request_.has(Field::Time) && line.find('\t') < start) {
        // Docker Compose puts "NAME | " before each line.
        const std::string_view time = line.substr(0, line.find('\t'));
        request_.set(Field::Time, time.substr(time.rfind('|') + 1));
    }
    return true;
}

bool LineParser::readMoment() {
    std::string_view text = request_[Field::Time];
    // Some formats have a date beside a time that is whole, or call the whole time "date".
    if (request_.has(Field::Date) && (text.empty() || text.find(':') <= 2)) {
        text = joinedTime_.assign(request_[Field::Date]).append(" ").append(text);
    }
    if (text != timeText_ || text.empty()) {
        const auto time = readTime(trimmed(text))
                              .in(layout_ != nullptr ? layout_->dateOrder() : DateOrder::Unknown);
        if (!time) {
            return false;
        }
        timeText_ = text;
        time_ = *time;
    }
    return true;
}

void splitRequestLine(LoggedRequest& request) {
    std::string_view line = request[Field::RequestLine];
    if (const std::size_t space = line.find(' '); space != line.npos && line[0] != '/') {
        request.set(Field::Method, line.substr(0, space));
        line.remove_prefix(space + 1);
    }
    const std::size_t last = line.rfind(' ');
    const bool hasProtocol = last != line.npos && line.substr(last).starts_with(" HTTP/");
    request.set(Field::Url, hasProtocol ? line.substr(0, last) : line);
}

/// Turns a server's escapes into a URL's. nginx writes all as "\xC3"; Apache also has those of C.
void LineParser::unescape(Field field, std::string& buffer) {
    constexpr std::string_view letters = "\"\\bnrtv";
    constexpr std::string_view meanings = "\"\\\b\n\r\t\v";
    const std::string_view text = request_[field];
    if (text.find('\\') == text.npos) {
        return;
    }
    buffer.clear();
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char escaped = text[at] == '\\' && at + 1 < text.size() ? text[at + 1] : '\0';
        const std::size_t letter = letters.find(escaped);
        if (escaped == 'x' || letter != letters.npos) {
            buffer += escaped == 'x' ? "%" : percentEncoded(meanings.substr(letter, 1));
            ++at;
        } else {
            buffer += text[at];
        }
    }
    request_.set(field, buffer);
}

LineKind LineParser::read(std::string_view line) {
    // A crash leaves zero bytes before a line, and joining files leaves their byte-order marks.
    line.remove_prefix(std::min(line.find_first_not_of('\0'), line.size()));
    line.remove_prefix(line.starts_with(byteOrderMark) ? byteOrderMark.size() : 0);
    line = json_.unwrapped(line);
    if (line.starts_with(w3cFieldsDirective)) {
        w3c_.emplace(line);
    }
    if (line.starts_with('#') || trimmed(line).empty()) {
        return LineKind::Comment;
    }
    if (!readFields(line) || !(request_.has(Field::RequestLine) || request_.has(Field::Url)) ||
        !(request_.has(Field::Client) || request_.has(Field::ForwardedFor))) {
        return isHerokuMessage(line) ? LineKind::Message : LineKind::Unreadable;
    }
    if (!request_[Field::RequestLine].empty()) {
        splitRequestLine(request_);
    }
    unescape(Field::Url, url_);
    unescape(Field::Query, query_);
    unescape(Field::Referrer, referrer_);
    return LineKind::Request;
}

} // namespace desirepath
