#pragma once

#include "core/import/html/html_page.h"

#include <unordered_map>

namespace desirepath {

/// Finds the site's name in the titles of its pages, and takes it out of them.
class PageTitles {
public:
    void add(const HtmlHead& head);

    std::string titleOf(const HtmlHead& head) const;
    /// Whether a title is the whole site's, and so tells nothing about a page.
    bool isOfSite(const std::string& title) const;
    /// Empty if the pages do not tell.
    std::string siteName() const;
    std::string language() const;

private:
    using Counts = std::unordered_map<std::string, std::uint32_t>;

    struct Group {
        std::uint32_t pages = 0;
        Counts titles;
        Counts headings;
        Counts endings;
        Counts beginnings;

        void add(const HtmlHead& head);
    };

    bool isSiteName(const Group& group, Counts Group::*affixes, std::string_view affix) const;

    Group all_;
    /// A translation has its own name for the site, and may repeat the original's titles.
    std::unordered_map<std::string, Group> byLanguage_;
    Counts declaredNames_;
    Counts languages_;
};

/// "Opening hours" for "/visit/opening-hours.htm". Empty where the last step is no words.
std::string titleFromAddress(std::string_view key);

} // namespace desirepath
