#pragma once

#include "core/import/parts/part.h"

#include <optional>

namespace desirepath {

struct Url;

/// What the inputs together say about the site. `address` is the user's word, and wins.
/// The result's naming is Titles for a wiki and Urls for a website.
SiteFacts siteFactsOf(std::span<const Part> parts, const std::string& address);

/// Turns the names in inputs into keys (a title on a wiki, a canonical path on a website), and
/// keys into URLs.
class PageKeys {
public:
    explicit PageKeys(SiteFacts facts);

    const SiteFacts& facts() const { return facts_; }
    bool isWiki() const { return facts_.naming == Naming::Titles; }

    /// The key for a title or URL. Nothing for what lies on another site.
    std::optional<std::string> keyOf(std::string_view name, Naming naming) const;
    /// The keys that a text file may stand for, the likeliest first. Never empty.
    std::vector<std::string> keysOfFile(std::string_view name) const;

    /// Absolute where the site's address is known, and otherwise a path from its root.
    std::string urlOf(std::string_view key) const;
    /// The wiki's editor for the page; empty where there is none.
    std::string editUrlOf(std::string_view key) const;

private:
    bool isOnSite(const Url& url) const;
    std::optional<std::string> keyOfUrl(std::string_view name) const;
    std::optional<std::string> keyOfTitle(std::string_view title) const;

    SiteFacts facts_;
    std::string site_;
    /// The address without its path.
    std::string origin_;
    /// What comes before the title in a wiki's URLs.
    std::string articlePrefix_;
};

} // namespace desirepath
