// Prints the tables of docs/ranking.md: what each kind of evidence adds to `best`, how the rankings
// compare, what simulated decisions change, and what a plan saves.
//
//     ranking_quality PROJECT HISTORY [INITIALS]
//
// With INITIALS, such as ABC, only sources whose keys begin with one of them are scored.

#include "core/base/hash.h"
#include "core/base/pipeline.h"
#include "core/base/text.h"
#include "core/evaluation/history/history_reader.h"
#include "core/evaluation/precision.h"
#include "core/project/project.h"
#include "core/ranking/best/best_ranker.h"
#include "core/ranking/plan.h"

#include <algorithm>

namespace desirepath {
namespace {

using Pairs = std::vector<Candidate>;

class QualityBench {
public:
    QualityBench(const Project& project, const std::string& history, std::string_view initials)
        : context_{project.load(), project.cache()},
          labels_(readLinkHistory(site(), {history}, fs::temp_directory_path(), {})
                      .ratesFrom(std::numeric_limits<Moment>::min())) {
        for (PageId target = 0; target < site().pageCount(); ++target) {
            for (const Candidate& pair : context_.miner.candidatesTo(target, Selection::All)) {
                if (pair.evidence.selected) {
                    onPaths_.push_back(pair);
                }
                if (labels_.rateOf(pair.source, target) &&
                    (initials.empty() ||
                     initials.find(site().key(pair.source)[0]) != initials.npos)) {
                    labelled_.push_back(pair);
                }
            }
        }
    }

    void printEvidence() const {
        fmt::print("| Evidence | Alone: top 1,000 | Alone: area | Left out: top 1,000 | Left out: "
                   "area |\n|---|---|---|---|---|\n");
        for (std::size_t kind = 0; kind < std::size_t(Evidence::Size); ++kind) {
            const EvidenceSet only = EvidenceSet().set(kind);
            fmt::print("| {} | {} | {} |\n", labelOf(Evidence(kind)),
                       figuresOf(BestRanker(context_, {}, only)),
                       figuresOf(BestRanker(context_, {}, ~only)));
        }
        fmt::print("| All | {} | | |\n\n", figuresOf(BestRanker(context_, {})));
    }

    void printRankings() const {
        constexpr std::size_t budget = 100;
        Pairs labelledOnPaths = labelled_;
        std::erase_if(labelledOnPaths,
                      [](const Candidate& pair) { return !pair.evidence.selected; });
        fmt::print("| Ranking | Top 1,000 | Area | Top 200 on paths | Clicks saved by its top 100 "
                   "on paths |\n|---|---|---|---|---|\n");
        for (const Ranking& ranking : rankingsInOrder()) {
            const auto ranker = ranking.create(context_, {});
            Pairs top = ranked(*ranker, onPaths_);
            top.resize(std::min(top.size(), budget));
            fmt::print("| `{}` | {} | {:.3f} | {} |\n", ranking.name, figuresOf(*ranker),
                       precision(ranked(*ranker, labelledOnPaths), 200),
                       grouped(clicksSavedTogether(context_.miner, top)));
        }
        fmt::print("\n");
    }

    void printPlans() const {
        const Miner& miner = context_.miner;
        const BestRanker best(context_, {});
        Pairs top = ranked(best, onPaths_);
        top.resize(std::min(top.size(), PlanOptions().budget));
        fmt::print("| 100 links on paths | Clicks saved | Added later | Sources up to C | Other "
                   "sources |\n|---|---|---|---|---|\n");
        printPlan("A plan by clicks", planLinks(miner, {}, {}).candidates());
        printPlan("A plan by worth", planByWorth(miner, best, {}, {}).candidates());
        printPlan("The first by `best`", top);
        fmt::print("\n");
    }

