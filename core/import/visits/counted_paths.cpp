#include "core/import/visits/counted_paths.h"

#include "core/import/parts/survey_columns.h"
#include "core/import/path_tables/click_chain.h"
#include "core/import/views/url_rules.h"
#include "core/import/visits/visit_totals.h"

namespace desirepath {
namespace {

/// A search is no page: the visitor went from the page before it to the page after it.
void addEstimate(std::span<const std::uint32_t> steps, std::uint32_t weight,
                 const ViewedPages& pages, PartWriter& output) {
    PathRecord path{.weight = weight, .flags = Observed | Estimated};
    std::uint32_t search = noId;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (pages.isSearch(steps[i])) {
            search = steps[i];
            continue;
        }
        const bool isLast = i + 1 == steps.size();
        const bool hasOrigin = !path.steps.empty() && (search == noId || isLast);
        path.steps.push_back({std::string(pages.name(steps[i])),
                              hasOrigin ? std::uint32_t(path.steps.size() - 1) : noId});
        if (isLast && search != noId) {
            path.flags |= Searched;
            path.searchWords = pages.name(search).substr(1);
        }
        search = noId;
    }
    if (search == noId && path.steps.size() > 1) {
        output.addPath(path);
        output.account().count("paths estimated from counts", weight);
    }
}

} // namespace

std::vector<StoredPair> pairsWithin(Period days, std::span<const Part> parts, ViewedPages& pages,
                                    Account& account) {
    std::vector<StoredPair> kept;
    HashIndex latestPart;
    for (auto part = std::uint32_t(parts.size()); part-- > 0;) {
        for (StoredPair pair : parts[part].column<StoredPair>(pairsColumn)) {
            pair.from = pair.from == noId ? noId : pages.idOf(part, pair.from);
            pair.to = pages.idOf(part, pair.to);
            pages.prove(pair.from);
            const bool isDated = !pair.days.isEmpty();
            const std::uint64_t key =
                hashBytes(bytesOf<Period>({&pair.days, 1}), hashCombine(pair.from, pair.to));
            if (isDated && latestPart.insert(key, part) != part) {
                account.skip(repeatedViewsReason, {}, pair.count);
            } else if (isDated && !days.overlaps(pair.days)) {
                account.skip(otherDatesReason, {}, pair.count);
            } else {
                kept.push_back(pair);
            }
        }
    }
    std::erase_if(kept, [&](const StoredPair& pair) {
        const bool isBackground = (pair.flags & MayBeBackground) != 0 && !pages.isProven(pair.to);
        if (isBackground) {
            account.skip(backgroundReason, pages.name(pair.to), pair.count);
        }
        return isBackground;
    });
    return kept;
}

Period addCountedPaths(std::span<const Part> parts, ViewedPages& pages, PairRules rules,
                       PartWriter& output, const Job& job) {
    Account& account = output.account();
    ClickChain chain;
    HashIndex links;
    Period covered;
    for (const StoredPair& pair : pairsWithin(rules.days, parts, pages, account)) {
        job.checkpoint();
        covered.add(pair.days);
        if (!pair.days.isEmpty() && !rules.days.holds(pair.days)) {
            account.warn(fmt::format("The counts {} cannot be split by day, so they count whole. "
                                     "Export them again with the date as a dimension.",
                                     periodText(pair.days)));
        }
        if (!pages.isSearch(pair.to)) {
            output.column(viewCountsColumn)
                .push(StoredViewCount{output.labelId(pages.name(pair.to)), pair.count});
        }
        if (pair.from == noId) {
            chain.addArrivals(pair.to, pair.count);
            continue;
        }
        chain.addClicks(pair.from, pair.to, pair.count);
        const auto next = std::uint32_t(links.size());
        if (rules.clicksAreLinks && !pages.isSearch(pair.from) && !pages.isSearch(pair.to) &&
            links.insert(hashCombine(pair.from, pair.to), next) == next) {
            output.addLink(pages.name(pair.from), {.target = std::string(pages.name(pair.to))});
        }
    }
    chain.estimatePaths([&](std::span<const std::uint32_t> steps, std::uint32_t weight) {
        job.checkpoint();
        addEstimate(steps, weight, pages, output);
    });
    return covered;
}

} // namespace desirepath
