#include "tests/support/grid_wiki.h"

#include "core/project/project_import.h"

namespace desirepath {

std::string wikiPageXml(std::string_view title, const std::vector<TestRevision>& revisions) {
    std::string xml = fmt::format("<page><title>{}</title><ns>0</ns>", title);
    for (const TestRevision& revision : revisions) {
        xml += fmt::format("<revision><timestamp>{}{}</timestamp><text>{}</text></revision>",
                           revision.time, revision.time.size() == 10 ? "T00:00:00Z" : "",
                           revision.text);
    }
    return xml + "</page>\n";
}

std::string wikiDumpXml(std::string_view pages) {
    return fmt::format("<mediawiki version=\"0.11\" xml:lang=\"en\"><siteinfo><case>first-letter"
                       "</case></siteinfo>\n{}</mediawiki>\n",
                       pages);
}

std::string GridWiki::source(int number) {
    return fmt::format("Source{}", char('a' + number));
}

std::string GridWiki::target(int number) {
    return fmt::format("Target{}", char('a' + number));
}

GridWiki::GridWiki() {
    std::string mentions;
    std::string links;
    std::string games =
        "# SIMULATED\n# FORMAT: hashedIpAddress timestamp durationInSec path rating\n";
    const auto play = [&](int times, const std::string& path) {
        for (int game = 0; game < times; ++game) {
            games += fmt::format("0\t0\t0\t{}\tNULL\n", path);
        }
    };
    for (int t = 0; t < targets; ++t) {
        mentions += fmt::format("It is close to {} in many ways. ", target(t));
        links += fmt::format("There is also [[{}]] to be read. ", target(t));
        play(t, "Start;Index;" + target(t));
        for (int s = 0; s < sources; ++s) {
            play(sources - s, fmt::format("Start;Hall;Stairs;{};Index;{}", source(s), target(t)));
        }
    }
    std::string pages;
    const auto add = [&](const std::string& title, const std::string& text) {
        pages += wikiPageXml(title, {{"2019-01-01", text}});
    };
    for (int s = 0; s < sources; ++s) {
        add(source(s), mentions + "See the [[Index]].");
    }
    for (int t = 0; t < targets; ++t) {
        add(target(t), "This is where a game ends.");
    }
    add("Index", links);
    add("Register", links);
    for (const char* title : {"Start", "Hall", "Stairs"}) {
        add(title, "This is on the way.");
    }
    importIntoProject(
        folder_ / "project",
        {{folder_.write("pages.xml", wikiDumpXml(pages))}, {folder_.write("games.tsv", games)}},
        {});
}

std::string GridWiki::writeSnapshot(std::string_view name,
                                    const std::function<bool(int, int)>& links) const {
    std::string table = "source,target\n";
    for (int s = 0; s < sources; ++s) {
        table += source(s) + ",Index\n";
        for (int t = 0; t < targets; ++t) {
            table += links(s, t) ? fmt::format("{},{}\n", source(s), target(t)) : "";
        }
    }
    return folder_.write(name, table);
}

} // namespace desirepath
