#include "core/import/visits/visit_totals.h"

#include "core/base/text.h"
#include "core/import/views/url_rules.h"

#include <algorithm>

namespace desirepath {
namespace {

/// The lines lead from the number of visits to the number of paths.
void countVisits(const VisitTotals& totals, Account& account) {
    const auto countIfAny = [&](std::string_view what, std::uint64_t number) {
        if (number > 0) {
            account.count(what, number);
        }
    };
    account.count("views kept", totals.viewsKept);
    countIfAny("searches", totals.searches);
    account.count("visits", totals.visits);
    countIfAny("visits that make no path (one page only)", totals.onePageVisits);
    countIfAny("visits that make no path (no click between the pages)", totals.clicklessVisits);
    const std::uint64_t withPaths = totals.visits - totals.onePageVisits - totals.clicklessVisits;
    countIfAny("further paths from visits that branch or search", totals.paths - withPaths);
    account.count("paths from visits", totals.paths);
}

} // namespace

void VisitTotals::add(const VisitTotals& other) {
    visits += other.visits;
    onePageVisits += other.onePageVisits;
    clicklessVisits += other.clicklessVisits;
    paths += other.paths;
    viewsKept += other.viewsKept;
    searches += other.searches;
    repeats += other.repeats;
    reloads += other.reloads;
    botViews += other.botViews;
    background += other.background;
    referred += other.referred;
    parentless += other.parentless;
    fetchedInBackground = std::min(fetchedInBackground, other.fetchedInBackground);
    reloaded = std::min(reloaded, other.reloaded);
    viewedByBot = std::min(viewedByBot, other.viewedByBot);
}

void VisitTotals::writeTo(Account& account, const ViewedPages& pages) const {
    const auto example = [&](std::uint32_t page) { return page == noId ? "" : pages.name(page); };
    countVisits(*this, account);
    account.skip(repeatedViewsReason, {}, repeats);
    account.skip("reloads and returns by the back button", example(reloaded), reloads);
    account.skip(backgroundReason, example(fetchedInBackground), background);
    account.skip("views by visitors that behave like bots", example(viewedByBot), botViews);
    if (botViews > viewsKept) {
        account.warn("Most views are by visitors that behave like bots. If the server is behind a "
                     "proxy, people have been merged into such visitors: add the header "
                     "X-Forwarded-For to its log.");
    }
    if (parentless >= 3 && 3 * parentless > referred) {
        account.warn(fmt::format(
            "{} of the {} views that came from a page of the site follow no view of that page by "
            "the same visitor, so their paths are lost. Most likely a proxy or CDN hides the "
            "visitors' addresses (log the header X-Forwarded-For), or answers from its cache "
            "(import its own log).",
            grouped(parentless), grouped(referred)));
    }
}

} // namespace desirepath
