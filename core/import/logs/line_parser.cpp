#include "core/import/logs/line_parser.h"

#include "core/base/text.h"
#include "core/import/logs/common_log.h"
#include "core/import/views/timestamps.h"

namespace desirepath {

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
    if (line.starts_with('{')) {
        return attempt([&] { return json_.read(line, request_); });
    }
    return (w3c_ && attempt([&] { return w3c_->read(line, request_); })) ||
           attempt([&] { return readCommonLine(line, request_); });
}

bool LineParser::readMoment() {
    std::string_view text = request_[Field::Time];
    // Some formats have a date beside a time that is whole, or call the whole time "date".
    if (request_.has(Field::Date) && (text.empty() || text.find(':') <= 2)) {
        text = joinedTime_.assign(request_[Field::Date]).append(" ").append(text);
    }
    if (text != timeText_ || text.empty()) {
        const auto time = readTime(trimmed(text)).in(DateOrder::Unknown);
        if (!time) {
            return false;
        }
        timeText_ = text;
        time_ = *time;
    }
    return true;
}

void LineParser::splitRequestLine() {
    std::string_view line = request_[Field::RequestLine];
    if (const std::size_t space = line.find(' '); space != line.npos && line[0] != '/') {
        request_.set(Field::Method, line.substr(0, space));
        line.remove_prefix(space + 1);
    }
    const std::size_t last = line.rfind(' ');
    const bool hasProtocol = last != line.npos && line.substr(last).starts_with(" HTTP/");
    request_.set(Field::Url, hasProtocol ? line.substr(0, last) : line);
}

/// Servers write bytes outside ASCII as "\xC3".
void LineParser::unescape(Field field, std::string& buffer) {
    if (request_[field].find("\\x") != std::string_view::npos) {
        buffer = replaced(request_[field], "\\x", "%");
        request_.set(field, buffer);
    }
}

LineKind LineParser::read(std::string_view line) {
    // A log that was truncated while the server had it open begins with zero bytes.
    line.remove_prefix(std::min(line.find_first_not_of('\0'), line.size()));
    if (line.starts_with(w3cFieldsDirective)) {
        w3c_.emplace(line);
    }
    if (line.starts_with('#') || trimmed(line).empty()) {
        return LineKind::Comment;
    }
    if (!readFields(line) || !(request_.has(Field::RequestLine) || request_.has(Field::Url)) ||
        !(request_.has(Field::Client) || request_.has(Field::ForwardedFor))) {
        return LineKind::Unreadable;
    }
    if (!request_[Field::RequestLine].empty()) {
        splitRequestLine();
    }
    unescape(Field::Url, url_);
    unescape(Field::Referrer, referrer_);
    return LineKind::Request;
}

} // namespace desirepath
