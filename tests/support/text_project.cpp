#include "tests/support/text_project.h"

#include "core/base/text.h"
#include "core/import/parts/part_writer.h"

namespace desirepath {
namespace {

PageRecord pageFromLine(std::string_view title, std::string_view markup) {
    PageRecord page{.name = std::string(title), .flags = HasLinks};
    std::string& text = page.content.text;
    for (auto open = markup.find("[["); open != markup.npos; open = markup.find("[[")) {
        const std::size_t close = markup.find("]]", open);
        const auto sides = split(markup.substr(open + 2, close - open - 2), '|');
        const auto begin = std::uint32_t(text.append(markup.substr(0, open)).size());
        const auto end = std::uint32_t(text.append(sides.back()).size());
        page.links.push_back({std::string(sides.front()), begin, end});
        markup.remove_prefix(close + 2);
    }
    text.append(markup);
    return page;
}

PathRecord pathFromLine(std::string_view head, std::string_view clicks) {
    const auto names = split(clicks, ';');
    PathRecord path{.steps = stepsFromClicks({names.begin(), names.end()})};
    const auto weighted = split(head, '*');
    path.weight = weighted.size() == 2 ? std::uint32_t(parseInteger(weighted[1]).value()) : 1;
    const std::string argument(weighted[0].substr(weighted[0].find(' ') + 1));
    if (head.starts_with("visit")) {
        path.flags = Observed;
    } else if (head.starts_with("search")) {
        path.flags = Observed | Searched;
        path.searchWords = argument;
    } else if (head.starts_with("quit")) {
        path.flags = Unfinished;
        path.intendedTarget = argument;
    }
    return path;
}

void addLine(PartWriter& part, std::string_view line) {
    const std::size_t colon = line.find(':');
    if (colon == line.npos) {
        const auto sides = split(line, '=');
        part.addRedirect(trimmed(sides.at(0)), trimmed(sides.at(1)));
    } else if (isAsciiLower(line.front())) {
        part.addPath(pathFromLine(line.substr(0, colon), trimmed(line.substr(colon + 1))));
    } else {
        part.addPage(pageFromLine(line.substr(0, colon), trimmed(line.substr(colon + 1))));
    }
}

} // namespace

void TextProject::replaceInput(std::string_view lines) {
    const fs::path data = Project::dataFolderIn(folder());
    createFolder(data);
    PartWriter part("lines", data);
    part.facts() = {.address = "https://wiki.example",
                    .articlePath = "/wiki/$1",
                    .language = "en",
                    .capitalInitials = true};
    for (const std::string_view line : split(lines, '\n')) {
        if (!trimmed(line).empty()) {
            addLine(part, trimmed(line));
        }
    }
    const std::string file = "0000000000000001.part";
    part.commit(data / file);
    Manifest{.inputs = {{1, "lines", "2026-01-01T00:00:00Z", file}}, .lastId = 1}.save(folder());
    miner_ = project().load();
}

PageId TextProject::id(std::string_view key) const {
    const PageId page = site().pageOfKey(key);
    if (page == noPage) {
        throw Error("The test's site has no page {}", key);
    }
    return page;
}

Change TextProject::apply(const Change& change) {
    Change inverse = project().openReview().apply(change);
    miner_ = project().load();
    return inverse;
}

std::string TextProject::sourcesOf(std::span<const Candidate> candidates) const {
    std::vector<std::string> keys;
    for (const Candidate& candidate : candidates) {
        keys.emplace_back(site().key(candidate.source));
    }
    return joined(keys, " ");
}

} // namespace desirepath
