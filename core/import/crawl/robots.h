#pragma once

#include "core/base/url.h"

#include <vector>

namespace desirepath {

/// The name that robots.txt addresses the crawler by.
inline constexpr std::string_view crawlerName = "DesirePath";

/// What a robots.txt file (RFC 9309) tells this crawler.
class Robots {
public:
    explicit Robots(std::string_view text = {});

    bool allows(const Url& url) const;
    /// In seconds. Not in the RFC, but widely written.
    double crawlDelay() const { return group_.crawlDelay; }
    const std::vector<std::string>& sitemaps() const { return sitemaps_; }

private:
    struct Rule {
        std::string pattern;
        bool allows = false;
    };
    struct Group {
        void add(std::string_view field, std::string_view value);

        std::vector<Rule> rules;
        double crawlDelay = 0;
    };

    Group group_;
    std::vector<std::string> sitemaps_;
};

} // namespace desirepath
