#pragma once

#include "core/import/logs/hosted_layouts.h"
#include "core/import/logs/json_log.h"
#include "core/import/logs/w3c_log.h"

#include <optional>

namespace desirepath {

enum class LineKind {
    Request,
    Comment,
    Unreadable,
    /// What an app or its host printed, in a log that mixes this with the requests.
    Message,
};

/// Reads the lines of any access log, each in the syntax that it has. One for each thread.
class LineParser {
public:
    /// `layout` may be null. `w3cFields` is the last "#Fields:" line before the first line read.
    explicit LineParser(const LogLayout* layout, std::string_view w3cFields = {});

    LineKind read(std::string_view line);
    /// Of the line last read.
    const LoggedRequest& request() const { return request_; }
    std::int64_t time() const { return time_; }
    /// The name of its HostedLayout, or empty.
    std::string_view hostedName() const { return hosted_ != nullptr ? hosted_->name : ""; }
    /// Whether its syntax leaves out a field that is empty.
    bool omitsEmptyFields() const { return omitsEmptyFields_; }

private:
    bool readFields(std::string_view line);
    bool readPrefixedJson(std::string_view line);
    bool readMoment();
    void unescape(Field field, std::string& buffer);

    const LogLayout* layout_;
    const HostedLayout* hosted_ = nullptr;
    bool omitsEmptyFields_ = false;
    std::optional<W3cLog> w3c_;
    JsonLog json_;
    LoggedRequest request_;
    std::string url_;
    std::string query_;
    std::string referrer_;
    /// Lines in a row often have the same time.
    std::string timeText_;
    std::string joinedTime_;
    std::int64_t time_ = 0;
};

/// Fills in the method and the URL from "GET /path HTTP/1.1".
void splitRequestLine(LoggedRequest& request);

} // namespace desirepath
