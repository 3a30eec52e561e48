#pragma once

#include "core/import/crawl/polite_client.h"
#include "core/import/input_format.h"

namespace desirepath {

struct CrawlSettings {
    Url start;
    CrawlPace pace;
    std::size_t mostPages = 0;
    /// In bytes.
    std::size_t largestPage = 0;
};

/// Fetches the site's pages, and writes them to the context's part.
void crawlSite(const CrawlSettings& settings, const ReadContext& context);

} // namespace desirepath
