#pragma once

#include "core/review/decision_book.h"

// The site-wide list behind the Queue. All of it is made on a worker.

namespace desirepath {

/// The best candidates of the whole site, best first.
struct SiteQueue {
    /// Keeps the list's memory bounded on a site of millions of pages.
    static constexpr std::size_t mostKept = 1'000'000;

    std::vector<Candidate> candidates;
    /// More than the candidates' number where the list was cut.
    std::uint64_t total = 0;

    /// A quick start on a site too large to rank at once: only the targets with the most paths
    /// that are not themselves huge. Nothing for a smaller site.
    static std::optional<SiteQueue> headStart(const Miner& miner, const Ranker& ranker,
                                              Selection selection, const Job& job);
    static SiteQueue of(const Miner& miner, const Ranker& ranker, Selection selection,
                        const Job& job);
    /// Of just these pairs, whether or not they are candidates now.
    static SiteQueue ofPairs(const Miner& miner, const Ranker& ranker,
                             const std::vector<Label>& pairs, const Job& job);
};

struct QueueFilter {
    /// In the title or key of either page.
    std::string text;
    /// In a category of either page, or the start of its key.
    std::string category;
    std::uint64_t leastPaths = 0;
    /// Only targets that no article links to.
    bool onlyOrphans = false;
    std::optional<CandidateKind> kind;
    /// The links that were set aside, in place of the others.
    bool isForLater = false;
};

struct FilteredQueue {
    /// Best first, but spread so that no one target or source fills the top.
    std::vector<Candidate> open;
    /// The pairNumber of every candidate that passes the filter, decided or not, ascending.
    std::vector<std::uint64_t> passing;
};

/// `closed` are the pairs that are not open, ascending by target and then source.
FilteredQueue filtered(const Miner& miner, const SiteQueue& queue, const QueueFilter& filter,
                       const std::vector<Label>& closed, const Job& job);

} // namespace desirepath
