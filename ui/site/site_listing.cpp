#include "ui/site/site_listing.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

#include <algorithm>

namespace desirepath {
namespace {

bool isBehind(SiteFigure figure, PageId page, const SiteCounts& counts) {
    const LinkSurvey& links = *counts.links;
    switch (figure) {
    case SiteFigure::Orphans:
        return links.isOrphan(page);
    case SiteFigure::DeadEnds:
        return links.isDeadEnd(page);
    case SiteFigure::FarAway:
        return links.isDeep(page) || links.isOutOfReach(page);
    case SiteFigure::Sought:
        return counts.effort && counts.effort->isSought(page);
    default:
        return true;
    }
}

/// By the key that `keyOf` gives each row. Equal rows keep their order.
template <class KeyOf, class Order = std::less<>>
void sortRows(std::vector<std::uint32_t>& rows, const KeyOf& keyOf, const Job& job,
              Order order = {}) {
    struct Entry {
        decltype(keyOf(0)) key;
        std::uint32_t row;
    };
    std::vector<Entry> entries;
    entries.reserve(rows.size());
    for (const std::uint32_t row : rows) {
        job.checkpoint();
        entries.push_back({keyOf(row), row});
    }
    std::stable_sort(entries.begin(), entries.end(),
                     [&](const Entry& a, const Entry& b) { return order(a.key, b.key); });
    std::ranges::transform(entries, rows.begin(), &Entry::row);
}

void sortByText(std::vector<std::uint32_t>& rows,
                const std::function<std::string_view(std::uint32_t)>& textOf, bool descending,
                const Job& job) {
    sortRows(
        rows, [&](std::uint32_t row) { return folded(textOf(row)); }, job,
        [&](const std::string& a, const std::string& b) { return descending ? b < a : a < b; });
}

/// Of equal pages, the one with the better suggestion comes first, or else the busier one.
void sortByNumber(std::vector<PageId>& pages, const SiteCounts& counts, const SiteQuery& query,
                  const Job& job) {
    constexpr std::uint64_t highest = (1U << 30) - 1;
    const auto column = PageColumn(query.sortColumn);
    const Site& site = counts.links->site();
    const bool isOfLinks = column == PageColumn::Inlinks || column == PageColumn::Outlinks;
    const auto tieBreaker = column == PageColumn::BestScore     ? PageColumn::Views
                            : counts.bestScores                 ? PageColumn::BestScore
                            : column == PageColumn::Suggestions ? PageColumn::Views
                                                                : PageColumn::Suggestions;
    const PageId front =
        counts.links->frontPage() != noPage ? counts.links->frontPage() : site.pageOfKey("/");
    const auto keyOf = [&](PageId page) {
        const auto number = numberIn(column, page, counts);
        // No way at all is further than any depth.
        const std::uint64_t value = std::min<std::uint64_t>(
            number.value_or(column == PageColumn::Depth ? noId : 0), highest);
        // Few links are no fault in a list or a copy, and visitors need none to the front page.
        const bool isUnlinkedFront = page == front && column == PageColumn::Inlinks && value == 0;
        const bool comesLast = isOfLinks && !query.descending &&
                               (site.role(page) != PageRole::Article || isUnlinkedFront);
        return std::uint64_t(comesLast) << 63 | (query.descending ? highest - value : value) << 32 |
               ~numberIn(tieBreaker, page, counts).value_or(0);
    };
    sortRows(pages, keyOf, job);
}

} // namespace

std::size_t depthBarOf(const LinkSurvey& links, PageId page) {
    const auto depth = links.depth(page);
    return depth ? std::min<std::size_t>(*depth, lastDepthBar) : outOfReachBar;
}

std::optional<std::uint32_t> numberIn(PageColumn column, PageId page, const SiteCounts& counts) {
    const auto from = [&](const PageCounts* all) {
        return all == nullptr || all->empty() ? std::nullopt : std::optional((*all)[page]);
    };
    switch (column) {
    case PageColumn::Role:
        return std::uint32_t(counts.links->site().role(page));
    case PageColumn::Inlinks:
        return counts.links->inlinks(page);
    case PageColumn::Outlinks:
        return counts.links->outlinks(page);
    case PageColumn::Depth:
        return counts.links->depth(page);
    case PageColumn::Views:
        return from(counts.views.get());
    case PageColumn::Searches:
        return from(counts.effort ? &counts.effort->searches : nullptr);
    case PageColumn::Detours:
        return from(counts.effort ? &counts.effort->detours : nullptr);
    case PageColumn::Suggestions:
        return from(counts.suggestions.get());
    case PageColumn::BestScore:
        return from(counts.bestScores.get());
    default:
        return std::nullopt;
    }
}

SiteListing listPages(const SiteCounts& counts, const SiteQuery& query, const PageFinder& finder,
                      const Job& job) {
    const Site& site = counts.links->site();
    const auto matches =
        trimmed(query.text).empty() ? std::vector<NameMatch>() : finder.match(query.text);
    SiteListing listing;
    DepthBars all{};
    for (PageId page = 0; page < site.pageCount(); ++page) {
        const std::size_t bar = depthBarOf(*counts.links, page);
        ++all[bar];
        if ((matches.empty() || matches[page] != NameMatch::None) &&
            (!query.role || site.role(page) == *query.role) &&
            isBehind(query.figure, page, counts)) {
            ++listing.byDepth[bar];
            if (query.depthBar.value_or(bar) == bar) {
                listing.rows.push_back(page);
            }
        }
    }
    for (std::size_t bar = 0; bar < all.size(); ++bar) {
        if (all[bar] > 0) {
            listing.barsInUse.push_back(bar);
        }
    }
    if (PageColumn(query.sortColumn) == PageColumn::Title) {
        sortByText(
            listing.rows, [&](PageId page) { return site.title(page); }, query.descending, job);
    } else if (PageColumn(query.sortColumn) != PageColumn::Address) {
        sortByNumber(listing.rows, counts, query, job);
    } else if (query.descending) {
        std::ranges::reverse(listing.rows);
    }
    return listing;
}

std::string_view textIn(BrokenColumn column, const BrokenLink& link, const Site& site) {
    return std::array<std::string_view, brokenColumnCount>{
        link.address, link.anchor, site.title(link.source), site.file(link.source)}
        .at(std::size_t(column));
}

SiteListing listBrokenLinks(const SiteCounts& counts, const SiteQuery& query, const Job& job) {
    const Site& site = counts.links->site();
    const std::vector<BrokenLink>& links = counts.broken->links;
    const std::string wanted = folded(trimmed(query.text));
    SiteListing listing;
    for (std::uint32_t row = 0; row < links.size(); ++row) {
        job.checkpoint();
        const BrokenLink& link = links[row];
        if (wanted.empty() || folded(fmt::format("{}\n{}\n{}\n{}\n{}", link.address, link.anchor,
                                                 site.title(link.source), site.key(link.source),
                                                 site.file(link.source)))
                                      .find(wanted) != std::string::npos) {
            listing.rows.push_back(row);
        }
    }
    sortByText(
        listing.rows,
        [&](std::uint32_t row) { return textIn(BrokenColumn(query.sortColumn), links[row], site); },
        query.descending, job);
    return listing;
}

} // namespace desirepath
