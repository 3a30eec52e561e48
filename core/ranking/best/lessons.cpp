#include "core/ranking/best/lessons.h"

#include "core/base/hash.h"
#include "core/base/pipeline.h"
#include "core/ranking/best/logistic.h"

#include <algorithm>
#include <numeric>

namespace desirepath {
namespace {

constexpr std::size_t folds = 8;

// The prior variances of the corrections, in log-odds. Small ones make a few decisions harmless.
constexpr double levelVariance = 1;
constexpr double scaleVariance = 0.02;
constexpr double weightVariance = 0.002;
constexpr std::array<double, likenesses> leaningVariances{0.15, 0.3, 0.1, 0.2, 0.7, 0.4, 1.0};

struct Decided {
    PairFacts facts;
    ClueValues standard{};
    bool accepted = false;
};

std::uint64_t pairKey(std::uint32_t first, std::uint32_t second) {
    return std::uint64_t(second) << 32 | first;
}

std::size_t foldOf(PageId source, PageId target) {
    return hashCombine(hashCombine(0, pairKey(source, target)), 0) % folds;
}

/// For each Likeness, a key that like pairs share, or 0.
std::array<std::uint64_t, likenesses> likenessKeys(const PairFacts& facts) {
    const auto key = [](Likeness likeness, std::uint32_t first, std::uint32_t second = 0) {
        return first == noId || second == noId
                   ? 0
                   : hashCombine(hashCombine(0, std::uint64_t(likeness)), pairKey(first, second));
    };
    return {key(Likeness::Target, facts.target),
            key(Likeness::Source, facts.source),
            key(Likeness::Anchor, facts.anchor),
            key(Likeness::Groups, facts.sourceGroup, facts.targetGroup),
            key(Likeness::SourceToGroup, facts.source, facts.targetGroup),
            key(Likeness::GroupToTarget, facts.sourceGroup, facts.target),
            key(Likeness::EitherWay, std::min(facts.source, facts.target),
                std::max(facts.source, facts.target))};
}

std::vector<Candidate> pairsOf(const Miner& miner, std::span<const Label> labels) {
    std::vector<Candidate> pairs;
    pairs.reserve(labels.size());
    for (const Label& label : labels) {
        pairs.push_back(miner.pair(label.source, label.target));
    }
    return pairs;
}

/// Corrects the level of all scores, their scale, and each clue's weight.
Lesson reweighed(const LinkModel& model, const std::vector<const Decided*>& decisions) {
    LogisticProblem problem{.precisions = std::vector(clueCount, 1 / weightVariance)};
    problem.precisions.push_back(1 / scaleVariance);
    problem.precisions.push_back(1 / levelVariance);
    for (const Decided* decision : decisions) {
        const double known = model.logOdds(decision->standard);
        problem.rows.insert(problem.rows.end(), decision->standard.begin(),
                            decision->standard.end());
        problem.rows.push_back(known - LinkModel::usualLogOdds);
        problem.rows.push_back(1);
        problem.outcomes.push_back({.isPositive = decision->accepted, .offset = known});
    }
    const std::vector<double> change = fitLogistic(problem);
    Lesson lesson{.usualLogOdds = LinkModel::usualLogOdds + change[clueCount + 1]};
    for (std::size_t clue = 0; clue < clueCount; ++clue) {
        lesson.weights[clue] = model.weights[clue] * (1 + change[clueCount]) + change[clue];
    }
    return lesson;
}

/// Fits a leaning for each set of like pairs to what the weights leave unexplained, one Likeness at
/// a time. A curvature of ¼, its upper bound, keeps each step safe.
void addLeanings(Lesson& lesson, const std::vector<const Decided*>& decisions) {
    constexpr int rounds = 12;
    struct Members {
        Lesson::Leaning* leaning = nullptr;
        std::vector<std::size_t> rows;
    };
    std::vector<double> logOdds;
    logOdds.reserve(decisions.size());
    std::array<std::unordered_map<std::uint64_t, Members>, likenesses> alike;
    for (const Decided* decision : decisions) {
        const auto keys = likenessKeys(decision->facts);
        for (std::size_t kind = 0; kind < likenesses; ++kind) {
            if (keys[kind] != 0) {
                Members& members = alike[kind][keys[kind]];
                members.leaning = &lesson.leanings[keys[kind]];
                members.rows.push_back(logOdds.size());
                ++(decision->accepted ? members.leaning->accepted : members.leaning->rejected);
            }
        }
        logOdds.push_back(lesson.logOdds(decision->facts, decision->standard));
    }
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t kind = 0; kind < likenesses; ++kind) {
            for (const auto& [key, members] : alike[kind]) {
                const double precision = 1 / leaningVariances[kind];
                double gradient = -precision * members.leaning->logOdds;
                for (const std::size_t row : members.rows) {
                    gradient += double(decisions[row]->accepted) - sigmoid(logOdds[row]);
                }
                const double step = gradient / (precision + double(members.rows.size()) / 4);
                members.leaning->logOdds += step;
                for (const std::size_t row : members.rows) {
                    logOdds[row] += step;
                }
            }
        }
    }
}

