#include "core/edits/remote/remote_client.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <thread>

namespace desirepath {
namespace {

constexpr double answerSeconds = 90;
constexpr std::size_t largestAnswer = 64 << 20;
constexpr int longestVisit = 5;
constexpr double loopbackEditsPerMinute = 600;
/// Waits double from a second, so the last try comes after a minute, the usual span of a limit.
constexpr int triesWhileBusy = 7;
constexpr int triesWhileUnreachable = 3;
constexpr double longestPatienceSeconds = 300;
constexpr std::string_view howToGoOn =
    "Every page is whole. Make the links again later: those that are missing will be added.";

Url namedAddress(std::string_view typed) {
    typed = trimmed(typed);
    const std::size_t scheme = typed.find("://");
    const std::string_view rest = typed.substr(scheme == typed.npos ? 0 : scheme + 3);
    if (rest.substr(0, rest.find('/')).find('@') != rest.npos) {
        throw Error("Leave the user name and password out of the address.");
    }
    auto url = parseUrl(scheme == typed.npos ? "https://" + std::string(typed) : typed);
    if (!url || url->host.empty() || typed.starts_with('/')) {
        throw Error("\"{}\" is not a web address. Write it as https://example.org/.", typed);
    }
    url->fragment.clear();
    return *url;
}

std::string originOf(const Url& url) {
    return toString({url.scheme, url.host, url.port});
}

void sleepUntil(std::chrono::steady_clock::time_point start, double seconds, const Job& job) {
    using namespace std::chrono;
    while (duration<double>(steady_clock::now() - start).count() < seconds) {
        job.checkpoint();
        std::this_thread::sleep_for(20ms);
    }
}

} // namespace

std::string whyNoPasswordFor(const std::string& address) {
    try {
        const Url url = namedAddress(address);
        return url.scheme == "https" || isLoopback(url)
                   ? ""
                   : fmt::format("A password is sent only over HTTPS, and {} is not encrypted. "
                                 "Begin the address with https://.",
                                 originOf(url));
    } catch (const Error& error) {
        return error.what();
    }
}

std::string formEncoded(const FormFields& fields) {
    std::vector<std::string> pairs;
    for (const auto& [name, value] : fields) {
        pairs.push_back(name + "=" + percentEncoded(value));
    }
    return joined(pairs, "&");
}

std::string textOf(const QJsonValue& value) {
    return value.isDouble() ? std::to_string(value.toInteger()) : value.toString().toStdString();
}

QJsonValue jsonOf(const HttpResponse& response) {
    const std::string& body = response.body;
    for (const std::size_t begin :
         {std::size_t(0), std::min(body.find("{\""), body.find("[{\"")), body.rfind("[]")}) {
        const QJsonDocument json = QJsonDocument::fromJson(
            QByteArray::fromStdString(body.substr(std::min(begin, body.size()))));
        if (!json.isNull()) {
            return json.isArray() ? QJsonValue(json.array()) : json.object();
        }
    }
    return QJsonValue::Undefined;
}

RemoteClient::RemoteClient(RemoteSite site, double usualEditsPerMinute)
    : address_(namedAddress(site.address)),
      credentials_(std::move(site.credentials)),
      secondsPerEdit_(60 / site.editsPerMinute.value_or(isLoopback(address_)
                                                            ? loopbackEditsPerMinute
                                                            : usualEditsPerMinute)) {
    if (const std::string why = whyNoPasswordFor(site.address);
        !why.empty() && !credentials_.password.empty()) {
        throw Error(why);
    }
}

HttpResponse RemoteClient::exchange(WebRequest request, const Job& job) {
    request.url = {address_.scheme, address_.host, address_.port, request.url.path,
                   request.url.query};
    request.largestBody = largestAnswer;
    request.headers["Cache-Control"] = "no-cache";
    // A client for each request belongs to no thread afterwards, and has no stale connection.
    HttpResponse response = HttpClient(job, answerSeconds).get(request);
    if (response.outcome == HttpResponse::Outcome::TooLarge) {
        throw PageLeft("The server's answer is larger than {} MiB, the limit.",
                       largestAnswer >> 20);
    }
    if (response.outcome != HttpResponse::Outcome::Answered && !hasAnswered_) {
        throw Error("Cannot reach {} ({}). {}", originOf(address_), response.problem(),
                    response.isInsecure ? "If it has a certificate authority of its own, name that "
                                          "in SSL_CERT_FILE."
                                        : "Check the address and your connection.");
    }
    hasAnswered_ = true;
    if (response.status == 429 || (response.status == 503 && response.retryAfter)) {
        throw NotNow(NotNow::Cause::Busy,
                     fmt::format("limits the rate of requests ({})", response.problem()),
                     response.retryAfter);
    }
    if (response.isUnavailable()) {
        throw NotNow(NotNow::Cause::Unreachable,
                     fmt::format("has stopped answering ({})", response.problem()));
    }
    return response;
}

HttpResponse RemoteClient::visit(Url url, const Job& job) {
    url = {address_.scheme, address_.host, address_.port, url.path, url.query};
    HttpResponse response;
    for (int hop = 0; hop < longestVisit; ++hop) {
        patiently(job, [&] { response = exchange({url}, job); });
        const auto next = response.isRedirect() ? resolveUrl(url, response.location) : std::nullopt;
        if (!next) {
            break;
        }
        if (originOf(*next) != originOf(address_)) {
            redirectAway_ = redirectAway_.value_or(*next);
            break;
        }
        url = *next;
    }
    return response;
}

HttpResponse RemoteClient::send(WebRequest request, const Job& job) {
    std::vector<std::string> cookies;
    cookies.reserve(cookies_.size());
    for (const auto& [name, value] : cookies_) {
        cookies.push_back(fmt::format("{}={}", name, value));
    }
    if (!cookies.empty()) {
        request.headers["Cookie"] = joined(cookies, "; ");
    }
    HttpResponse response = exchange(request, job);
    if (response.isRedirect()) {
        const Url asked{address_.scheme, address_.host, address_.port, request.url.path};
        throw redirected(resolveUrl(asked, response.location).value_or(asked));
    }
    for (const auto& [name, value] : response.cookies) {
        cookies_[name] = value;
    }
    return response;
}

void RemoteClient::patiently(const Job& job, const std::function<void()>& attempt) {
    double waited = 0;
    for (int tries = 1;; ++tries) {
        try {
            return attempt();
        } catch (const NotNow& failure) {
            const double seconds = std::max(1.0, failure.retryAfter.value_or(1 << (tries - 1)));
            const bool isBusy = failure.cause == NotNow::Cause::Busy;
            const std::string problem = fmt::format("{} {}", siteOf(address_), failure.what());
            waited += seconds;
            if (waited > longestPatienceSeconds) {
                throw Error("{}, and asks for a wait of {:.0f} seconds. {}", problem, seconds,
                            howToGoOn);
            }
            if (tries >= (isBusy ? triesWhileBusy : triesWhileUnreachable)) {
                throw Error("{}. {}", problem, howToGoOn);
            }
            job.report(fmt::format("{}. Waiting {:.0f} s", problem, seconds));
            sleepUntil(Clock::now(), seconds, job);
        }
    }
}

void RemoteClient::waitForTurn(const Job& job) {
    if (lastEdit_ != Clock::time_point()) {
        sleepUntil(lastEdit_, secondsPerEdit_, job);
    }
    lastEdit_ = Clock::now();
}

std::string RemoteClient::quoted(const std::string& message) const {
    const std::string& password = credentials_.password;
    const std::string words = password.empty() ? message : replaced(message, password, "…");
    return "“" + shortened(simplified(words), 300) + "”";
}

Error RemoteClient::redirected(const Url& to) const {
    return Error("{} redirects to {}, and no password follows a redirect. If that is your site, "
                 "give its address instead.",
                 toString(address_), quoted(toString({to.scheme, to.host, to.port, to.path})));
}

Error RemoteClient::notFound(const std::string& otherwise) const {
    return redirectAway_ ? redirected(*redirectAway_) : Error(otherwise);
}

} // namespace desirepath
