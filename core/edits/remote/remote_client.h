#pragma once

#include "core/edits/destination.h"
#include "core/edits/remote/remote_site.h"
#include "core/import/crawl/http_client.h"

#include <QJsonValue>

#include <chrono>

namespace desirepath {

/// A failure that may pass. RemoteClient::patiently tries again.
class NotNow : public Error {
public:
    enum class Cause { Busy, Unreachable };

    /// `problem` follows the site's name: "limits how fast this account may edit".
    NotNow(Cause why, const std::string& problem, std::optional<double> seconds = {})
        : Error(problem), cause(why), retryAfter(seconds) {}

    Cause cause;
    std::optional<double> retryAfter;
};

inline constexpr std::string_view editedMeanwhile =
    "Someone else changed the page meanwhile, and their edit was kept. Make the links again to add "
    "them to the new version.";

using FormFields = std::map<std::string, std::string>;

std::string formEncoded(const FormFields& fields);
/// A string or a whole number; empty for anything else.
std::string textOf(const QJsonValue& value);
/// Undefined if the body holds none. PHP's notices before it are passed over.
QJsonValue jsonOf(const HttpResponse& response);

/// The only way to a remote site. Every request goes to the scheme, host and port that the user
/// named, whatever the server answers, so neither a password nor a cookie can get anywhere else.
class RemoteClient {
public:
    /// Throws Error for a bad address, and for a password that could not go there safely.
    RemoteClient(RemoteSite site, double usualEditsPerMinute);

    const Url& address() const { return address_; }
    const Credentials& credentials() const { return credentials_; }

    /// Without credentials. Follows redirects as long as they stay on the site.
    HttpResponse visit(Url url, const Job& job);
    /// Sends the site's cookies too. A redirect is an Error; no answer, or a busy server, NotNow.
    HttpResponse send(WebRequest request, const Job& job);
    /// Runs `attempt` until it throws no NotNow, waiting as the server asks. Gives up with an
    /// Error.
    void patiently(const Job& job, const std::function<void()>& attempt);
    /// Keeps edits to the rate.
    void waitForTurn(const Job& job);

    /// A server's words, fit for a message: short, on one line, and without the password.
    std::string quoted(const std::string& message) const;
    /// Why nothing was found at the address: a redirect that visit() did not follow, or
    /// `otherwise`.
    Error notFound(const std::string& otherwise) const;

private:
    using Clock = std::chrono::steady_clock;

    HttpResponse exchange(WebRequest request, const Job& job);
    Error redirected(const Url& to) const;

    Url address_;
    Credentials credentials_;
    double secondsPerEdit_;
    Clock::time_point lastEdit_;
    std::map<std::string, std::string> cookies_;
    std::optional<Url> redirectAway_;
    bool hasAnswered_ = false;
};

} // namespace desirepath
