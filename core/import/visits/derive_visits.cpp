#include "core/import/visits/derive_visits.h"

#include "core/import/parts/part_writer.h"
#include "core/import/parts/survey_columns.h"
#include "core/import/visits/counted_paths.h"
#include "core/import/visits/visit_builder.h"

#include <algorithm>

namespace desirepath {
namespace {

Visits visitsIn(const ViewBuckets& buckets, const ViewedPages& pages, const VisitSettings& settings,
                const SortingRoom& room, const Job& job) {
    Visits all{.views = std::vector<std::uint32_t>(pages.size())};
    job.report("Following visits", 0, buckets.size());
    forEachChunk(buckets.size(), 1, [&](std::size_t bucket, std::size_t) -> Pipeline::Delivery {
        return [&, bucket,
                some = buildVisits(buckets.sorted(bucket, job), pages, settings, room, job)] {
            job.report("Following visits", bucket + 1, buckets.size());
            std::ranges::copy(some.paths, std::back_inserter(all.paths));
            std::ranges::copy(some.clicks, std::back_inserter(all.clicks));
            all.totals.add(some.totals);
            std::ranges::transform(all.views, some.views, all.views.begin(), std::plus());
        };
    });
    all.totals.repeats += buckets.repeats();
    return all;
}

void writePaths(MergedRuns<std::string> paths, const ViewedPages& pages, PartWriter& part,
                const Job& job) {
    PathRecord record;
    std::vector<VisitStep> steps;
    while (!paths.atEnd()) {
        job.checkpoint();
        steps.clear();
        for (ByteReader reader(paths.front()); !reader.atEnd();) {
            steps.push_back(reader.value<VisitStep>());
        }
        record.steps.resize(steps.size());
        for (std::uint32_t i = 0; i < steps.size(); ++i) {
            // A search is no click. Only the last step can say that it was one.
            const bool hasOrigin = i > 0 && (steps[i].search == noId || i + 1 == steps.size());
            record.steps[i].page = pages.name(steps[i].page);
            record.steps[i].from = hasOrigin ? i - 1 : noId;
        }
        const std::uint32_t search = steps.back().search;
        record.flags = Observed | (search == noId ? 0U : Searched);
        record.searchWords = search == noId ? "" : pages.name(search).substr(1);
        record.weight = std::uint32_t(std::min<std::uint64_t>(paths.popEqual(), UINT32_MAX));
        part.addPath(record);
    }
}

void writeClicksAsLinks(MergedRuns<Click> clicks, const ViewedPages& pages, PartWriter& part,
                        const Job& job) {
    for (; !clicks.atEnd(); clicks.popEqual()) {
        job.checkpoint();
        const Click& click = clicks.front();
        part.addLink(pages.name(click.from), {.target = std::string(pages.name(click.to))});
    }
}

void writeViewCounts(std::span<const std::uint32_t> views, const ViewedPages& pages,
                     PartWriter& part) {
    for (std::uint32_t page = 0; page < views.size(); ++page) {
        if (views[page] > 0 && !pages.isSearch(page)) {
            part.column(viewCountsColumn)
                .push(StoredViewCount{part.labelId(pages.name(page)), views[page]});
        }
    }
}

bool holdsPairs(const Part& part) {
    return part.file().extentOf(pairsColumn).size > 0;
}

/// Counts cannot be matched with other traffic view by view.
void warnOfOverlaps(std::span<const Part> parts, Account& account) {
    for (const Part& counts : parts) {
        const Period days = holdsPairs(counts) ? periodOf({&counts, 1}) : Period();
        const auto isDaily = [](const Part& part) {
            return std::ranges::all_of(part.column<StoredPair>(pairsColumn), [](auto& pair) {
                return pair.days.first == pair.days.last;
            });
        };
        for (const Part& other : parts) {
            const Period others = days.isEmpty() ? days : periodOf({&other, 1});
            if (days.overlaps(others) &&
                (!holdsPairs(other) || (days != others && !(isDaily(counts) && isDaily(other))))) {
                return account.warn(fmt::format(
                    "The table of counts {} overlaps other traffic, {}. If both are of the same "
                    "visitors, they count twice: remove one input.",
                    periodText(days), periodText(others)));
            }
        }
    }
}

void writePeriod(Period covered, Period chosen, PartWriter& part) {
    if (!covered.isEmpty()) {
        part.column(periodsColumn).push(covered);
        part.account().note(fmt::format("The traffic is {}.", periodText(covered)));
    }
    if (chosen != Period::always()) {
        part.account().note(
            fmt::format("The settings limit it to the days {}.", periodText(chosen)));
    }
    if (covered.isEmpty() && part.account().skippedCount(otherDatesReason) > 0) {
        part.account().warn("No traffic lies within the chosen dates. Change the settings "
                            "first-day and last-day.");
    }
}

} // namespace

bool holdsViews(const Part& part) {
    return part.file().extentOf(viewFilesColumn).size > 0 || holdsPairs(part);
}

std::vector<Part> partsWithViews(std::span<const Part> parts) {
    std::vector<Part> withViews;
    std::ranges::copy_if(parts, std::back_inserter(withViews), holdsViews);
    return withViews;
}

std::optional<Part> deriveVisits(std::span<const Part> parts, const std::string& siteAddress,
                                 const VisitSettings& settings, const fs::path& outputFile,
                                 const Job& job) {
    const std::vector<Part> withViews = partsWithViews(parts);
    if (withViews.empty()) {
        return std::nullopt;
    }
    job.report("Sorting page views");
    const fs::path folder = outputFile.parent_path();
    createFolder(folder);
    PartWriter part("visits", folder);
    const SortingRoom room{folder, settings.runLength};
    const ViewFiles files(withViews, job);
    ViewedPages pages(withViews);
    for (const Part& other : parts) {
        pages.provePagesOf(other);
    }
    const SiteHosts hosts(files, pages, siteAddress, part.account());
    const ViewBuckets buckets(files, pages, hosts, room, settings.days, part.account());
    const Visits visits = visitsIn(buckets, pages, settings, room, job);

    part.facts() = {.naming = Naming::Urls, .address = hosts.address()};
    writePaths(MergedRuns<std::string>(visits.paths), pages, part, job);
    writeViewCounts(visits.views, pages, part);
    const bool clicksAreLinks = std::ranges::all_of(
        parts, [](const Part& other) { return other.file().extentOf("links").size == 0; });
    if (clicksAreLinks) {
        writeClicksAsLinks(MergedRuns<Click>(visits.clicks), pages, part, job);
    }
    if (!files.files().empty()) {
        visits.totals.writeTo(part.account(), pages);
    }
    Period covered = addCountedPaths(withViews, pages, {settings.days, clicksAreLinks}, part, job);
    covered.add(buckets.period());
    writePeriod(covered, settings.days, part);
    warnOfOverlaps(withViews, part.account());
    if (buckets.lacksReferrers() && visits.totals.visits > visits.totals.onePageVisits) {
        part.account().warn("No view has a page of the site as its referrer, so the log shows no "
                            "clicks. If the site hides referrers, import it "
                            "again with --referrers ignore.");
    }
    part.commit(outputFile);
    return Part(outputFile);
}

} // namespace desirepath
