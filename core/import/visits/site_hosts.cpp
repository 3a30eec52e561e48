#include "core/import/visits/site_hosts.h"

#include "core/import/views/url_rules.h"

#include <algorithm>

namespace desirepath {

SiteHosts::SiteHosts(const ViewFiles& files, ViewedPages& pages, const std::string& givenAddress,
                     Account& account) {
    const std::string givenOrigin = originOf(givenAddress);
    const std::uint32_t given = givenOrigin.empty() ? noId : hostOf(givenOrigin);
    countViews(files);
    served_ = given != noId && hosts_[given].views > 0
                  ? given
                  : best([&](std::uint32_t host) { return hosts_[host].views; });
    countReferrals(files, pages);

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
    const std::uint32_t id = names_.intern(siteNameOf(origin));
    hosts_.resize(names_.size());
    return id;
}

void SiteHosts::countViews(const ViewFiles& files) {
    struct Uses {
        std::uint64_t views = 0;
        std::uint64_t referrals = 0;
    };
    std::vector<std::vector<Uses>> usesByPart;
    for (const Part& part : files.parts()) {
        usesByPart.emplace_back(part.labelCount());
    }
    files.forEachView("Finding the site", [&](const ViewFile& file, const StoredView& view) {
        if (view.host != noId) {
            ++usesByPart[file.part][view.host].views;
        }
        if (view.referrerHost != noId) {
            ++usesByPart[file.part][view.referrerHost].referrals;
        }
    });
    for (const Part& part : files.parts()) {
        const std::vector<Uses>& uses = usesByPart[hostsByPart_.size()];
        auto& ids = hostsByPart_.emplace_back();
        for (LabelId label = 0; label < part.labelCount(); ++label) {
            ids.push_back(hostOf(part.label(label)));
            Host& host = hosts_[ids.back()];
            host.views += uses[label].views;
            host.origins[std::string(part.label(label))] +=
                uses[label].views + uses[label].referrals;
        }
        for (const auto& embedder : part.column<StoredEmbedder>(embeddersColumn)) {
            hosts_[ids[embedder.host]].assets += embedder.assets;
        }
    }
}

void SiteHosts::countReferrals(const ViewFiles& files, ViewedPages& pages) {
    files.forEachView("Counting referrers", [&](const ViewFile& file, const StoredView& view) {
        if (view.referrerHost == noId || !isOnSite(file.part, view)) {
            return;
        }
        Host& host = hosts_[hostsByPart_[file.part][view.referrerHost]];
        if (view.referrer == frontPage_) {
            ++host.frontReferrals;
        } else if (const auto page = pages.referrerOf(view);
                   page != noId && !pages.isSearch(page)) {
            ++host.deepReferrals;
            pages.prove(page);
        }
    });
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
