#pragma once

#include "core/base/url.h"
#include "core/import/html/html_page.h"

#include <functional>

namespace desirepath {

/// The name of the page that an href leads to; nothing if it leads to no page of the site.
using LinkNamer = std::function<std::optional<std::string>(const std::string& href)>;

/// The text and links of a page, where `navigation` tells the blocks that are not content.
PageRecord contentOf(const HtmlPage& page, const std::vector<bool>& navigation,
                     const LinkNamer& nameOf);

struct PageHeading {
    /// In the text that contentOf gives.
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::uint32_t level = 0;
    std::string id;
};

std::vector<PageHeading> headingsOf(const HtmlPage& page, const std::vector<bool>& navigation);

/// What the relative links of the page at `url` start from.
Url baseOf(const HtmlHead& head, const Url& url);
/// Whether the ending shows a picture, script, download or the like.
bool isAssetPath(std::string_view path);

} // namespace desirepath
