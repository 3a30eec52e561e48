#include "core/ranking/plan.h"

#include "core/base/pipeline.h"
#include "core/base/text.h"
#include "core/ranking/click_ledger.h"

#include <algorithm>
#include <queue>
#include <set>
#include <unordered_map>

namespace desirepath {
namespace {

/// The undecided candidates that save anything, each scored by what it saves alone, best first.
std::vector<Candidate> openCandidates(const Miner& miner, std::span<const Label> decisions,
                                      Selection selection, const Job& job) {
    miner.prepare(selection, job);
    std::set<std::uint64_t> decided;
    for (const Label& label : decisions) {
        decided.insert(std::uint64_t(label.target) << 32 | label.source);
    }
    std::vector<Candidate> open;
    const std::size_t pages = miner.site().pageCount();
    forEachChunk(pages, 256, [&](std::size_t begin, std::size_t end) {
        std::vector<Candidate> found;
        for (auto target = PageId(begin); target < end; ++target) {
            job.checkpoint();
            if (miner.paths().countTo(target) == 0) {
                continue;
            }
            for (const Candidate& candidate : miner.candidatesTo(target, selection)) {
                if (candidate.evidence.clicksSaved > 0 &&
                    !decided.contains(std::uint64_t(target) << 32 | candidate.source)) {
                    found.emplace_back(candidate).score = double(candidate.evidence.clicksSaved);
                }
            }
        }
        return [&, end, found = std::move(found)] {
            job.report("Planning", end, pages);
            open.insert(open.end(), found.begin(), found.end());
        };
    });
    std::ranges::sort(open, ranksBefore);
    return open;
}

std::vector<std::uint64_t> takeOneByOne(const std::vector<Candidate>& open, ClickLedger ledger,
                                        const PlanOptions& options, const Job& job) {
    std::vector<std::uint64_t> totals;
    std::uint64_t total = 0;
    for (auto link = open.begin(); link != open.end() && totals.size() < options.budget; ++link) {
        job.checkpoint();
        if (ledger.hasRoom(link->source, options.perSource)) {
            totals.push_back(total += ledger.make(link->source, link->target));
        }
    }
    return totals;
}

/// The open links, by the most that each can still be worth. With no ranker, worth is clicks.
class WaitingLinks {
public:
    struct Link {
        /// Its score is that most.
        Candidate candidate;
        double rankerScore = 1;

        /// The score counts twice: an editor must want the link, and a visitor must take it.
        double worthOf(std::uint64_t clicks) const {
            return rankerScore * rankerScore * double(clicks);
        }
        bool operator<(const Link& other) const { return ranksBefore(other.candidate, candidate); }
    };

    WaitingLinks(const std::vector<Candidate>& bestFirst, const Ranker* ranker) : ranker_(ranker) {
        std::unordered_map<PageId, std::size_t> places;
        for (const Candidate& link : bestFirst) {
            const std::size_t place = places.try_emplace(link.target, places.size()).first->second;
            byTarget_.resize(places.size());
            byTarget_[place].push_back(link);
        }
    }

    /// A target's links are scored only once they could lead, which those of most never do.
    std::optional<Link> takeBest(const Job& job) {
        while (admitted_ < byTarget_.size() &&
               (queue_.empty() ||
                byTarget_[admitted_].front().score >= queue_.top().candidate.score)) {
            job.checkpoint();
            admit(byTarget_[admitted_++]);
        }
        if (queue_.empty()) {
            return std::nullopt;
        }
        const Link best = queue_.top();
        queue_.pop();
        return best;
    }

    void putBack(const Link& link) { queue_.push(link); }

private:
    void admit(std::span<Candidate> links) {
        if (ranker_ != nullptr) {
            ranker_->score(links);
        }
        for (const Candidate& candidate : links) {
            Link link{candidate, ranker_ != nullptr ? candidate.score : 1};
            link.candidate.score = link.worthOf(candidate.evidence.clicksSaved);
            queue_.push(link);
        }
    }

