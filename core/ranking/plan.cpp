#include "core/ranking/plan.h"

#include "core/base/pipeline.h"
#include "core/base/text.h"

#include <algorithm>
#include <queue>
#include <unordered_map>

namespace desirepath {
namespace {

/// The paths to one target, and what the links made so far save on each.
class TargetSavings {
public:
    TargetSavings(const Miner& miner, PageId target) {
        for (const Path& path : miner.paths().finishedTo(target)) {
            const std::size_t first =
                path.has(Observed) ? path.firstSource(miner.settings().observedDepth) : 0;
            const auto index = std::uint32_t(saved_.size());
            saved_.push_back(0);
            for (std::size_t i = first; i + 1 < path.clicks(); ++i) {
                auto& shortcuts = bySource_[path.steps[i].page];
                if (shortcuts.empty() || shortcuts.back().path != index) {
                    shortcuts.push_back(
                        {index, path.weight * std::uint64_t(path.clicks() - i - 1)});
                }
            }
        }
    }

    std::uint64_t gainOf(PageId source) const {
        std::uint64_t gain = 0;
        for (const Shortcut& shortcut : shortcutsFrom(source)) {
            gain += shortcut.saves - std::min(shortcut.saves, saved_[shortcut.path]);
        }
        return gain;
    }

    /// Returns the gain.
    std::uint64_t make(PageId source) {
        const std::uint64_t gain = gainOf(source);
        for (const Shortcut& shortcut : shortcutsFrom(source)) {
            saved_[shortcut.path] = std::max(saved_[shortcut.path], shortcut.saves);
        }
        return gain;
    }

private:
    struct Shortcut {
        std::uint32_t path = 0;
        std::uint64_t saves = 0;
    };

    std::span<const Shortcut> shortcutsFrom(PageId source) const {
        const auto found = bySource_.find(source);
        return found == bySource_.end() ? std::span<const Shortcut>() : found->second;
    }

    std::unordered_map<PageId, std::vector<Shortcut>> bySource_;
    std::vector<std::uint64_t> saved_;
};

/// The links made so far. A target's paths are read only once a link to it is weighed.
class Ledger {
public:
    explicit Ledger(const Miner& miner) : miner_(miner) {}

    std::uint64_t gainOf(const Candidate& link) { return to(link.target).gainOf(link.source); }
    std::uint64_t make(PageId source, PageId target) {
        newLinks_[source] += miner_.site().links(source, target) ? 0 : 1;
        return to(target).make(source);
    }
    bool hasRoom(PageId source, std::size_t cap) { return cap == 0 || newLinks_[source] < cap; }

private:
    TargetSavings& to(PageId target) {
        return targets_.try_emplace(target, miner_, target).first->second;
    }

    const Miner& miner_;
    std::unordered_map<PageId, TargetSavings> targets_;
    std::unordered_map<PageId, std::size_t> newLinks_;
};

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

std::vector<std::uint64_t> takeOneByOne(const std::vector<Candidate>& open, Ledger ledger,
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

/// Gains only ever fall, so a link whose old gain still holds beats all that wait behind it.
std::vector<PlannedLink> takeGreedily(std::vector<Candidate> open, Ledger ledger,
                                      const PlanOptions& options, const Job& job) {
    const auto ranksAfter = [](const Candidate& a, const Candidate& b) {
        return ranksBefore(b, a);
    };
    std::priority_queue waiting(ranksAfter, std::move(open));
    std::vector<PlannedLink> links;
    std::uint64_t total = 0;
    while (!waiting.empty() && links.size() < options.budget) {
        job.checkpoint();
        Candidate link = waiting.top();
        waiting.pop();
        const std::uint64_t gain =
            ledger.hasRoom(link.source, options.perSource) ? ledger.gainOf(link) : 0;
        if (double(gain) >= link.score) {
            links.push_back({link, gain, total += ledger.make(link.source, link.target)});
        } else if (gain > 0) {
            link.score = double(gain);
            waiting.push(link);
        }
    }
    return links;
}

} // namespace

std::vector<Candidate> Plan::candidates() const {
    std::vector<Candidate> all(links.size());
    std::ranges::transform(links, all.begin(), &PlannedLink::candidate);
    return all;
}

Plan planLinks(const Miner& miner, std::span<const Label> decisions, const PlanOptions& options,
               const Job& job) {
    Plan plan;
    Ledger ledger(miner);
    for (const Label& label : decisions) {
        job.checkpoint();
        if (label.accepted) {
            ++plan.acceptedLinks;
            plan.savedByAccepted += ledger.make(label.source, label.target);
        }
    }
    std::vector<Candidate> open = openCandidates(miner, decisions, options.selection, job);
    plan.totalsOneByOne = takeOneByOne(open, ledger, options, job);
    plan.links = takeGreedily(std::move(open), std::move(ledger), options, job);
    return plan;
}

std::uint64_t clicksSavedTogether(const Miner& miner, std::span<const Candidate> links) {
    Ledger ledger(miner);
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
    if (!plan.links.empty() && plan.links.size() < options.budget) {
        sentences.emplace_back("No further link would save a click.");
    } else if (!plan.links.empty() && plan.totalsOneByOne.back() < plan.clicksSaved()) {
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