    /// Decides the first pairs of one half of the sources by the history, as a reviewer would meet
    /// them. Each figure is a mean over both halves of several splits.
    void printLearning() const {
        constexpr std::uint64_t splits = 5;
        const BestRanker untaught(context_, {});
        fmt::print("| Decisions | Top 1,000 of the other half | Next 1,000 of the same half "
                   "|\n|---|---|---|\n");
        for (const std::size_t count : {20, 100, 500, 2000}) {
            Shift other;
            Shift same;
            for (std::uint64_t run = 0; run < 2 * splits; ++run) {
                std::array<Pairs, 2> halves;
                for (const Candidate& pair : labelled_) {
                    halves[(hashBytes(site().key(pair.source), run / 2) + run) % 2].push_back(pair);
                }
                Pairs rest = ranked(untaught, halves[0]);
                const auto decided = std::ptrdiff_t(std::min(count, rest.size()));
                const BestRanker taught(deciding({rest.begin(), rest.begin() + decided}), {});
                rest.erase(rest.begin(), rest.begin() + decided);
                other.before += precision(ranked(untaught, halves[1]), 1000) / (2 * splits);
                other.after += precision(ranked(taught, halves[1]), 1000) / (2 * splits);
                same.before += precision(rest, 1000) / (2 * splits);
                same.after += precision(ranked(taught, rest), 1000) / (2 * splits);
            }
            fmt::print("| {} | {:.3f} → {:.3f} | {:.3f} → {:.3f} |\n", grouped(count), other.before,
                       other.after, same.before, same.after);
        }
    }

private:
    struct Shift {
        double before = 0;
        double after = 0;
    };

    const Site& site() const { return context_.miner.site(); }
    bool isPositive(const Candidate& pair) const {
        return labels_.rateOf(pair.source, pair.target).value_or(0) > 0.3;
    }

    void printPlan(std::string_view name, const Pairs& links) const {
        const auto addedLater = [&](char first, char last) {
            std::size_t labelled = 0;
            std::size_t positives = 0;
            for (const Candidate& link : links) {
                const char initial = site().key(link.source)[0];
                if (first <= initial && initial <= last &&
                    labels_.rateOf(link.source, link.target)) {
                    ++labelled;
                    positives += isPositive(link) ? 1 : 0;
                }
            }
            return fmt::format("{} of {}", positives, labelled);
        };
        fmt::print("| {} | {} | {} | {} | {} |\n", name,
                   grouped(clicksSavedTogether(context_.miner, links)), addedLater('0', 'Z'),
                   addedLater('0', 'C'), addedLater('D', 'Z'));
    }

    static Pairs ranked(const Ranker& ranker, Pairs pairs) {
        std::ranges::stable_sort(pairs, {}, &Candidate::target);
        forEachChunk(pairs.size(), 2048, [&](std::size_t begin, std::size_t end) {
            ranker.score(std::span(pairs).subspan(begin, end - begin));
            return Pipeline::Delivery();
        });
        std::ranges::sort(pairs, ranksBefore);
        return pairs;
    }

    double precision(std::span<const Candidate> pairs, std::size_t top) const {
        pairs = pairs.first(std::min(top, pairs.size()));
        const auto positives =
            std::ranges::count_if(pairs, [&](const Candidate& pair) { return isPositive(pair); });
        return shareOf(double(positives), double(pairs.size()));
    }

    /// The precision of the top 1,000 and the area at 5, as two cells.
    std::string figuresOf(const Ranker& ranker) const {
        constexpr std::size_t depth = 5;
        const Pairs pairs = ranked(ranker, labelled_);
        std::vector<Hits> byTarget(site().pageCount());
        for (const Candidate& pair : pairs) {
            if (byTarget[pair.target].size() < depth) {
                byTarget[pair.target].push_back(isPositive(pair));
            }
        }
        std::erase_if(byTarget, [&](const Hits& hits) { return hits.size() < depth; });
        return fmt::format("{:.3f} | {:.3f}", precision(pairs, 1000),
                           precisionCurveOf(byTarget).area.value);
    }

    RankingContext deciding(Pairs pairs) const {
        std::ranges::sort(pairs, [](const Candidate& a, const Candidate& b) {
            return std::tie(a.target, a.source) < std::tie(b.target, b.source);
        });
        RankingContext context = context_;
        for (const Candidate& pair : pairs) {
            context.labels.push_back({pair.source, pair.target, isPositive(pair)});
        }
        return context;
    }

    RankingContext context_;
    PairLabels labels_;
    Pairs labelled_;
    Pairs onPaths_;
};

} // namespace
} // namespace desirepath

int main(int count, char** arguments) try {
    if (count < 3 || count > 4) {
        fmt::print(stderr, "Usage: ranking_quality PROJECT HISTORY [INITIALS]\n");
        return 2;
    }
    const desirepath::QualityBench bench(desirepath::Project(arguments[1]), arguments[2],
                                         count == 4 ? arguments[3] : "");
    bench.printPlans();
    std::fflush(stdout);
    bench.printEvidence();
    bench.printRankings();
    bench.printLearning();
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
