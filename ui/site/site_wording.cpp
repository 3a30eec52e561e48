#include "ui/site/site_wording.h"

#include "ui/widgets/qt_text.h"

namespace desirepath {
namespace {

FigureWords fixedWordsFor(SiteFigure figure) {
    switch (figure) {
    case SiteFigure::Orphans:
        return {"Orphans", "No article links to them",
                "No article links to these in its text, though a menu or a list may. Begin with "
                "those that have suggestions.",
                "Every article has a link from another."};
    case SiteFigure::DeadEnds:
        return {"Dead ends", "They link to no page",
                "The text of these articles links to no page of the site, so a reader has only "
                "the menu to go on with.",
                "Every article links to another page."};
    case SiteFigure::FarAway:
        return {"Deep or out of reach", "Over 3 clicks away",
                "These articles are more than three clicks from the front page, or no link leads "
                "there. A link from a page near the front brings them closer.",
                "Every article is within three clicks of the front page."};
    case SiteFigure::Broken:
        return {"Broken links", "They lead to no page",
                "These links lead to an address of the site where there is no page. Links to "
                "pictures, downloads and other sites are not checked.",
                "No link leads to a missing page."};
    case SiteFigure::Sought:
        return {"Hard to find", "Searches and detours",
                "Visitors reached these pages through the site's search, or several went the long "
                "way from a page that has no link to them.",
                "No visitor searched for a page, and no detour was taken several times."};
    default:
        return {"Pages", "",
                "Articles with few links in come first, and of those the ones with the best "
                "suggestion. Enter opens one; the Queue lists the best links of the whole site.",
                "Import the site's pages."};
    }
}

std::optional<std::size_t> linkFigure(SiteFigure figure, const SiteFigures& figures) {
    if (figure == SiteFigure::FarAway) {
        return figures.deepOrOutOfReach();
    }
    return figure == SiteFigure::Orphans ? figures.orphans : figures.deadEnds;
}

void addLinkFigure(SiteFigure figure, const SiteCounts& counts, FigureWords& words) {
    const LinkSurvey& links = *counts.links;
    const bool isOfDepth = figure == SiteFigure::FarAway;
    words.number = linkFigure(figure, links.figures());
    words.whyUnknown = toQt(isOfDepth ? links.whyDepthIsUnknown() : links.whyLinksAreUnknown());
    if (counts.linksAfter && linkFigure(figure, counts.linksAfter->figures()) != words.number) {
        words.after = linkFigure(figure, counts.linksAfter->figures());
        words.detail = "With the accepted links";
    } else if (isOfDepth && words.number > 0U && links.site().pageKeys().isWiki()) {
        words.detail = "By links in articles alone";
    } else if (isOfDepth && words.number > 0U) {
        words.detail = toQt(fmt::format("{} deep · {} out of reach", grouped(*links.figures().deep),
                                        grouped(*links.figures().outOfReach)));
    }
}

void addBrokenFigure(const BrokenLinks& broken, const Site& site, FigureWords& words) {
    if (!broken.areKnown) {
        words.whyUnknown = toQt(broken.caveat);
        return;
    }
    words.number = broken.links.size();
    if (site.pageKeys().isWiki()) {
        words.detail = "The wiki's red links";
        words.advice = "These are the wiki's red links: no article of the import has that title.";
    } else if (broken.addressCount > 0) {
        words.detail = "To " + toQt(counted(broken.addressCount, "missing page"));
    }
    if (broken.links.empty() && !broken.caveat.empty()) {
        words.detail = "Not all could be checked";
        words.whenNone = toQt(broken.caveat);
    }
    words.advice += broken.caveat.empty() ? "" : " " + toQt(broken.caveat);
}

} // namespace

QString FigureWords::value() const {
    if (!number) {
        return whyUnknown.isEmpty() ? "…" : "unknown";
    }
    return toQt(grouped(*number) + (after ? " → " + grouped(*after) : ""));
}

FigureWords wordsFor(SiteFigure figure, const SiteCounts& counts) {
    FigureWords words = fixedWordsFor(figure);
    if (!counts.links) {
        return words;
    }
    const Site& site = counts.links->site();
    if (figure == SiteFigure::All) {
        words.number = site.pageCount();
        const std::size_t articles = counts.links->figures().articles;
        words.detail =
            articles == site.pageCount() ? "All are articles" : toQt(counted(articles, "article"));
        if (!counts.links->whyLinksAreUnknown().empty()) {
            words.detail = "Their links are unknown";
            words.advice = "Pages with many views and suggestions are the best to begin with.";
        }
    } else if (figure == SiteFigure::Broken) {
        if (counts.broken) {
            addBrokenFigure(*counts.broken, site, words);
        }
    } else if (figure != SiteFigure::Sought) {
        addLinkFigure(figure, counts, words);
    } else if (counts.effort && counts.effort->isKnown()) {
        words.number = counts.effort->soughtPages;
    } else if (counts.effort) {
        words.whyUnknown = "What visitors look for is unknown, because the project has no paths. "
                           "Import the server's logs, or an analytics export.";
    }
    return words;
}

QString nameOfDepthBar(std::size_t bar) {
    return bar == outOfReachBar  ? "Out of reach"
           : bar == lastDepthBar ? QString("%1 or more clicks").arg(bar)
           : bar == 0            ? "The front page"
                                 : toQt(counted(bar, "click"));
}

} // namespace desirepath
