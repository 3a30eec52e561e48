#pragma once

#include "core/import/html/html_page.h"

#include <unordered_map>

namespace desirepath {

/// Finds the site's name in the titles of its pages, and takes it out of them.
class PageTitles {
public:
    void add(const HtmlHead& head);

    std::string titleOf(const HtmlHead& head) const;
    /// Empty if the pages do not tell.
    std::string siteName() const;
    std::string language() const;

private:
    using Counts = std::unordered_map<std::string, std::uint32_t>;

    bool isSiteName(const Counts& affixes, std::string_view affix) const;

    std::uint32_t pages_ = 0;
    Counts titles_;
    Counts headings_;
    Counts endings_;
    Counts beginnings_;
    Counts declaredNames_;
    Counts languages_;
};

} // namespace desirepath
