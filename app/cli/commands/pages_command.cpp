#include "app/cli/command.h"
#include "app/cli/row_printer.h"
#include "core/project/project.h"

namespace desirepath {
namespace {

void runPages(const Arguments& arguments, Console& console) {
    const Miner miner = Project(arguments.text("PROJECT")).load(console.job());
    const Site& site = miner.site();
    const auto table = RowPrinter::create(arguments.text("--format", "table"),
                                          {{"page"}, {"title"}, {"role"}}, console);
    for (PageId page = 0; page < site.pageCount(); ++page) {
        table->add({std::string(site.key(page)), std::string(site.title(page)),
                    std::string(nameOf(site.role(page)))});
    }
    table->finish();
}

} // namespace

Command pagesCommand() {
    return {.name = "pages",
            .summary = "List the pages, and whether each is an article, a list or a copy",
            .examples = {"pages wikispeedia --format csv"},
            .parameters = {projectParameter(), formatParameter({"table", "csv", "json"})},
            .run = runPages};
}

} // namespace desirepath
