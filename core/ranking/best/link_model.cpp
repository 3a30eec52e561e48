#include "core/ranking/best/link_model.h"

#include "core/base/hash.h"
#include "core/base/pipeline.h"
#include "core/ranking/best/logistic.h"
#include "core/ranking/best/website_clues.h"
#include "core/ranking/best/website_weights.h"
#include "core/storage/column_writer.h"

namespace desirepath {
namespace {

/// Raise it whenever a clue or the fit changes.
constexpr std::uint64_t modelVersion = 11;
constexpr std::size_t mostExamples = 30'000;
constexpr double leastSpread = 0.05;

/// The links that exist are the obvious ones, and a close fit learns mostly how they differ from
/// the missing ones. A penalty that grows with the examples keeps every clue's say near what it
/// would have alone.
constexpr double penaltyPerExample = 0.4;
/// With no examples every clue has this weight, which counts for as much as `evenExamples` do.
constexpr double evenWeight = 0.08;
constexpr double evenExamples = 20;

/// A website starts from weights that other sites taught. Its own links add this much of theirs.
constexpr double sayOfOwnLinks = 0.4;

struct Example {
    ClueValues values{};
    bool isLinked = false;
};

/// Pairs with a mention or, on a site with no text, on a path. A fixed draw, by target.
std::vector<Candidate> drawPairs(const FactFinder& finder, const Job& job) {
    const Miner& miner = finder.miner();
    std::vector<Candidate> pairs;
    const auto isDrawn = [](std::uint64_t key, std::size_t population) {
        return hashCombine(hashCombine(0, key), 0) % std::max<std::size_t>(population, 1) <
               mostExamples;
    };
    for (PageId page = 0; page < miner.site().pageCount(); ++page) {
        job.checkpoint();
        for (const PageId target : finder.contexts().targetsOf(page)) {
            if (isDrawn(std::uint64_t(page) << 32 | target, finder.contexts().pairCount())) {
                pairs.push_back({page, target});
            }
        }
        constexpr std::size_t sourcesPerTarget = 16;
        if (!miner.site().hasText() &&
            isDrawn(page, sourcesPerTarget * miner.paths().totals().targets)) {
            const auto sources = pathEvidenceFor(miner.paths(), page, miner.settings());
            for (std::size_t i = 0; i < sources.size();
                 i += sources.size() / sourcesPerTarget + 1) {
                pairs.push_back({sources[i].source, page});
            }
        }
    }
    std::ranges::stable_sort(pairs, {}, &Candidate::target);
    return pairs;
}

std::vector<Example> examplesOf(const FactFinder& finder, const Job& job) {
    const std::vector<Candidate> pairs = drawPairs(finder, job);
    const Site& site = finder.miner().site();
    std::vector<Example> examples;
    forEachChunk(pairs.size(), 512, [&](std::size_t begin, std::size_t end) {
        std::vector<Example> found;
        finder.describe(
            std::span(pairs).subspan(begin, end - begin), [&](std::size_t, const PairFacts& facts) {
                job.checkpoint();
                if (facts.anchor != noId || !site.hasText()) {
                    found.push_back({valuesOf(facts), site.links(facts.source, facts.target)});
                }
            });
        return [&, end, found = std::move(found)] {
            job.report("Learning from the site's links", end, pairs.size());
            examples.insert(examples.end(), found.begin(), found.end());
        };
    });
    return examples;
}

struct Moments {
    double count = 0;
    double sum = 0;
    double squares = 0;

