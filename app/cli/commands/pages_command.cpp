#include "app/cli/ranking_choice.h"
#include "app/cli/row_printer.h"
#include "core/project/overview.h"
#include "core/survey/broken_links.h"
#include "core/survey/link_survey.h"
#include "core/survey/page_counts.h"

namespace desirepath {
namespace {

void listBrokenLinks(const Site& site, const std::string& format, Console& console) {
    const BrokenLinks broken = brokenLinksOf(site, console.job());
    const auto table = RowPrinter::create(format, {{"source"}, {"address"}, {"anchor"}}, console);
    for (const BrokenLink& link : broken.links) {
        table->add({std::string(site.key(link.source)), link.address, link.anchor});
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
    const Selection selection = arguments.has("--select")
                                    ? chosenSelection(arguments, miner, console)
                                    : defaultSelection(miner);
    const PageCounts suggestions = suggestionsToPages(miner, selection, console.job());
    const auto table = RowPrinter::create(arguments.text("--format", "table"),
                                          {{"page"},
                                           {"title"},
                                           {"role"},
                                           {"inlinks", true},
                                           {"outlinks", true},
                                           {"depth", true},
                                           {"views", true},
                                           {"suggestions", true}},
                                          console);
    const auto cell = [](std::optional<std::uint32_t> number) {
        return number ? std::to_string(*number) : "";
    };
    const std::string only = arguments.text("--only");
    for (PageId page = 0; page < site.pageCount(); ++page) {
        if (only.empty() || (only == "orphans" ? links.isOrphan(page) : links.isDeadEnd(page))) {
            table->add({std::string(site.key(page)), std::string(site.title(page)),
                        std::string(nameOf(site.role(page))), cell(links.inlinks(page)),
                        cell(links.outlinks(page)), cell(links.depth(page)),
                        views.empty() ? "" : cell(views[page]), cell(suggestions[page])});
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
        listBrokenLinks(miner.site(), arguments.text("--format", "table"), console);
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
                       selectParameter(),
                       {.name = "--broken-links",
                        .help = "List the links that lead to no page instead",
                        .arity = Arity::Flag},
                       formatParameter({"table", "csv", "json"})},
        .run = runPages};
}

} // namespace desirepath
