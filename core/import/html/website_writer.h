#pragma once

#include "core/base/url.h"
#include "core/import/html/page_collection.h"
#include "core/import/input_format.h"

namespace desirepath {

/// A site's address as people write it, with or without its scheme and with slashes to spare, as a
/// root for WebsiteLayout.
std::optional<Url> rootAt(std::string_view address);

/// Where the pages of a PageCollection are served.
struct WebsiteLayout {
    /// The top of the site, with a path that ends in "/". Its host is empty if unknown.
    Url root;
    /// For each page, its path and query, percent-encoded; empty to leave the page out.
    std::vector<std::string> addresses;
    /// Further hosts under which the pages link to each other, as siteOf spells them.
    std::vector<std::string> otherSites;
    /// Whether a key that no page has is known to lead nowhere. Safe from any thread; empty where
    /// the input cannot tell.
    std::function<bool(const std::string& key)> isMissing;
};

/// Writes the pages under their keys, with their links, redirects and the facts of the site.
void writeWebsite(const PageCollection& pages, const WebsiteLayout& layout,
                  const ReadContext& context);

} // namespace desirepath