    void add(double value) {
        ++count;
        sum += value;
        squares += value * value;
    }
    double mean() const { return sum / std::max(count, 1.0); }
    double deviation() const {
        return std::sqrt(std::max(0.0, squares / std::max(count, 1.0) - mean() * mean()));
    }
};

void measureClues(LinkModel& model, const std::vector<Example>& examples) {
    for (std::size_t clue = 0; clue < clueCount; ++clue) {
        Moments all;
        Moments unlinked;
        for (const Example& example : examples) {
            all.add(example.values[clue]);
            if (!example.isLinked) {
                unlinked.add(example.values[clue]);
            }
        }
        model.usual[clue] = unlinked.mean();
        model.spread[clue] = all.deviation() == 0 ? 1 : std::max(all.deviation(), leastSpread);
    }
}

/// Linked and unlinked pairs weigh the same in all. A clue that comes out against its own sense is
/// dropped, and the rest are fitted again.
ClueValues fitWeights(const std::vector<Example>& standard, std::vector<std::size_t> clues,
                      std::size_t linked, const Job& job) {
    const auto count = double(standard.size());
    for (;;) {
        job.checkpoint();
        LogisticProblem problem{.precisions = std::vector(clues.size(), penaltyPerExample * count)};
        problem.precisions.push_back(1);
        for (const Example& example : standard) {
            for (const std::size_t clue : clues) {
                problem.rows.push_back(example.values[clue]);
            }
            problem.rows.push_back(1);
            const double alike = example.isLinked ? double(linked) : count - double(linked);
            problem.outcomes.push_back({example.isLinked, count / 2 / alike});
        }
        const std::vector<double> fitted = fitLogistic(problem);
        ClueValues weights{};
        for (std::size_t i = 0; i < clues.size(); ++i) {
            weights[clues[i]] = fitted[i];
        }
        if (std::erase_if(clues, [&](std::size_t clue) { return weights[clue] < 0; }) == 0) {
            return weights;
        }
    }
}

LinkModel trainModel(const FactFinder& finder, EvidenceSet used, const Job& job) {
    std::vector<Example> examples = examplesOf(finder, job);
    LinkModel model;
    measureClues(model, examples);
    for (Example& example : examples) {
        example.values = model.standardised(example.values);
    }
    const auto linked = std::size_t(std::ranges::count_if(examples, &Example::isLinked));
    model.examples = std::min(linked, examples.size() - linked);

    std::vector<std::size_t> taught;
    for (std::size_t clue = 0; clue < clueCount - websiteClueCount; ++clue) {
        if (used[std::size_t(allClues()[clue].kind)] && !allClues()[clue].givenWeight) {
            taught.push_back(clue);
        }
    }
    const ClueValues fitted =
        model.examples == 0 ? ClueValues{} : fitWeights(examples, taught, linked, job);
    const double trust = double(model.examples) / (double(model.examples) + evenExamples);
    for (const std::size_t clue : taught) {
        model.weights[clue] = trust * fitted[clue] + (1 - trust) * evenWeight;
    }

    // The penalty leaves the scale arbitrary. One unit becomes the spread of the unlinked pairs.
    Moments scores;
    for (const Example& example : examples) {
        if (!example.isLinked) {
            scores.add(model.logOdds(example.values));
        }
    }
    const Site& site = finder.miner().site();
    const bool hasStart = !site.pageKeys().isWiki() && site.hasText();
    for (std::size_t clue = 0; clue < clueCount; ++clue) {
        const Clue& about = allClues()[clue];
        const std::optional<double> start = hasStart ? websiteWeightOf(about.name) : std::nullopt;
        model.weights[clue] *=
            (hasStart ? sayOfOwnLinks * trust : 1) / std::max(scores.deviation(), 0.25);
        if (used[std::size_t(about.kind)]) {
            model.weights[clue] +=
                start.value_or(about.givenWeight.value_or(0)) * model.spread[clue];
        }
    }
    return model;
}

} // namespace

LinkModel LinkModel::fetch(const FactFinder& finder, EvidenceSet used, const Cache& cache,
                           const Job& job) {
    const Miner& miner = finder.miner();
    std::uint64_t key = hashCombine(modelVersion, clueCount);
    for (const std::uint64_t part :
         {miner.site().fingerprint(), miner.mentions().fingerprint(), miner.paths().fingerprint(),
          miner.settings().observedDepth, used.to_ulong()}) {
        key = hashCombine(key, part);
    }
    const SharedColumnFile file = cache.fetch("best-model", key, [&](const fs::path& path) {
        const LinkModel model = trainModel(finder, used, job);
        ColumnWriter writer(path);
        writer.addBytes("usual", bytesOf<double>(model.usual));
        writer.addBytes("spread", bytesOf<double>(model.spread));
        writer.addBytes("weights", bytesOf<double>(model.weights));
        writer.add("examples", std::vector{model.examples});
        writer.commitWithoutSync();
    });
    LinkModel model{.examples = Column<std::uint64_t>(file, "examples")[0]};
    std::ranges::copy(Column<double>(file, "usual").slice(0, clueCount), model.usual.begin());
    std::ranges::copy(Column<double>(file, "spread").slice(0, clueCount), model.spread.begin());
    std::ranges::copy(Column<double>(file, "weights").slice(0, clueCount), model.weights.begin());
    return model;
}

ClueValues LinkModel::standardised(const ClueValues& values) const {
    ClueValues standard{};
    for (std::size_t clue = 0; clue < clueCount; ++clue) {
        standard[clue] = (values[clue] - usual[clue]) / spread[clue];
    }
    return standard;
}

double LinkModel::logOdds(const ClueValues& standard) const {
    return std::inner_product(weights.begin(), weights.end(), standard.begin(), usualLogOdds);
}

} // namespace desirepath
