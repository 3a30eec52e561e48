#include "core/mining/path_evidence.h"

#include "core/mining/page_slots.h"

#include <algorithm>
#include <bit>

namespace desirepath {
namespace {

struct SourceTally {
    SourceEvidence result;
    const Path* lastCounted = nullptr;
    const Path* lastSaved = nullptr;
    std::uint64_t appearances = 0;
    long double positionSum = 0;
    bool observed = false;

    void countAppearance(const Path& path, std::size_t index) {
        PathEvidence& evidence = result.evidence;
        appearances += path.weight;
        positionSum += static_cast<long double>(path.weight) * index / path.clicks();
        observed = observed || path.has(Observed);
        evidence.estimated = evidence.estimated || path.has(Estimated);
        evidence.searched += path.has(Searched) && index + 1 == path.clicks() ? path.weight : 0;
        if (std::exchange(lastCounted, &path) != &path) {
            evidence.paths += path.weight;
            evidence.longWay +=
                path.steps[path.clicks() - 1].page != result.source ? path.weight : 0;
        }
    }
};

std::vector<SourceEvidence> evidenceOn(const std::vector<Path>& finished,
                                       const PathSettings& settings, auto isWanted) {
    std::vector<SourceTally> tallies;
    PageSlots slots;
    for (const Path& path : finished) {
        slots.lookAhead(finished, path, tallies);
        const std::size_t firstSource = path.firstSource(settings.observedDepth);
        for (std::size_t i = path.has(Observed) ? firstSource : 0; i < path.clicks(); ++i) {
            const PageId page = path.steps[i].page;
            if (!isWanted(page)) {
                continue;
            }
            const std::uint32_t index = slots.add(page);
            SourceTally& tally = index < tallies.size() ? tallies[index] : tallies.emplace_back();
            tally.result.source = page;
            if (std::exchange(tally.lastSaved, &path) != &path) {
                tally.result.evidence.clicksSaved +=
                    std::uint64_t(path.weight) * (path.clicks() - i - 1);
            }
            if (i >= firstSource) {
                tally.countAppearance(path, i);
            }
        }
    }

    // 1/3 and 2/3 have a mean of exactly one half, which rounding must not lift over the bar.
    constexpr double roundingMargin = 1e-13;
    std::vector<SourceEvidence> sources;
    sources.reserve(tallies.size());
    for (SourceTally& tally : tallies) {
        PathEvidence& evidence = tally.result.evidence;
        if (tally.appearances > 0) {
            evidence.meanPosition = double(tally.positionSum / tally.appearances);
            evidence.selected =
                tally.observed || evidence.meanPosition > settings.leastPosition + roundingMargin;
        }
        sources.push_back(tally.result);
    }
    std::ranges::sort(sources, {}, &SourceEvidence::source);
    return sources;
}

} // namespace

std::vector<SourceEvidence> pathEvidenceFor(const PathIndex& paths, PageId target,
                                            const PathSettings& settings) {
    return evidenceOn(paths.finishedTo(target), settings,
                      [&](PageId page) { return page != target; });
}

std::vector<SourceEvidence> pathEvidenceAmong(std::span<const PageId> sources,
                                              const PathIndex& paths, PageId target,
                                              const PathSettings& settings) {
    if (sources.empty() || paths.countTo(target) == 0) {
        return {};
    }
    constexpr std::size_t sourcesMarkedPerPath = 50;
    if (sources.size() > sourcesMarkedPerPath * paths.distinctTo(target)) {
        return pathEvidenceFor(paths, target, settings);
    }
    // By the low bits of the page, so one in 64 of the other pages passes too.
    std::vector<bool> marks(std::bit_ceil(64 * sources.size()));
    const std::size_t lowBits = marks.size() - 1;
    for (const PageId source : sources) {
        marks[source & lowBits] = true;
    }
    return evidenceOn(paths.finishedTo(target), settings,
                      [&](PageId page) { return marks[page & lowBits] && page != target; });
}

bool passesThrough(const Path& path, PageId page, const PathSettings& settings) {
    for (std::size_t i = path.firstSource(settings.observedDepth); i < path.clicks(); ++i) {
        if (path.steps[i].page == page) {
            return true;
        }
    }
    return false;
}

} // namespace desirepath
