#pragma once

#include "core/site/page_search.h"
#include "ui/widgets/qt_text.h"

namespace desirepath {

/// "Soybean → Bean" for the keys of two pages. A page that the site no longer has goes by its key.
inline QString titlesText(const Site& site, std::string_view source, std::string_view target) {
    const auto title = [&](std::string_view key) {
        const PageId page = site.pageOfKey(key);
        return page == noPage ? std::string(key) : distinctTitle(site, page);
    };
    return pairText(title(source), title(target));
}

} // namespace desirepath
