#include "ui/queue/queue_filter.h"

#include "core/base/pipeline.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/ranking/site_wide.h"
#include "core/ranking/spread.h"
#include "core/survey/coverage.h"
#include "ui/deciding/link_words.h"

#include <algorithm>

namespace desirepath {
namespace {

/// Across targets, equal scores are common, and more paths are then the better evidence.
bool queuesBefore(const Candidate& a, const Candidate& b) {
    const bool pathsDecide = a.score == b.score && a.evidence.paths != b.evidence.paths;
    return pathsDecide ? a.evidence.paths > b.evidence.paths : ranksBefore(a, b);
}

/// A test of pages that is made once for each.
class PageTest {
public:
    PageTest(std::size_t pages, std::function<bool(PageId)> test)
        : test_(std::move(test)), known_(pages), passes_(pages) {}

    bool passedByEither(const Candidate& candidate) {
        return passes(candidate.source) || passes(candidate.target);
    }

    bool passes(PageId page) {
        if (!known_[page]) {
            known_[page] = true;
            passes_[page] = test_(page);
        }
        return passes_[page];
    }

private:
    std::function<bool(PageId)> test_;
    std::vector<bool> known_;
    std::vector<bool> passes_;
};

bool holds(std::string_view text, const std::string& foldedPart) {
    return folded(text).find(foldedPart) != std::string::npos;
}

/// The list is made anew with each letter of a filter, and nobody reads a million rows.
void spreadTop(std::vector<Candidate>& ranked) {
    constexpr std::size_t mostSpread = 20'000;
    std::vector<Candidate> top(
        ranked.begin(), ranked.begin() + std::ptrdiff_t(std::min(mostSpread, ranked.size())));
    spreadOverPages(top);
    std::ranges::copy(top, ranked.begin());
}

} // namespace

std::optional<SiteQueue> SiteQueue::headStart(const Miner& miner, const Ranker& ranker,
                                              Selection selection, const Job& job) {
    constexpr PageId rankedAtOnce = 20'000;
    constexpr std::size_t enoughCandidates = 2000;
    constexpr std::size_t mostTargets = 2000;
    if (miner.site().pageCount() <= rankedAtOnce) {
        return std::nullopt;
    }
    const auto pathsTo = [&](PageId page) { return miner.paths().countTo(page); };
    std::vector<PageId> targets;
    for (PageId page = 0; page < miner.site().pageCount(); ++page) {
        if (pathsTo(page) < enoughCandidates &&
            miner.mentions().unlinkedSources(page).size() < enoughCandidates / 4) {
            targets.push_back(page);
        }
    }
    const auto last = targets.begin() + std::ptrdiff_t(std::min(mostTargets, targets.size()));
    std::ranges::partial_sort(targets.begin(), last, targets.end(), std::greater(), pathsTo);
    miner.prepare(selection, job);
    SiteQueue queue;
    for (auto target = targets.begin(); target != last && queue.total < enoughCandidates;
         ++target) {
        job.checkpoint();
        const std::vector<Candidate> found = miner.candidatesTo(*target, selection);
        queue.candidates.insert(queue.candidates.end(), found.begin(), found.end());
        queue.total += found.size();
    }
    forEachChunk(queue.candidates.size(), 128, [&](std::size_t begin, std::size_t end) {
        ranker.score(std::span(queue.candidates).subspan(begin, end - begin));
        return Pipeline::Delivery();
    });
    std::ranges::sort(queue.candidates, queuesBefore);
    return queue;
}

SiteQueue SiteQueue::of(const Miner& miner, const Ranker& ranker, Selection selection,
                        const Job& job) {
    SiteQueue queue;
    std::vector<Candidate>& kept = queue.candidates;
    const auto trim = [&] {
        if (kept.size() > mostKept) {
            std::ranges::nth_element(kept, kept.begin() + mostKept, queuesBefore);
            kept.resize(mostKept);
        }
    };
    rankEveryTarget(miner, ranker, selection, job, [&](std::span<const Candidate> ranked) {
        queue.total += ranked.size();
        kept.insert(kept.end(), ranked.begin(), ranked.end());
        if (kept.size() > 2 * mostKept) {
            trim();
        }
    });
    trim();
    std::ranges::sort(kept, queuesBefore);
    return queue;
}

SiteQueue SiteQueue::ofPairs(const Miner& miner, const Ranker& ranker,
                             const std::vector<Label>& pairs, const Job& job) {
    SiteQueue queue{.total = pairs.size()};
    for (const Label& pair : pairs) {
        job.checkpoint();
        queue.candidates.push_back(miner.pair(pair.source, pair.target));
    }
    ranker.score(queue.candidates);
    std::ranges::sort(queue.candidates, queuesBefore);
    return queue;
}

FilteredQueue filtered(const Miner& miner, const SiteQueue& queue, const QueueFilter& filter,
                       const std::vector<Label>& closed, const Job& job) {
    const Site& site = miner.site();
    const std::string text = folded(trimmed(filter.text));
    const std::string category = folded(trimmed(filter.category));
    PageTest named(site.pageCount(), [&](PageId page) {
        return holds(site.title(page), text) || holds(site.key(page), text);
    });
    PageTest filed(site.pageCount(), [&](PageId page) {
        return (category.starts_with('/') && folded(site.key(page)).starts_with(category)) ||
               std::ranges::any_of(site.categories(page), [&](std::uint32_t id) {
                   return holds(site.categoryNames()[id], category);
               });
    });
    PageTest orphaned(site.pageCount(), [&, front = frontPageOf(site)](PageId page) {
        return page != front && site.role(page) == PageRole::Article &&
               articlesLinkingTo(site, page) == 0;
    });

    FilteredQueue result;
    for (const Candidate& candidate : queue.candidates) {
        job.checkpoint();
        if (candidate.evidence.paths < filter.leastPaths ||
            (filter.onlyOrphans && !orphaned.passes(candidate.target)) ||
            (!text.empty() && !named.passedByEither(candidate)) ||
            (!category.empty() && !filed.passedByEither(candidate)) ||
            (filter.kind && miner.kindOf(candidate) != *filter.kind)) {
            continue;
        }
        result.passing.push_back(pairNumber({candidate.source, candidate.target}));
        if (!std::ranges::binary_search(closed, result.passing.back(), {}, pairNumber)) {
            result.open.push_back(candidate);
        }
    }
    std::ranges::sort(result.passing);
    spreadTop(result.open);
    return result;
}

} // namespace desirepath
