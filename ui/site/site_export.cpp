#include "ui/site/site_export.h"

#include "core/base/output_file.h"
#include "core/base/unicode.h"
#include "core/survey/survey_rows.h"

namespace desirepath {
namespace {

void writePageRows(const SiteExport& shown, CsvWriter& csv, const Job& job) {
    const SiteCounts& counts = shown.counts;
    const PageCounts views = counts.views ? *counts.views : viewsOfPages(shown.miner, job);
    const PageCounts suggestions = counts.suggestions
                                       ? *counts.suggestions
                                       : suggestionsToPages(shown.miner, shown.selection, job);
    csv.textRow({pageColumnNames.begin(), pageColumnNames.end()});
    for (const PageId page : shown.rows) {
        job.checkpoint();
        // No count is negative, so none would be taken for a formula.
        csv.textRow(cellsOfPage(page, *counts.links, views, suggestions));
    }
}

void writeBrokenRows(const SiteExport& shown, CsvWriter& csv, const Job& job) {
    csv.textRow({brokenLinkColumnNames.begin(), brokenLinkColumnNames.end()});
    for (const std::uint32_t row : shown.rows) {
        job.checkpoint();
        csv.textRow(cellsOfBrokenLink(shown.counts.broken->links[row], shown.miner.site()));
    }
}

} // namespace

void SiteExport::write(const fs::path& file, const Job& job) const {
    job.report("Writing the table");
    writeOutputFile(file, [&](const TextSink& sink) {
        sink(byteOrderMark);
        CsvWriter csv(sink);
        isOfBrokenLinks ? writeBrokenRows(*this, csv, job) : writePageRows(*this, csv, job);
        csv.flush();
    });
}

} // namespace desirepath
