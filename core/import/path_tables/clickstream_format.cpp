// Wikipedia's clickstream, and any other table of pairs of pages with counts of clicks.

#include "core/base/text.h"
#include "core/import/path_tables/click_chain.h"
#include "core/import/tables/page_cells.h"
#include "core/import/tables/table_reader.h"

#include <algorithm>

namespace desirepath {
namespace {

struct ClickColumns {
    ColumnIndex from;
    ColumnIndex to;
    ColumnIndex type;
    ColumnIndex count;
};

bool isClickType(std::string_view cell) {
    const std::string type = asciiLower(cell);
    return type == "link" || type == "external" || type == "other" || type == "redlink";
}

/// As Wikimedia publishes it: prev, curr, type and n, with no header.
bool isPublishedClickstream(const TableSample& table) {
    return !table.hasHeader && table.header.size() == 4 && table.share(2, isClickType) > 0.9 &&
           table.share(3, isCount) > 0.9;
}

ClickColumns guessClickColumns(const TableSample& table) {
    if (isPublishedClickstream(table)) {
        return {0, 1, 2, 3};
    }
    ClickColumns columns{sourceColumnOf(table), targetColumnOf(table), table.column({"type"}),
                         countColumnOf(table)};
    if (columns.type && table.share(*columns.type, isClickType) < 0.9) {
        columns.type.reset();
    }
    if (!table.hasHeader && table.header.size() == 3 && table.share(2, isCount) > 0.9) {
        return {.from = 0, .to = 1, .count = 2};
    }
    return columns;
}

Fit clickstreamFit(InputFile& file, const ImportOptions& options) {
    const TableSample& table = sampleTable(file);
    const ClickColumns columns = guessClickColumns(table);
    if (!options.value(sourceColumnOption().name).empty() &&
        !options.value(countColumnOption().name).empty() && table.isRegular) {
        return Fit::Certain;
    }
    // A link table may count or weigh its links too, so the counts must be of clicks.
    const bool countsClicks =
        columns.type || table.column({"clicks", "visitors", "visits", "sessions", "prev", "curr"});
    return columns.from && columns.to && columns.count && countsClicks ? Fit::Certain : Fit::No;
}

/// "other-search" and the like stand for where visitors came from.
bool isOutsideSource(std::string_view page) {
    return (page.starts_with("other-") && page.find_first_of(" _") == page.npos) ||
           page == "(entrance)" || page == "(not set)" || page.empty();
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
    explicit ClickstreamReader(const ReadContext& context) : context_(context) {}

    void read(InputFile& file) override {
        TableReader table(file);
        const ClickColumns columns = columnsOf(file);
        const Naming naming =
            naming_.settle(sampledCells(table.sample(), *columns.to), file, context_.part.facts());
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
            const std::uint32_t count = parseCount(row[*columns.count]).value_or(0);
            const std::string type = asciiLower(cellOf(row, columns.type));
            const std::string& from = row[*columns.from];
            if (count == 0 || row[*columns.to].empty()) {
                context_.account.skip("rows with no page or no count", table.place());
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
        if (paths_ > 0) {
            context_.account.count("distinct paths estimated", paths_);
        }
    }

private:
    ClickColumns columnsOf(InputFile& file) const {
        const TableSample& table = sampleTable(file);
        ClickColumns columns = guessClickColumns(table);
        columns.from = chosenColumn(file, context_.options, sourceColumnOption(), columns.from);
        columns.to = chosenColumn(file, context_.options, targetColumnOption(), columns.to);
        columns.count = chosenColumn(file, context_.options, countColumnOption(), columns.count);
        if (!columns.from || !columns.to || !columns.count) {
            throw AmbiguousTable(
                file, "It is not clear which columns hold the two pages and the number of clicks.",
                {columnQuestion(table, sourceColumnOption(), columns.from),
                 columnQuestion(table, targetColumnOption(), columns.to),
                 columnQuestion(table, countColumnOption(), columns.count)});
        }
        return columns;
    }

    void addPair(const std::string& from, const std::string& to, bool byLink, std::uint32_t count) {
        const std::uint32_t target = pages_.intern(to);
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
    TableNaming naming_;
    StringPool pages_;
    ClickChain chain_;
    std::uint64_t paths_ = 0;
};

} // namespace

InputFormat clickstreamFormat() {
    return {.name = "clickstream",
            .label = "Clickstream",
            .recognise = clickstreamFit,
            .createReader = makeReader<ClickstreamReader>,
            .options = {sourceColumnOption(), targetColumnOption(), countColumnOption()}};
}

} // namespace desirepath
