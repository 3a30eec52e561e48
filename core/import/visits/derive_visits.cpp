#include "core/import/visits/derive_visits.h"

#include "core/import/parts/part_writer.h"
#include "core/import/visits/view_buckets.h"
#include "core/import/visits/visit_builder.h"

#include <algorithm>

namespace desirepath {
namespace {

void mergeInto(Visits& all, const Visits& some, HashIndex& knownClicks) {
    for (std::uint32_t path = 0; path < some.paths.size(); ++path) {
        all.paths.add(some.paths.steps(path), some.paths.weight(path));
    }
    for (const Click& click : some.clicks) {
        const auto next = std::uint32_t(all.clicks.size());
        if (knownClicks.insert(hashBytes(bytesOf<Click>({&click, 1})), next) == next) {
            all.clicks.push_back(click);
        }
    }
    all.totals.add(some.totals);
    all.reloaded = std::min(all.reloaded, some.reloaded);
    all.viewedByBot = std::min(all.viewedByBot, some.viewedByBot);
}

Visits visitsIn(const ViewBuckets& buckets, const ViewedPages& pages, const VisitSettings& settings,
                const Job& job) {
    Visits all;
    HashIndex knownClicks;
    forEachChunk(buckets.size(), 1, [&](std::size_t bucket, std::size_t) -> Pipeline::Delivery {
        job.checkpoint();
        return [&, bucket, some = buildVisits(buckets.load(bucket), pages, settings)] {
            job.report("Following visits", bucket, buckets.size());
            mergeInto(all, some, knownClicks);
        };
    });
    std::ranges::sort(all.clicks);
    all.totals.repeats += buckets.repeats();
    return all;
}

void writePaths(const PathCounts& paths, const ViewedPages& pages, PartWriter& part,
                const Job& job) {
    PathRecord record;
    for (const std::uint32_t path : paths.sorted()) {
        job.checkpoint();
        const std::vector<VisitStep> steps = paths.steps(path);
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
        record.weight = std::uint32_t(std::min<std::uint64_t>(paths.weight(path), UINT32_MAX));
        part.addPath(record);
    }
}

void writeAccount(const Visits& visits, const ViewedPages& pages, Account& account) {
    const auto example = [&](std::uint32_t page) { return page == noId ? "" : pages.name(page); };
    const VisitTotals& totals = visits.totals;
    account.count("views kept", totals.viewsKept);
    account.count("visits", totals.visits);
    account.count("visits of one page", totals.onePageVisits);
    if (totals.searches > 0) {
        account.count("searches", totals.searches);
    }
    account.skip("views that were imported more than once", {}, totals.repeats);
    account.skip("reloads and returns by the back button", example(visits.reloaded),
                 totals.reloads);
    account.skip("views by visitors that behave like bots", example(visits.viewedByBot),
                 totals.botViews);
    if (totals.botViews > totals.viewsKept) {
        account.warn("Most views are by visitors that behave like bots. If the server is behind a "
                     "proxy, people have been merged into such visitors: add the header "
                     "X-Forwarded-For to its log.");
    }
}

} // namespace

bool holdsViews(const Part& part) {
    return part.file().extentOf(viewFilesColumn).size > 0;
}

std::optional<Part> deriveVisits(std::span<const Part> parts, const std::string& siteAddress,
                                 const VisitSettings& settings, const fs::path& outputFile,
                                 const Job& job) {
    std::vector<Part> withViews;
    std::ranges::copy_if(parts, std::back_inserter(withViews), holdsViews);
    if (withViews.empty()) {
        return std::nullopt;
    }
    job.report("Sorting page views");
    const fs::path folder = outputFile.parent_path();
    createFolder(folder);
    PartWriter part("visits", folder);
    const ViewedPages pages(withViews);
    const SiteHosts hosts(withViews, pages, siteAddress, part.account());
    const ViewBuckets buckets(withViews, pages, hosts, folder, part.account(), job);
    const Visits visits = visitsIn(buckets, pages, settings, job);

    part.facts() = {.naming = Naming::Urls, .address = hosts.address()};
    writePaths(visits.paths, pages, part, job);
    if (std::ranges::all_of(
            parts, [](const Part& other) { return other.file().extentOf("links").size == 0; })) {
        for (const Click& click : visits.clicks) {
            part.addLink(pages.name(click.from), {.target = std::string(pages.name(click.to))});
        }
    }
    writeAccount(visits, pages, part.account());
    if (buckets.lacksReferrers() && visits.totals.visits > visits.totals.onePageVisits) {
        part.account().warn("No view has a page of the site as its referrer, so the log shows no "
                            "clicks. If the site hides referrers, import it "
                            "again with --referrers ignore.");
    }
    part.commit(outputFile);
    return Part(outputFile);
}

} // namespace desirepath
