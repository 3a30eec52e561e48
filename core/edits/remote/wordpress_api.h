#pragma once

#include "core/edits/remote/remote_client.h"

namespace desirepath {

/// A WordPress site's REST API. It is found, and the password tried, by connect().
class WordPressApi {
public:
    explicit WordPressApi(RemoteSite wordpress);

    RemoteClient& client() { return client_; }
    const RemoteClient& client() const { return client_; }

    /// Throws Error, and never PageLeft.
    void connect(const Job& job);
    /// The site's front page, as WordPress has it. Its path ends in "/".
    const Url& home() const { return home_; }

    /// `route` is such as "/wp/v2/posts/7". Waits out a busy server. Undefined for what is not
    /// there; what else the server refuses is PageLeft, or Error if that is the password.
    QJsonValue get(const std::string& route, const FormFields& query, const Job& job);
    /// One try each, which may throw NotNow.
    QJsonValue getOnce(const std::string& route, const FormFields& query, const Job& job);
    /// Returns the post as it was saved. It cannot be stopped, so that an edit is always recorded.
    QJsonValue saveContent(const std::string& route, const std::string& content);

private:
    void find(const Job& job);
    Url urlOf(const std::string& route, FormFields query) const;
    QJsonValue call(WebRequest request, const Job& job);

    RemoteClient client_;
    /// Ends in "/wp-json", unless routes go in the query.
    std::string path_;
    Url home_;
};

} // namespace desirepath
