#include "core/import/html/page_addresses.h"

#include "core/base/text.h"
#include "core/import/html/page_content.h"

#include <algorithm>

namespace desirepath {

PageAddresses::PageAddresses(const PageCollection& pages, const WebsiteLayout& layout,
                             const ReadContext& context)
    : pages_(pages), layout_(layout), context_(context), site_(siteOf(layout.root)) {
    findOwners();
    findCanonicals();
    chooseNames();
}

Url PageAddresses::urlOf(std::size_t page) const {
    // The dot keeps a path that begins with two slashes from reading as a host.
    return resolveUrl(layout_.root, "/." + layout_.addresses[page]).value_or(layout_.root);
}

std::optional<Url> PageAddresses::onSite(const Url& base, std::string_view href) const {
    auto url = resolveUrl(base, href);
    if (!url) {
        return url;
    }
    const std::string site = siteOf(*url);
    if (std::ranges::count(layout_.otherSites, site) > 0) {
        return Url{layout_.root.scheme, layout_.root.host, layout_.root.port, url->path,
                   url->query};
    }
    return site == site_ ? url : std::nullopt;
}

std::optional<Url> PageAddresses::declared(std::size_t page, std::string HtmlHead::*field) const {
    const HtmlHead& head = pages_.head(page);
    return (head.*field).empty() ? std::nullopt : onSite(baseOf(head, urlOf(page)), head.*field);
}

void PageAddresses::findOwners() {
    names_.resize(pages_.size());
    for (std::size_t i = 0; i < pages_.size(); ++i) {
        if (layout_.addresses[i].empty()) {
            continue;
        }
        std::string key = canonicalPath(urlOf(i));
        const auto [owner, isNew] = owners_.try_emplace(key, i);
        if (!isNew) {
            context_.account.skip("further copies of a page", layout_.addresses[i]);
            if (pages_.head(owner->second).refresh.empty()) {
                continue;
            }
            names_[std::exchange(owner->second, i)].clear();
        }
        names_[i] = std::move(key);
    }
}

/// Fills `forwards_` from meta refreshes and canonical links.
void PageAddresses::findCanonicals() {
    std::unordered_map<std::string, std::size_t> claims;
    for (std::size_t i = 0; i < pages_.size(); ++i) {
        const auto canonical = declared(i, &HtmlHead::canonical);
        if (canonical && pages_.head(i).refresh.empty() && !names_[i].empty() &&
            canonicalPath(*canonical) != names_[i] && urlOf(i).query.empty()) {
            ++claims[canonicalPath(*canonical)];
        }
    }
    std::erase_if(claims, [&](const auto& claim) {
        return claim.second < 3 || 2 * claim.second <= owners_.size();
    });
    for (const auto& [key, count] : claims) {
        context_.account.warn(fmt::format(
            "{} name {} as their canonical address. That looks like a mistake in the site's "
            "template, so they were kept as pages of their own.",
            counted(count, "page"), key));
    }
    for (std::size_t i = 0; i < pages_.size(); ++i) {
        auto target = declared(i, &HtmlHead::refresh);
        if (!target && !pages_.head(i).refresh.empty() && !names_[i].empty()) {
            context_.account.skip("redirects to other sites", std::exchange(names_[i], {}));
        }
        target = target ? target : declared(i, &HtmlHead::canonical);
        if (const std::string key = target ? canonicalPath(*target) : names_[i];
            !names_[i].empty() && key != names_[i] && !claims.contains(key)) {
            forwards_[names_[i]] = key;
        }
    }
}

/// The key itself if the chain is a loop.
std::string PageAddresses::endOfChain(const std::string& key) const {
    constexpr int longestChain = 20;
    const std::string* at = &key;
    for (int step = 0; step <= longestChain; ++step) {
        const auto next = forwards_.find(*at);
        if (next == forwards_.end()) {
            return *at;
        }
        at = &next->second;
    }
    return key;
}

/// A copy gives way to its canonical page, or stands in for it if that was not read.
void PageAddresses::chooseNames() {
    for (std::size_t i = 0; i < pages_.size(); ++i) {
        if (!forwards_.contains(names_[i])) {
            continue;
        }
        const std::string key = std::exchange(names_[i], {});
        const std::string target = endOfChain(key);
        const bool isRefresh = !pages_.head(i).refresh.empty();
        if (target != key) {
            context_.part.addRedirect(key, target);
            context_.account.count(isRefresh ? "redirects" : "other addresses of a page");
        } else if (isRefresh) {
            context_.account.skip("redirects that lead in a circle", key);
        }
        if (!isRefresh && (target == key || owners_.try_emplace(target, i).second)) {
            names_[i] = target;
        } else if (!isRefresh) {
            copies_.emplace(i, key);
        }
    }
}

std::string PageAddresses::fileBehind(const std::string& key) const {
    if (!owners_.contains(key)) {
        for (const char* ending : {".html", ".htm"}) {
            if (owners_.contains(key + ending)) {
                return key + ending;
            }
        }
    }
    return {};
}

bool PageAddresses::leadsNowhere(const std::string& key) const {
    const std::string end = endOfChain(key);
    return layout_.isMissing && !owners_.contains(end) && fileBehind(end).empty() &&
           layout_.isMissing(end);
}

} // namespace desirepath
