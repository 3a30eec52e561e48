#include "core/survey/page_counts.h"

#include "core/base/pipeline.h"
#include "core/import/parts/survey_columns.h"

#include <algorithm>

namespace desirepath {
namespace {

void addCapped(std::uint32_t& count, std::uint64_t more) {
    count = std::uint32_t(std::min<std::uint64_t>(count + more, noId - 1));
}

/// On every core. `work` writes only to what is its own page's.
void forEachPageOf(const Site& site, std::string_view stage, const Job& job,
                   const std::function<void(PageId)>& work) {
    forEachChunk(site.pageCount(), 512, [&](std::size_t begin, std::size_t end) {
        job.checkpoint();
        for (auto page = PageId(begin); page < end; ++page) {
            work(page);
        }
        return [&, end] { job.report(stage, end, site.pageCount()); };
    });
}

void addCountedViews(const Site& site, const Part& part, PageCounts& views, const Job& job) {
    const Naming naming = part.facts().naming;
    std::vector<std::uint32_t> byLabel(part.labelCount());
    for (const StoredViewCount& count : part.column<StoredViewCount>(viewCountsColumn)) {
        addCapped(byLabel[count.page], count.views);
    }
    for (LabelId label = 0; label < byLabel.size(); ++label) {
        job.checkpoint();
        const auto key =
            byLabel[label] > 0 ? site.pageKeys().keyOf(part.label(label), naming) : std::nullopt;
        if (const PageId page = key ? site.pageOfKey(*key) : noPage; page != noPage) {
            addCapped(views[page], byLabel[label]);
        }
    }
}

/// False if it has paths that are only estimated, which tell nothing exact of views.
bool addObservedSteps(const Site& site, std::size_t index, PageCounts& views, const Job& job) {
    const Part& part = site.parts()[index];
    const auto paths = part.paths();
    for (std::size_t path = 0; path < paths.size(); ++path) {
        job.checkpoint();
        if ((paths[path].flags & Estimated) != 0) {
            return false;
        }
        if ((paths[path].flags & Observed) == 0) {
            continue;
        }
        for (const StoredStep& step : part.steps(path)) {
            if (const PageId page = site.pageOfName(index, step.page); page != noPage) {
                addCapped(views[page], paths[path].weight);
            }
        }
    }
    return true;
}

/// From the index, which also has the games that were played in the project.
void addStepsOfGames(const PathIndex& paths, PageCounts& views, const Job& job) {
    for (PageId target = 0; target < views.size(); ++target) {
        job.checkpoint();
        for (const auto& some : {paths.finishedTo(target), paths.unfinishedTo(target)}) {
            for (const Path& path : some) {
                for (const Step& step : path.has(Observed) ? path.steps.first(0) : path.steps) {
                    addCapped(views[step.page], path.weight);
                }
            }
        }
    }
}

} // namespace

PageCounts viewsOfPages(const Miner& miner, const Job& job) {
    job.report("Counting views");
    const Site& site = miner.site();
    PageCounts views(site.pageCount());
    for (std::size_t index = 0; index < site.parts().size(); ++index) {
        const Part& part = site.parts()[index];
        if (part.file().extentOf(viewCountsColumn).size > 0) {
            addCountedViews(site, part, views, job);
        } else if (!addObservedSteps(site, index, views, job)) {
            return {};
        }
    }
    const PathTotals& totals = miner.paths().totals();
    if (totals.finished + totals.unfinished > totals.observed) {
        addStepsOfGames(miner.paths(), views, job);
    }
    return std::ranges::any_of(views, [](auto count) { return count > 0; }) ? views : PageCounts();
}

PageCounts suggestionsToPages(const Miner& miner, Selection selection, const Job& job) {
    miner.prepare(selection, job);
    PageCounts counts(miner.site().pageCount());
    forEachPageOf(miner.site(), "Counting suggestions", job, [&](PageId target) {
        counts[target] = std::uint32_t(miner.countTo(target, selection));
    });
    return counts;
}

PageId firstTargetToReview(const Miner& miner, Selection selection, const Job& job) {
    miner.prepare(selection, job);
    std::vector<PageId> reached;
    for (PageId page = 0; page < miner.site().pageCount(); ++page) {
        if (miner.paths().countTo(page) > 0) {
            reached.push_back(page);
        }
    }
    std::ranges::stable_sort(reached, std::greater(),
                             [&](PageId page) { return miner.paths().countTo(page); });
    for (const PageId page : reached) {
        job.checkpoint();
        if (miner.countTo(page, selection) > 0) {
            return page;
        }
    }
    const PageCounts counts = suggestionsToPages(miner, selection, job);
    const auto most = std::ranges::max_element(counts);
    return most == counts.end() || *most == 0 ? noPage : PageId(most - counts.begin());
}

VisitorEffort effortToReachPages(const Miner& miner, const Job& job) {
    const Site& site = miner.site();
    if (miner.paths().totals().finished == 0) {
        return {};
    }
    VisitorEffort effort{PageCounts(site.pageCount()), PageCounts(site.pageCount())};
    forEachPageOf(site, "Finding searches and detours", job, [&](PageId target) {
        if (miner.paths().countTo(target) == 0 || !miner.exclusions().allowsTarget(site, target)) {
            return;
        }
        for (const Path& path : miner.paths().finishedTo(target)) {
            addCapped(effort.searches[target], path.has(Searched) ? path.weight : 0);
        }
        std::uint64_t most = 0;
        for (const auto& [source, evidence] :
             pathEvidenceFor(miner.paths(), target, miner.settings())) {
            if (evidence.longWay > most && miner.needsShortcut({source, target, evidence})) {
                most = evidence.longWay;
            }
        }
        addCapped(effort.detours[target], most);
    });
    for (PageId page = 0; page < site.pageCount(); ++page) {
        effort.soughtPages += effort.isSought(page) ? 1 : 0;
    }
    return effort;
}

} // namespace desirepath
