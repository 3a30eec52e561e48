// Wikipedia's clickstream, and any other table of pairs of pages with counts of clicks.

#include "core/base/text.h"
#include "core/import/parts/survey_columns.h"
#include "core/import/path_tables/click_chain.h"
#include "core/import/path_tables/referrer_counts.h"
#include "core/import/tables/column_notes.h"

#include <algorithm>

namespace desirepath {
namespace {

/// "other-search" and the like stand for where visitors came from.
bool isOutsideSource(std::string_view page) {
    return (page.starts_with("other-") && page.find_first_of(" _") == page.npos) ||
           (page.starts_with('(') && isPlaceholder(page)) || page.empty();
}

/// Wikimedia names its files "clickstream-enwiki-2024-10.tsv.gz".
void noteWikipedia(std::string_view fileName, SiteFacts& facts) {
    const auto words = split(fileName, '-');
    if (words.size() > 2 && words[0] == "clickstream" && words[1].ends_with("wiki") &&
        words[1].size() > 5 && std::ranges::all_of(words[1], isAsciiLower)) {
        facts.language = words[1].substr(0, words[1].size() - 4);
        facts.name = "Wikipedia";
        facts.address = fmt::format("https://{}.wikipedia.org", facts.language);
        facts.articlePath = "/wiki/$1";
    }
}

class ClickstreamReader : public Reader {
public:
    explicit ClickstreamReader(const ReadContext& context)
        : context_(context), referrers_(context) {}

    void read(InputFile& file) override {
        TableReader table(file);
        const PairColumns columns = pairColumnsOf(file, context_.options);
        tellOfColumns(file, columns);
        std::vector<std::string> pages = sampledCells(table.sample(), *columns.to);
        std::erase_if(pages, isPlaceholder);
        const Naming naming = naming_.settle(pages, file, context_.part.facts());
        if (naming == Naming::Urls && !columns.type) {
            return referrers_.read(file, table, columns);
        }
        if (naming == Naming::Titles) {
            noteWikipedia(file.fileName(), context_.part.facts());
        }
        // Titles such as "Heroes" keep their quotation marks there; a spreadsheet doubles them.
        if (isPublishedClickstream(table.sample()) && table.sample().dialect.separator == '\t' &&
            file.sample().find("\"\"") == std::string_view::npos &&
            !file.sample().starts_with('"')) {
            table.takeQuotesLiterally();
        }
        for (TableRow row; table.next(row);) {
            context_.account.count("rows");
            const std::uint32_t count =
                columns.count ? parseCount(row[*columns.count]).value_or(0) : 1;
            const std::string type = asciiLower(cellOf(row, columns.type));
            const std::string& from = row[*columns.from];
            if (count == 0 || row[*columns.to].empty()) {
                context_.account.skip("rows with no page or no count", table.place());
            } else if (!columns.type && row[*columns.to].starts_with('(') &&
                       isPlaceholder(row[*columns.to])) {
                context_.account.skip("rows of totals, exits and unnamed pages", table.place());
            } else if (type == "redlink") {
                context_.account.skip("clicks on links to missing pages", row[*columns.to]);
            } else {
                const bool fromOutside = type == "external" || isOutsideSource(from);
                addPair(fromOutside ? "" : pageNameOf(from, naming),
                        pageNameOf(row[*columns.to], naming), type != "other", count);
            }
        }
    }

    void finish() override {
        referrers_.finish();
        PathRecord path{.flags = Observed | Estimated};
        chain_.estimatePaths([&](std::span<const std::uint32_t> pages, std::uint32_t weight) {
            if (++paths_ % (1 << 16) == 1) {
                context_.job.report("Estimating paths", pages.back(), pages_.size());
            }
            path.weight = weight;
            path.steps.resize(pages.size());
            for (std::uint32_t step = 0; step < pages.size(); ++step) {
                path.steps[step].page = pages_[pages[step]];
                path.steps[step].from = step == 0 ? noId : step - 1;
            }
            context_.part.addPath(path);
        });
        for (std::uint32_t page = 0; page < views_.size() && !context_.part.isEmpty(); ++page) {
            const auto views = std::uint32_t(std::min<std::uint64_t>(views_[page], UINT32_MAX));
            context_.part.column(viewCountsColumn)
                .push(StoredViewCount{context_.part.labelId(pages_[page]), views});
        }
        if (paths_ > 0) {
            context_.account.count("distinct paths estimated", paths_);
        }
    }

private:
    void tellOfColumns(InputFile& file, const PairColumns& columns) const {
        const TableSample& table = sampleTable(file);
        noteColumns(table,
                    {{columns.from, "the page before"},
                     {columns.to, "the page opened"},
                     {columns.count, "the count"},
                     {columns.type, "the kind of click"},
                     {columns.date, "the date"},
                     {columns.host, "the host"},
                     {columns.status, "the status"},
                     {columns.event, "the kind of event"}},
                    context_.account);
        if (!columns.count) {
            context_.account.note("With no column of counts, each row is one view.");
        }
        if (columns.directionIsGuessed) {
            context_.account.warn(
                fmt::format("{} does not say which page came first, and “{}” was taken for that. "
                            "If it is wrong, remove the input and import it again with "
                            "--source-column and --target-column.",
                            file.name(), table.header[*columns.from]));
        }
    }

    void addPair(const std::string& from, const std::string& to, bool byLink, std::uint32_t count) {
        const std::uint32_t target = pages_.intern(to);
        views_.resize(pages_.size());
        views_[target] += from == to ? 0 : count;
        if (from == to) {
            context_.account.skip("clicks from a page to itself", to);
        } else if (from.empty()) {
            chain_.addArrivals(target, count);
            context_.account.count("rows of arrivals from outside");
        } else if (byLink) {
            chain_.addClicks(pages_.intern(from), target, count);
            context_.part.addLink(from, {to});
            context_.account.count("links that were clicked");
        } else {
            // No link leads there, so these visitors searched or typed the title.
            chain_.addArrivals(target, count);
            context_.part.addPath({.steps = {{from}, {to, 0}},
                                   .weight = count,
                                   .flags = Observed | Estimated | Searched});
            context_.account.count("pairs of pages with no link");
        }
    }

    const ReadContext& context_;
    ReferrerCounts referrers_;
    TableNaming naming_;
    StringPool pages_;
    std::vector<std::uint64_t> views_;
    ClickChain chain_;
    std::uint64_t paths_ = 0;
};

} // namespace

InputFormat clickstreamFormat() {
    return {.name = "clickstream",
            .label = "Counts of clicks",
            .recognise = pairTableFit,
            .createReader = makeReader<ClickstreamReader>,
            .options = {sourceColumnOption(), targetColumnOption(), countColumnOption()}};
}

} // namespace desirepath
