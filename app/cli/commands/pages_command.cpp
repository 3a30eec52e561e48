#include "app/cli/command.h"
#include "app/cli/row_printer.h"
#include "core/project/project.h"
#include "core/survey/survey_rows.h"

namespace desirepath {
namespace {

std::unique_ptr<RowPrinter> surveyPrinter(std::span<const char* const> names,
                                          const Arguments& arguments, Console& console) {
    std::vector<OutputColumn> columns;
    for (const char* name : names) {
        columns.push_back({name, columns.size() >= firstPageNumberColumn});
    }
    return RowPrinter::create(arguments.text("--format", "table"), columns, console);
}

void listBrokenLinks(const Site& site, const Arguments& arguments, Console& console) {
    const BrokenLinks broken = brokenLinksOf(site, console.job());
    const auto table = surveyPrinter(brokenLinkColumnNames, arguments, console);
    for (const BrokenLink& link : broken.links) {
        table->add(cellsOfBrokenLink(link, site));
    }
    table->finish();
    if (!broken.caveat.empty()) {
        console.remark(broken.caveat);
    }
}

void listPages(const Miner& miner, const Arguments& arguments, Console& console) {
    const Site& site = miner.site();
    const LinkSurvey links(site, console.job());
    const PageCounts views = viewsOfPages(miner, console.job());
    const PageCounts suggestions =
        suggestionsToPages(miner, selectionNamed(arguments.text("--select", "all")), console.job());
    const auto table = surveyPrinter(pageColumnNames, arguments, console);
    const std::string only = arguments.text("--only");
    for (PageId page = 0; page < site.pageCount(); ++page) {
        if (only.empty() || (only == "orphans" ? links.isOrphan(page) : links.isDeadEnd(page))) {
            table->add(cellsOfPage(page, links, views, suggestions));
        }
    }
    table->finish();
    if (!links.whyDepthIsUnknown().empty()) {
        console.remark(links.whyDepthIsUnknown());
    }
    for (const std::string& caveat : links.caveats()) {
        console.remark(caveat);
    }
}

void runPages(const Arguments& arguments, Console& console) {
    for (const char* option : {"--only", "--select"}) {
        arguments.forbidTogether("--broken-links", option);
    }
    const Miner miner = Project(arguments.text("PROJECT")).load(console.job());
    if (arguments.has("--broken-links")) {
        listBrokenLinks(miner.site(), arguments, console);
    } else {
        listPages(miner, arguments, console);
    }
}

} // namespace

Command pagesCommand() {
    return {
        .name = "pages",
        .summary = "List the pages and how well each is linked, or the broken links",
        .examples = {"pages wikispeedia --format csv", "pages wikispeedia --only orphans"},
        .parameters = {projectParameter(),
                       {.name = "--only",
                        .help =
                            "Only the articles that no article links to, or that link to no page",
                        .choices = {"orphans", "dead-ends"}},
                       {.name = "--select",
                        .help = "Which candidates count as suggestions. Default: all",
                        .choices = {"paths", "all", "any"}},
                       {.name = "--broken-links",
                        .help = "List the links that lead to no page instead",
                        .arity = Arity::Flag},
                       formatParameter({"table", "csv", "json"})},
        .run = runPages};
}

} // namespace desirepath
