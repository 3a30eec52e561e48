#pragma once

#include "core/mining/miner.h"
#include "core/storage/cache.h"

namespace desirepath {

/// A decision, as a ranking may learn from it.
struct Label {
    PageId source = noPage;
    PageId target = noPage;
    bool accepted = false;
};

struct RankingSettings {
    /// The most singular values to keep; small and very large sites get fewer.
    std::size_t svdRank = 256;
};

struct RankingContext {
    Miner miner;
    Cache cache;
    RankingSettings settings;
    /// Empty where learning is switched off. Ascending by target and then source.
    std::vector<Label> labels;
};

/// Scores candidates; higher is better. Immutable and safe from any thread.
class Ranker {
public:
    virtual ~Ranker() = default;

    /// Sets each score. It is quickest with the candidates of one target together.
    virtual void score(std::span<Candidate> candidates) const = 0;
    /// The few things that weigh most in a score, as short phrases; none for a plain formula.
    virtual std::vector<std::string> reasons(const Candidate& /*candidate*/) const { return {}; }
    /// Something the user should know about these scores, or empty.
    virtual std::string note() const { return {}; }
};

enum class ScoreStyle { Share, Decimal, Count };

/// A way to rank. To add one, write NAME_ranking.cpp with a function `Ranking nameRanking()`.
struct Ranking {
    /// As in `--rank`.
    std::string name;
    std::string label;
    std::string description;
    ScoreStyle style = ScoreStyle::Decimal;
    /// Its place in lists.
    int order = 0;
    /// Without paths, every score is 0.
    bool needsPaths = false;
    /// Whether `create` may take seconds, when its result is not yet cached.
    bool isSlow = false;
    /// Whether it has to be created again to take in new labels.
    bool learns = false;
    std::function<std::unique_ptr<Ranker>(const RankingContext&, const Job&)> create;
};

/// Every ranking, in the order of their file names.
std::vector<Ranking> rankings();
/// The same in their order for lists.
std::vector<Ranking> rankingsInOrder();
/// Throws Error for an unknown name.
Ranking rankingNamed(std::string_view name);
/// The first in order that works on this site.
Ranking defaultRanking(const Miner& miner, Selection selection);

/// Scores and sorts, best first. Ties go by the source's key and then the target's.
void rank(const Ranker& ranker, std::vector<Candidate>& candidates);
bool ranksBefore(const Candidate& a, const Candidate& b);

/// A Ranker for a formula of one candidate.
template <class Formula>
std::unique_ptr<Ranker> rankerFrom(Formula formula) {
    class FormulaRanker : public Ranker {
    public:
        explicit FormulaRanker(Formula given) : formula_(std::move(given)) {}
        void score(std::span<Candidate> candidates) const override {
            for (Candidate& candidate : candidates) {
                candidate.score = formula_(candidate);
            }
        }

    private:
        Formula formula_;
    };
    return std::make_unique<FormulaRanker>(std::move(formula));
}

} // namespace desirepath
