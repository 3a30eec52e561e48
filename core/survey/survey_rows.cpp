#include "core/survey/survey_rows.h"

namespace desirepath {

std::vector<std::string> cellsOfPage(PageId page, const LinkSurvey& links, const PageCounts& views,
                                     const PageCounts& suggestions) {
    const Site& site = links.site();
    const auto cell = [](std::optional<std::uint32_t> number) {
        return number ? std::to_string(*number) : "";
    };
    return {std::string(site.key(page)),
            std::string(site.title(page)),
            std::string(nameOf(site.role(page))),
            cell(links.inlinks(page)),
            cell(links.outlinks(page)),
            cell(links.depth(page)),
            views.empty() ? "" : cell(views[page]),
            cell(suggestions[page])};
}

std::vector<std::string> cellsOfBrokenLink(const BrokenLink& link, const Site& site) {
    return {std::string(site.key(link.source)), link.address, link.anchor};
}

} // namespace desirepath
