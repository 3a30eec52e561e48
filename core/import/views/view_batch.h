#pragma once

#include "core/base/string_pool.h"
#include "core/import/parts/part_writer.h"
#include "core/import/views/crawlers.h"
#include "core/import/views/request.h"
#include "core/import/views/url_rules.h"
#include "core/import/views/view_layout.h"
#include "core/import/views/visitor_key.h"

#include <deque>

namespace desirepath {

struct ViewRules {
    UrlRules urls;
    CrawlerList crawlers;
    VisitorKey key;
    bool ignoreReferrers = false;
};

/// What holds for all the requests of one file.
struct ViewSource {
    /// Of page views, as an analytics script reports them, and not of a server's requests.
    bool isTable = false;
    /// Where user agents are logged, a request without one is a program's.
    bool hasAgents = false;
    /// Even if a line leaves out the field, as JSON may.
    bool hasReferrers = false;
};

/// The same URLs and user agents come again and again, so one batch hands on to the next what it
/// has worked out.
struct ViewMemo {
    HashIndex meaningIndex;
    std::deque<UrlMeaning> meanings;
    HashIndex crawlerVerdicts;
};

/// Sifts some requests on a worker thread. Each becomes a view or is counted under one reason.
class ViewBatch {
public:
    ViewBatch(const ViewRules& rules, ViewSource source, ViewMemo memo = {})
        : rules_(rules), source_(source), memo_(std::move(memo)) {}

    void add(const LoggedRequest& request, std::int64_t time);
    /// For what is no request. An example must not quote the input.
    Account& account() { return account_; }
    /// After the last request.
    ViewMemo takeMemo() { return std::move(memo_); }
    /// On the reader's thread.
    void storeIn(PartWriter& part) const;

private:
    const UrlMeaning& meaningOf(std::string_view url, bool isDocument);
    std::uint32_t originId(std::string_view url);
    bool isCrawler(std::string_view agent);
    std::uint64_t keyed(std::uint64_t hash);
    void addTags(const LoggedRequest& request, StoredView& view);
    void skip(std::string_view reason, std::string_view url);
    void store(const LoggedRequest& request, std::int64_t time, const UrlMeaning& page,
               std::uint32_t flags);

    const ViewRules& rules_;
    ViewSource source_;
    Account account_;
    std::vector<StoredView> views_;
    std::uint64_t assetsSeen_ = 0;
    std::uint64_t assetsUncounted_ = 0;
    Period period_;
    StringPool names_;
    StringPool origins_;
    /// By origin.
    std::vector<std::uint32_t> assets_;
    std::string joinedUrl_;

    ViewMemo memo_;
    HashIndex originIndex_;
    HashIndex tagIndex_;
    std::vector<std::uint64_t> tags_;
};

} // namespace desirepath
