#include "core/evaluation/path_profile.h"

#include "core/base/pipeline.h"

#include <map>

namespace desirepath {
namespace {

struct StepFacts {
    bool mentions = false;
    bool links = false;
    std::optional<double> rate;
};

std::optional<std::size_t> bucketOf(const Path& path, std::size_t step) {
    return path.clicks() >= positionBuckets ? std::optional(step * positionBuckets / path.clicks())
                                            : std::nullopt;
}

bool mentionsTarget(const Miner& miner, PageId page, PageId target) {
    return page != target && !miner.mentionsOf(page, target).empty();
}

void countStep(StepCounts& counts, const StepFacts& facts, std::uint64_t weight,
               std::span<const double> alphas) {
    counts.pages += weight;
    counts.mentioning += facts.mentions ? weight : 0;
    counts.mentioningAndLinking += facts.mentions && facts.links ? weight : 0;
    counts.notLinking += facts.links ? 0 : weight;
    if (facts.rate) {
        counts.labelled += weight;
        for (std::size_t i = 0; i < alphas.size(); ++i) {
            counts.positives[i] += *facts.rate > alphas[i] ? weight : 0;
        }
    }
}

void addCounts(StepCounts& sum, const StepCounts& more) {
    for (const auto field : {&StepCounts::pages, &StepCounts::mentioning, &StepCounts::notLinking,
                             &StepCounts::mentioningAndLinking, &StepCounts::labelled}) {
        sum.*field += more.*field;
    }
    std::ranges::transform(sum.positives, more.positives, sum.positives.begin(), std::plus());
}

PathProfile emptyProfile(std::size_t alphas) {
    PathProfile profile;
    profile.sources.positives.resize(alphas);
    profile.buckets.fill(profile.sources);
    return profile;
}

void profileTarget(const Miner& miner, PageId target, const PairLabels* labels,
                   std::span<const double> alphas, PathProfile& profile) {
    for (const Path& path : miner.paths().finishedTo(target)) {
        profile.paths += path.weight;
        profile.longPaths += path.clicks() >= positionBuckets ? path.weight : 0;
        for (std::size_t i = 0; i < path.clicks(); ++i) {
            const PageId page = path.steps[i].page;
            if (page == target) {
                continue;
            }
            StepFacts facts{mentionsTarget(miner, page, target), miner.site().links(page, target)};
            if (labels != nullptr && facts.mentions && !facts.links) {
                facts.rate = labels->rateOf(page, target);
            }
            if (i >= path.firstSource(miner.settings().observedDepth)) {
                countStep(profile.sources, facts, path.weight, alphas);
            }
            if (const auto bucket = bucketOf(path, i)) {
                countStep(profile.buckets.at(*bucket), facts, path.weight, alphas);
            }
        }
    }
}

} // namespace

PathProfile pathProfileOf(const Miner& miner, const PairLabels* labels,
                          std::span<const double> alphas, const Job& job) {
    PathProfile whole = emptyProfile(alphas.size());
    const std::size_t pages = miner.site().pageCount();
    forEachChunk(pages, 256, [&](std::size_t begin, std::size_t end) {
        PathProfile part = emptyProfile(alphas.size());
        for (auto target = PageId(begin); target < end; ++target) {
            profileTarget(miner, target, labels, alphas, part);
        }
        return [&, end, part = std::move(part)] {
            job.report("Following the paths", end, pages);
            whole.paths += part.paths;
            whole.longPaths += part.longPaths;
            addCounts(whole.sources, part.sources);
            for (std::size_t bucket = 0; bucket < positionBuckets; ++bucket) {
                addCounts(whole.buckets.at(bucket), part.buckets.at(bucket));
            }
        };
    });
    return whole;
}

std::vector<PairOnPaths> mentionsInBucket(const Miner& miner, std::size_t bucket, const Job& job) {
    std::vector<PairOnPaths> pairs;
    for (PageId target = 0; target < miner.site().pageCount(); ++target) {
        job.checkpoint();
        std::map<PageId, std::uint64_t> times;
        for (const Path& path : miner.paths().finishedTo(target)) {
            for (std::size_t i = 0; i < path.clicks(); ++i) {
                const PageId page = path.steps[i].page;
                if (bucketOf(path, i) == bucket && mentionsTarget(miner, page, target)) {
                    times[page] += path.weight;
                }
            }
        }
        for (const auto& [source, count] : times) {
            pairs.push_back({source, target, count});
        }
    }
    std::ranges::stable_sort(pairs, std::greater(), &PairOnPaths::times);
    return pairs;
}

std::vector<PageId> finalClickSources(const PathIndex& paths, PageId target) {
    std::vector<PageId> sources;
    for (const Path& path : paths.finishedTo(target)) {
        if (const std::uint32_t from = path.steps.back().from;
            from != noId && !path.has(Searched)) {
            sources.push_back(path.steps[from].page);
        }
    }
    std::ranges::sort(sources);
    sources.erase(std::ranges::unique(sources).begin(), sources.end());
    return sources;
}

} // namespace desirepath