    const Ranker* ranker_;
    std::vector<std::vector<Candidate>> byTarget_;
    std::size_t admitted_ = 0;
    std::priority_queue<Link> queue_;
};

/// Gains only ever fall, so a link whose old gain still holds beats all that wait behind it.
void takeGreedily(Plan& plan, WaitingLinks waiting, ClickLedger ledger, const PlanOptions& options,
                  const Job& job) {
    const std::uint32_t cap = plan.isByWorth ? mostClicksFromOnePath : ClickLedger::noCap;
    while (plan.links.size() < options.budget) {
        job.checkpoint();
        std::optional<WaitingLinks::Link> next = waiting.takeBest(job);
        if (!next) {
            return;
        }
        Candidate& link = next->candidate;
        const double worth = ledger.hasRoom(link.source, options.perSource)
                                 ? next->worthOf(ledger.gainOf(link.source, link.target, cap))
                                 : 0;
        if (worth <= 0) {
            continue;
        }
        if (worth < std::exchange(link.score, worth)) {
            waiting.putBack(*next);
            continue;
        }
        const std::uint64_t gain = ledger.make(link.source, link.target);
        plan.links.push_back({link, gain, plan.clicksSaved() + gain});
        if (plan.isByWorth) {
            plan.rankerScores.push_back(next->rankerScore);
        }
    }
}

Plan planWith(const Ranker* ranker, const Miner& miner, std::span<const Label> decisions,
              const PlanOptions& options, const Job& job) {
    Plan plan{.isByWorth = ranker != nullptr};
    ClickLedger ledger(miner);
    for (const Label& label : decisions) {
        job.checkpoint();
        if (label.accepted) {
            ++plan.acceptedLinks;
            plan.savedByAccepted += ledger.make(label.source, label.target);
        }
    }
    const std::vector<Candidate> open = openCandidates(miner, decisions, options.selection, job);
    if (!plan.isByWorth) {
        plan.totalsOneByOne = takeOneByOne(open, ledger, options, job);
    }
    takeGreedily(plan, {open, ranker}, std::move(ledger), options, job);
    return plan;
}

} // namespace

std::vector<Candidate> Plan::candidates() const {
    std::vector<Candidate> all(links.size());
    std::ranges::transform(links, all.begin(), &PlannedLink::candidate);
    return all;
}

Plan planLinks(const Miner& miner, std::span<const Label> decisions, const PlanOptions& options,
               const Job& job) {
    return planWith(nullptr, miner, decisions, options, job);
}

Plan planByWorth(const Miner& miner, const Ranker& ranker, std::span<const Label> decisions,
                 const PlanOptions& options, const Job& job) {
    return planWith(&ranker, miner, decisions, options, job);
}

std::uint64_t clicksSavedTogether(const Miner& miner, std::span<const Candidate> links) {
    ClickLedger ledger(miner);
    std::uint64_t total = 0;
    for (const Candidate& link : links) {
        total += ledger.make(link.source, link.target);
    }
    return total;
}

std::string summaryOf(const Plan& plan, const Miner& miner) {
    if (miner.paths().totals().finished == 0) {
        return "A plan needs paths. Import a log, a table of page views or games.";
    }
    return plan.links.empty()
               ? "No undecided candidate would save a click."
               : fmt::format("{} would save up to {}.", counted(plan.links.size(), "link"),
                             counted(plan.clicksSaved(), "click"));
}

std::string detailsOf(const Plan& plan, const PlanOptions& options) {
    std::vector<std::string> sentences;
    if (!plan.links.empty() && plan.isByWorth) {
        sentences.push_back(
            fmt::format("Links that are likely to be wanted come first. In choosing, "
                        "no path counts for over {} clicks.",
                        mostClicksFromOnePath));
    }
    if (!plan.links.empty() && plan.links.size() < options.budget) {
        sentences.emplace_back(plan.isByWorth ? "No further link would add to it."
                                              : "No further link would save a click.");
    } else if (!plan.totalsOneByOne.empty() && plan.totalsOneByOne.back() < plan.clicksSaved()) {
        sentences.push_back(fmt::format("Choosing each link on its own would save only {}.",
                                        grouped(plan.totalsOneByOne.back())));
    }
    if (plan.savedByAccepted > 0) {
        sentences.push_back(fmt::format("Not counted: up to {} saved by {}.",
                                        counted(plan.savedByAccepted, "click"),
                                        counted(plan.acceptedLinks, "accepted link")));
    }
    return joined(sentences, " ");
}

} // namespace desirepath
