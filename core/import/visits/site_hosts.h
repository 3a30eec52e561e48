#pragma once

#include "core/base/string_pool.h"
#include "core/import/visits/view_files.h"
#include "core/import/visits/viewed_pages.h"

#include <functional>
#include <map>

namespace desirepath {

/// Which of the hosts in the views are the site. "www.", "m." and the port make no difference.
class SiteHosts {
public:
    /// Warns in `account` where the views disagree with `givenAddress`, which may be empty.
    /// Proves the pages that referred a view.
    SiteHosts(const ViewFiles& files, ViewedPages& pages, const std::string& givenAddress,
              Account& account);

    bool isOnSite(std::size_t part, const StoredView& view) const {
        return view.host == noId || hostsByPart_[part][view.host] == served_;
    }
    bool comesFromSite(std::size_t part, const StoredView& view) const {
        return view.referrerHost == noId || hosts_[hostsByPart_[part][view.referrerHost]].isOwn;
    }
    /// Empty where the views name no host.
    const std::string& address() const { return address_; }

private:
    struct Host {
        std::uint64_t views = 0;
        std::uint64_t assets = 0;
        /// Referrers on it whose path is that of a viewed page.
        std::uint64_t deepReferrals = 0;
        /// Every site has a front page, and browsers cut other sites' referrers down to it.
        std::uint64_t frontReferrals = 0;
        /// How often it was spelled each way.
        std::map<std::string, std::uint64_t> origins;
        bool isOwn = false;
    };

    std::uint32_t hostOf(std::string_view origin);
    void countViews(const ViewFiles& files);
    void countReferrals(const ViewFiles& files, ViewedPages& pages);
    /// noId if all score 0.
    std::uint32_t best(const std::function<std::uint64_t(std::uint32_t)>& score) const;
    std::uint32_t likeliestReferrer(bool siteHasName) const;
    bool hasName(std::uint32_t host) const;
    std::string addressOf(std::uint32_t host) const;

    const std::uint64_t frontPage_ = hashBytes("/");
    StringPool names_;
    std::vector<Host> hosts_;
    std::vector<std::vector<std::uint32_t>> hostsByPart_;
    std::uint32_t served_ = noId;
    std::string address_;
};

} // namespace desirepath
