#include "core/mining/path_details.h"

#include "core/base/text.h"

#include <algorithm>
#include <map>

namespace desirepath {
namespace {

std::string searchSentence(const Miner& miner, const Candidate& candidate) {
    std::vector<std::string> quoted;
    for (const SearchCount& search : miner.searchesBetween(candidate.source, candidate.target)) {
        if (quoted.size() < 3) {
            quoted.push_back(fmt::format("“{}”", search.words));
        }
    }
    return fmt::format(" {} had to search from there{}.", grouped(candidate.evidence.searched),
                       quoted.empty() ? "" : ", for " + joined(quoted, ", "));
}

/// On a website a mere part of a title counts as a mention, which a reader would not call one.
bool isOnlyNamedInFull(const Miner& miner, PageId target) {
    return miner.site().pageKeys().isWiki() ||
           std::ranges::all_of(miner.mentions().anchorsOf(target), [&](std::uint32_t anchor) {
               return miner.mentions().anchor(anchor).traits.isFullName;
           });
}

std::string mentionSentences(const Miner& miner, const Candidate& candidate) {
    const std::string_view source = miner.site().title(candidate.source);
    const std::string_view target = miner.site().title(candidate.target);
    const std::size_t mentions = miner.mentionsOf(candidate.source, candidate.target).size();
    const std::string times = mentions == 1 ? "once" : counted(mentions, "time");
    if (!isOnlyNamedInFull(miner, candidate.target)) {
        return fmt::format("{} has words that may mean {}, {}, without a link.", source, target,
                           times);
    }
    const std::size_t linking = miner.mentions().linkedSourceCount(candidate.target);
    const std::size_t all = linking + miner.mentions().unlinkedSources(candidate.target).size();
    return fmt::format("{} mentions {} {} without a link. ", source, target, times) +
           (all == 1 ? "No other page mentions it."
                     : fmt::format("Of the {} pages that mention it, {} to it.", grouped(all),
                                   linking == 0   ? "none links"
                                   : linking == 1 ? "one links"
                                                  : grouped(linking) + " link"));
}

} // namespace

std::vector<Path> pathsThrough(const Miner& miner, PageId page, PageId target) {
    std::vector<Path> paths = miner.paths().finishedTo(target);
    std::erase_if(paths, [&](const Path& path) {
        return page != target && !passesThrough(path, page, miner.settings());
    });
    std::ranges::stable_sort(paths, [](const Path& a, const Path& b) {
        return a.weight != b.weight ? a.weight > b.weight : a.clicks() < b.clicks();
    });
    return paths;
}

std::vector<GiveUpCount> giveUpsFor(const Miner& miner, PageId target) {
    std::map<PageId, std::uint64_t> counts;
    for (const Path& game : miner.paths().unfinishedTo(target)) {
        if (game.clicks() > 0) {
            counts[game.steps.back().page] += game.weight;
        }
    }
    std::vector<GiveUpCount> sorted;
    sorted.reserve(counts.size());
    for (const auto& [page, games] : counts) {
        sorted.push_back({page, games});
    }
    std::ranges::stable_sort(sorted, std::greater(), &GiveUpCount::games);
    return sorted;
}

std::vector<double> positionHistogram(const Miner& miner, PageId source, PageId target,
                                      std::size_t buckets) {
    std::vector<double> histogram(buckets);
    for (const Path& path : miner.paths().finishedTo(target)) {
        for (auto i = path.firstSource(miner.settings().observedDepth); i < path.clicks(); ++i) {
            if (source == noPage || path.steps[i].page == source) {
                histogram[i * buckets / path.clicks()] += path.weight;
            }
        }
    }
    return histogram;
}

std::string explain(const Miner& miner, const Candidate& candidate) {
    const Site& site = miner.site();
    const PathEvidence& evidence = candidate.evidence;
    const std::string_view source = site.title(candidate.source);
    const std::string_view target = site.title(candidate.target);
    std::string text;
    const bool lacksWords = site.hasText() && miner.kindOf(candidate) != CandidateKind::Mention;
    if (evidence.paths == 0 && lacksWords) {
        text = fmt::format("{} and {} are about related things.", source, target);
    } else if (evidence.paths == 0) {
        text = mentionSentences(miner, candidate);
    } else if (candidate.targetPaths == 1) {
        text = fmt::format("The one visitor who reached {} came through {}.", target, source);
    } else {
        text = fmt::format("{}{} of the {} visitors who reached {}{} came through {}.",
                           evidence.estimated ? "An estimated " : "", grouped(evidence.paths),
                           grouped(candidate.targetPaths), target,
                           site.pageKeys().isWiki() ? "" : " from another page", source);
    }
    if (evidence.searched > 0) {
        text += searchSentence(miner, candidate);
    }
    if (site.linksInNavigation(candidate.source, candidate.target)) {
        text += " Only its menu or footer links there.";
    }
    if (lacksWords) {
        text += " Words for the link must be chosen or written.";
    }
    return text;
}

} // namespace desirepath
