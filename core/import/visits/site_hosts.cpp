#include "core/import/visits/site_hosts.h"

#include "core/base/text.h"
#include "core/import/views/spaced_words.h"
#include "core/import/views/url_rules.h"

#include <algorithm>

namespace desirepath {
namespace {

bool sendsVisitorsToEveryone(std::string_view host) {
    return host == "t.co" || std::ranges::any_of(split(host, '.'), [](std::string_view label) {
               return isAmongWords(label,
                                   "google bing duckduckgo yahoo yandex baidu ecosia brave qwant "
                                   "facebook instagram linkedin reddit twitter x youtube "
                                   "ycombinator wikipedia github stackoverflow chatgpt");
           });
}

} // namespace

SiteHosts::SiteHosts(std::span<const Part> parts, const ViewedPages& pages,
                     const std::string& givenAddress, Account& account) {
    const std::string givenOrigin = originOf(givenAddress);
    const std::uint32_t given = givenOrigin.empty() ? noId : hostOf(givenOrigin);
    countViews(parts);
    served_ = given != noId && hosts_[given].views > 0
                  ? given
                  : best([&](std::uint32_t host) { return hosts_[host].views; });
    countReferrals(parts, pages);

    std::uint64_t referrals = 0;
    for (const std::uint32_t host : {given, served_}) {
        if (host != noId) {
            hosts_[host].isOwn = true;
            referrals += hosts_[host].deepReferrals + hosts_[host].frontReferrals;
        }
    }
    const std::uint32_t guess =
        referrals > 0 ? noId : likeliestReferrer(hasName(given) || hasName(served_));
    if (guess != noId) {
        hosts_[guess].isOwn = true;
    }
    const std::uint32_t seen = guess != noId ? guess : served_;
    address_ = given != noId ? givenAddress : addressOf(seen);
    if (hasName(given) && hasName(seen) && seen != given) {
        account.warn(fmt::format("The visits are to {}, but the site is {}. They were taken for "
                                 "the same site. If they are not, remove these visits.",
                                 names_[seen], names_[given]));
    }
    const auto others = [&](std::uint32_t host) {
        return host == served_ ? 0 : hosts_[host].views;
    };
    if (const std::uint32_t rival = best(others); given != served_ && hasName(rival)) {
        account.warn(fmt::format("The views are of several sites, such as {} and {}. The first, "
                                 "which has the most, was taken. Name another with --site.",
                                 names_[served_], names_[rival]));
    }
}

std::uint32_t SiteHosts::hostOf(std::string_view origin) {
    const auto url = parseUrl(origin);
    const std::string host = url ? siteOf({.host = url->host}) : std::string(origin);
    const bool isMobile = host.starts_with("m.") && std::ranges::count(host, '.') > 1;
    const std::uint32_t id = names_.intern(replaced(host.substr(isMobile ? 2 : 0), ".m.", "."));
    hosts_.resize(names_.size());
    return id;
}

void SiteHosts::countViews(std::span<const Part> parts) {
    for (const Part& part : parts) {
        std::vector<std::uint64_t> views(part.labelCount());
        std::vector<std::uint64_t> referrals(part.labelCount());
        for (const StoredView& view : part.column<StoredView>(viewsColumn)) {
            if (view.host != noId) {
                ++views[view.host];
            }
            if (view.referrerHost != noId) {
                ++referrals[view.referrerHost];
            }
        }
        auto& ids = hostsByPart_.emplace_back();
        for (LabelId label = 0; label < part.labelCount(); ++label) {
            ids.push_back(hostOf(part.label(label)));
            hosts_[ids.back()].views += views[label];
            hosts_[ids.back()].origins[std::string(part.label(label))] +=
                views[label] + referrals[label];
        }
    }
}

void SiteHosts::countReferrals(std::span<const Part> parts, const ViewedPages& pages) {
    for (std::size_t part = 0; part < parts.size(); ++part) {
        const auto& ids = hostsByPart_[part];
        for (const StoredView& view : parts[part].column<StoredView>(viewsColumn)) {
            if (view.referrerHost == noId || !isOnSite(part, view)) {
                continue;
            }
            Host& host = hosts_[ids[view.referrerHost]];
            if (view.referrer == frontPage_) {
                ++host.frontReferrals;
            } else if (const auto page = pages.referrerOf(view);
                       page != noId && !pages.isSearch(page)) {
                ++host.deepReferrals;
            }
        }
        for (const auto& embedder : parts[part].column<StoredEmbedder>(embeddersColumn)) {
            hosts_[ids[embedder.host]].assets += embedder.assets;
        }
    }
}

std::uint32_t SiteHosts::best(const std::function<std::uint64_t(std::uint32_t)>& score) const {
    std::uint32_t best = noId;
    std::uint64_t most = 0;
    for (std::uint32_t host = 0; host < hosts_.size(); ++host) {
        const std::uint64_t points = score(host);
        if (points > most || (points == most && most > 0 && names_[host] < names_[best])) {
            best = host;
            most = points;
        }
    }
    return best;
}

std::uint32_t SiteHosts::likeliestReferrer(bool siteHasName) const {
    // Assets say nothing in a log of several sites, and pictures are also shown on other sites.
    const std::uint32_t deep = best([&](std::uint32_t id) {
        const Host& host = hosts_[id];
        const bool assetsCount = !siteHasName && !sendsVisitorsToEveryone(names_[id]);
        return host.deepReferrals + (assetsCount ? host.assets : 0);
    });
    return deep != noId ? deep : best([&](std::uint32_t id) {
        const bool mayBeOwn = !hasName(id) || !(siteHasName || sendsVisitorsToEveryone(names_[id]));
        return mayBeOwn ? hosts_[id].frontReferrals : 0;
    });
}

bool SiteHosts::hasName(std::uint32_t host) const {
    return host != noId && names_[host].find('.') != std::string_view::npos;
}

std::string SiteHosts::addressOf(std::uint32_t host) const {
    if (!hasName(host)) {
        return {};
    }
    // A Host header has no scheme, so a referrer's spelling says more.
    const std::string& origin = std::ranges::max_element(hosts_[host].origins, {}, [](auto& entry) {
                                    return std::pair(entry.first.starts_with("http"), entry.second);
                                })->first;
    return origin.starts_with("//") ? "https:" + origin : origin;
}

} // namespace desirepath