/// With a fold that does not exist, from every decision.
Lesson lessonWithout(std::size_t fold, const LinkModel& model, const std::vector<Decided>& all) {
    std::vector<const Decided*> decisions;
    for (const Decided& decision : all) {
        if (foldOf(decision.facts.source, decision.facts.target) != fold) {
            decisions.push_back(&decision);
        }
    }
    Lesson lesson = reweighed(model, decisions);
    addLeanings(lesson, decisions);
    return lesson;
}

} // namespace

std::array<Lesson::Leaning, likenesses> Lesson::leaningsFor(const PairFacts& facts) const {
    std::array<Leaning, likenesses> found{};
    std::ranges::transform(likenessKeys(facts), found.begin(), [&](std::uint64_t key) {
        const auto entry = leanings.find(key);
        return entry == leanings.end() ? Leaning{} : entry->second;
    });
    return found;
}

double Lesson::logOdds(const PairFacts& facts, const ClueValues& standard) const {
    double sum = std::inner_product(weights.begin(), weights.end(), standard.begin(), usualLogOdds);
    for (const Leaning& leaning : leaningsFor(facts)) {
        sum += leaning.logOdds;
    }
    return sum;
}

Lessons::Lessons(const FactFinder& finder, const LinkModel& model, std::span<const Label> labels,
                 const Job& job)
    : fromAll_{.weights = model.weights} {
    std::vector<Decided> decisions;
    finder.describe(pairsOf(finder.miner(), labels),
                    [&](std::size_t index, const PairFacts& facts) {
                        job.checkpoint();
                        // A pair that is linked in other words, or has lost its text, no
                        // longer looks as it did when it was decided.
                        const Site& site = finder.miner().site();
                        if (facts.mentions > 0 || !site.hasText() ||
                            (facts.sourceLength > 0 && !site.links(facts.source, facts.target))) {
                            decisions.push_back({facts, model.standardised(valuesOf(facts)),
                                                 labels[index].accepted});
                            decided_.push_back(pairKey(facts.source, facts.target));
                        }
                    });
    if (decisions.empty()) {
        return;
    }
    std::ranges::sort(decided_);
    withoutFold_.resize(folds);
    forEachChunk(folds + 1, 1, [&](std::size_t fold, std::size_t) {
        job.checkpoint();
        (fold < folds ? withoutFold_[fold] : fromAll_) = lessonWithout(fold, model, decisions);
        return Pipeline::Delivery();
    });
}

const Lesson& Lessons::about(PageId source, PageId target) const {
    return std::ranges::binary_search(decided_, pairKey(source, target))
               ? withoutFold_[foldOf(source, target)]
               : fromAll_;
}

} // namespace desirepath
