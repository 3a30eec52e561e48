#pragma once

#include "core/import/account.h"
#include "core/import/crawl/crawl_journal.h"
#include "core/import/crawl/robots.h"

#include <chrono>
#include <map>

namespace desirepath {

inline constexpr int longestRedirectChain = 10;

struct CrawlPace {
    double requestsPerSecond = 0;
    double timeoutSeconds = 0;
};

/// Asks a site for things as a good guest would: slowly, by its robots.txt, pausing when it is
/// told to, and never twice for what the journal holds.
class PoliteClient {
public:
    PoliteClient(CrawlPace pace, CrawlJournal& journal, Account& account, const Job& job)
        : pace_(pace),
          journal_(journal),
          account_(account),
          job_(job),
          http_(job, pace.timeoutSeconds) {}

    /// The rules for the URL's scheme, host and port. Throws Error if they cannot be had.
    const Robots& robotsFor(const Url& url);
    /// Throws Error once the whole site has stopped answering.
    HttpResponse get(const WebRequest& request);
    /// Follows the redirects that stay on the site, and that robots.txt allows.
    HttpResponse getFile(WebRequest request);

private:
    using Clock = std::chrono::steady_clock;

    HttpResponse getWithRetries(const WebRequest& request);
    void waitForTurn(const Url& url);
    void pauseFor(double seconds);
    Robots fetchRobots(const Url& address);

    CrawlPace pace_;
    CrawlJournal& journal_;
    Account& account_;
    const Job& job_;
    HttpClient http_;
    std::map<std::string, Robots> robots_;
    double crawlDelay_ = 0;
    Clock::time_point nextTurn_;
    int failuresInARow_ = 0;
};

} // namespace desirepath
