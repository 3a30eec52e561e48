#pragma once

#include "core/base/job.h"
#include "core/base/url.h"

#include <map>
#include <memory>

class QNetworkAccessManager;
class QSslConfiguration;

namespace desirepath {

/// As a request spells them. What is percent-encoded already stays as it is.
std::string encodedPathAndQuery(const Url& url);

/// Whether the address is this computer's own.
bool isLoopback(const Url& url);

struct WebRequest {
    Url url;
    /// In bytes, after any transfer compression is undone.
    std::size_t largestBody = 0;
    /// Hang up as soon as the answer proves to be something else.
    bool wantsHtml = false;
    std::map<std::string, std::string> headers;
    /// With a body, the request is a POST.
    std::string body;
};

/// Its released name, for readers.
using HttpRequest = WebRequest;

struct HttpResponse {
    enum class Outcome : std::uint32_t { Answered, NotHtml, TooLarge, TimedOut, Failed };

    Outcome outcome = Outcome::Answered;
    int status = 0;
    std::string contentType;
    std::string location;
    /// A line for each X-Robots-Tag header.
    std::string robotsTag;
    std::string body;
    std::string failure;
    /// It failed for want of a secure connection.
    bool isInsecure = false;
    /// In seconds, where the server asked for a pause.
    std::optional<double> retryAfter;
    /// The cookies that it sets, by name.
    std::map<std::string, std::string> cookies;

    bool isRedirect() const { return status / 100 == 3 && !location.empty(); }
    bool isBusy() const { return status == 429 || (status >= 502 && status <= 504); }
    /// The server gave no answer, or only "not now".
    bool isUnavailable() const { return outcome >= Outcome::TimedOut || isBusy(); }
    /// "HTTP status 404", "no answer in time".
    std::string problem() const;
};

/// Makes one request at a time and waits for it, on any thread. It follows no redirect.
class HttpClient {
public:
    HttpClient(const Job& job, double timeoutSeconds);
    ~HttpClient();

    /// Throws Cancelled as soon as the job is stopped.
    HttpResponse get(const WebRequest& request);
    /// Qt joins headers of one name with commas. This asks for them again without it, and gives a
    /// line for each; or `merged`, if that fails.
    std::string separateRobotsTags(const Url& url, const std::string& merged);

private:
    const QSslConfiguration& security();

    const Job& job_;
    double timeoutSeconds_;
    std::unique_ptr<QNetworkAccessManager> network_;
    std::unique_ptr<QSslConfiguration> security_;
};

} // namespace desirepath
