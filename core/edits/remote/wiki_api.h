#pragma once

#include "core/edits/remote/remote_client.h"

namespace desirepath {

/// A wiki's api.php. It is found, and logged in to, by the first request.
class WikiApi {
public:
    explicit WikiApi(RemoteSite wiki);

    RemoteClient& client() { return client_; }
    const RemoteClient& client() const { return client_; }
    bool hasPassword() const { return !client_.credentials().password.empty(); }

    /// Waits out a busy wiki. What the wiki refuses is thrown as PageLeft, or as Error if it would
    /// refuse that for every page.
    QJsonValue ask(const FormFields& fields, const Job& job);
    /// One try, which may throw NotNow. An edit is given its token here.
    QJsonValue askOnce(FormFields fields, const Job& job);

private:
    void find(const Job& job);
    void logIn(const Job& job);
    QJsonValue call(FormFields fields, const Job& job);
    [[noreturn]] void refuse(const QJsonValue& error, std::optional<double> retryAfter);

    RemoteClient client_;
    std::string path_;
    /// Empty while not logged in.
    std::string editToken_;
};

/// The reason for an error code that means a protected page; empty for any other.
std::string protectionMeant(const std::string& code);

} // namespace desirepath
