#include "core/import/crawl/polite_client.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <thread>

namespace desirepath {
namespace {

constexpr double longestWaitSeconds = 600;
constexpr std::string_view howToResume =
    "Import the same address again later: the crawl will go on from where it stopped.";

Url robotsAddressOf(const Url& url) {
    return {url.scheme, url.host, url.port, "/robots.txt"};
}

std::optional<Url> redirectOnSite(const Url& from, const HttpResponse& response) {
    auto next = response.isRedirect() ? resolveUrl(from, response.location) : std::nullopt;
    return next && siteOf(*next) == siteOf(from) ? next : std::nullopt;
}

/// Whether it matters where one header ended: "otherbot: nofollow, noindex".
bool mayHideDirectives(const std::string& robotsTag) {
    const std::string lower = asciiLower(robotsTag);
    const std::size_t comma = lower.find(", ", lower.find(':'));
    return comma != lower.npos && lower.find(", no", comma) != lower.npos;
}

std::string adviceOn(const Url& address, const HttpResponse& failure) {
    const std::string plain =
        address.scheme == "https"
            ? "If the site is served without HTTPS, begin its address with http://. "
            : "";
    return plain + (failure.isInsecure
                        ? "If it has a certificate authority of its own, name that in "
                          "SSL_CERT_FILE, or add it to the system's with update-ca-certificates. "
                          "Or import a folder of the site's pages."
                        : "Check the address and your connection.");
}

} // namespace

void PoliteClient::pauseFor(double seconds) {
    // Past the longest wait the crawl stops anyway, and the clock must not overflow.
    const std::chrono::duration<double> pause(std::min(seconds, 1e7));
    nextTurn_ = std::max(nextTurn_, Clock::now() + std::chrono::ceil<Clock::duration>(pause));
}

void PoliteClient::waitForTurn(const Url& url) {
    using namespace std::chrono_literals;
    const double seconds = std::chrono::duration<double>(nextTurn_ - Clock::now()).count();
    if (seconds > longestWaitSeconds) {
        throw Error("{} asks crawlers to stay away for {:.0f} minutes. {}", siteOf(url),
                    seconds / 60, howToResume);
    }
    if (seconds > 3) {
        job_.report(fmt::format("Waiting {:.0f} seconds, as {} asks", seconds, siteOf(url)));
    }
    while (Clock::now() < nextTurn_) {
        job_.checkpoint();
        std::this_thread::sleep_until(std::min(nextTurn_, Clock::now() + 50ms));
    }
    pauseFor(1 / pace_.requestsPerSecond);
}

HttpResponse PoliteClient::getWithRetries(const WebRequest& request) {
    for (int attempt = 1;; ++attempt) {
        waitForTurn(request.url);
        HttpResponse response = http_.get(request);
        pauseFor(crawlDelay_);
        const int attempts = response.isBusy()                                   ? 3
                             : response.outcome == HttpResponse::Outcome::Failed ? 2
                                                                                 : 1;
        if (response.isBusy() || attempt < attempts) {
            pauseFor(response.retryAfter.value_or(attempt));
        }
        if (attempt >= attempts) {
            return response;
        }
    }
}

HttpResponse PoliteClient::get(const WebRequest& request) {
    if (auto earlier = journal_.find(request.url)) {
        account_.count("answers kept from the interrupted crawl");
        return std::move(*earlier);
    }
    HttpResponse response = getWithRetries(request);
    if (request.wantsHtml && response.status == 200 && mayHideDirectives(response.robotsTag)) {
        waitForTurn(request.url);
        response.robotsTag = http_.separateRobotsTags(request.url, response.robotsTag);
        pauseFor(crawlDelay_);
    }
    if (!response.isUnavailable()) {
        failuresInARow_ = 0;
        if (response.status < 500) {
            journal_.add(request.url, response);
        }
    } else if (++failuresInARow_ % 5 == 0 &&
               getWithRetries({robotsAddressOf(request.url), 1 << 20}).isUnavailable()) {
        // robots.txt was there at the start, so this is not merely a run of broken pages.
        throw Error("{} has stopped answering ({}). {}", siteOf(request.url), response.problem(),
                    howToResume);
    }
    return response;
}

HttpResponse PoliteClient::getFile(WebRequest request) {
    HttpResponse response;
    for (int hop = 0; hop <= longestRedirectChain && robotsFor(request.url).allows(request.url);
         ++hop) {
        response = get(request);
        const auto next = redirectOnSite(request.url, response);
        if (!next) {
            break;
        }
        request.url = *next;
    }
    return response;
}

const Robots& PoliteClient::robotsFor(const Url& url) {
    const Url address = robotsAddressOf(url);
    auto known = robots_.find(toString(address));
    if (known == robots_.end()) {
        known = robots_.emplace(toString(address), fetchRobots(address)).first;
        crawlDelay_ = std::max(crawlDelay_, known->second.crawlDelay());
        pauseFor(crawlDelay_);
    }
    return known->second;
}

Robots PoliteClient::fetchRobots(const Url& address) {
    // The RFC asks that at least 500 KiB be read.
    WebRequest request{address, 1 << 20};
    HttpResponse response = getWithRetries(request);
    for (int hop = 0; hop < longestRedirectChain; ++hop) {
        // Section 2.3.1.2: even to another host, whose rules then hold for this one.
        const auto next =
            response.isRedirect() ? resolveUrl(request.url, response.location) : std::nullopt;
        if (!next) {
            break;
        }
        request.url = *next;
        response = getWithRetries(request);
    }
    if (response.outcome >= HttpResponse::Outcome::TimedOut) {
        throw Error("Cannot reach {} ({}). {}",
                    toString({request.url.scheme, request.url.host, request.url.port}),
                    response.problem(), adviceOn(address, response));
    }
    if (response.isBusy() || response.status >= 500) {
        throw Error("{} gave {}, and a site may not be crawled while its rules cannot be read. Try "
                    "again later, or import a folder of the site's pages.",
                    toString(address), response.problem());
    }
    if (response.isRedirect()) {
        account_.warn(fmt::format("{} redirects in a circle, and was taken to set no rules.",
                                  toString(address)));
    }
    return Robots(response.status / 100 == 2 ? response.body : "");
}

} // namespace desirepath
