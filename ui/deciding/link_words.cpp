#include "ui/deciding/link_words.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/mentions/opening.h"
#include "core/review/own_links.h"
#include "core/review/sections.h"
#include "core/review/suggestions.h"
#include "core/site/document_reader.h"
#include "ui/widgets/qt_text.h"

#include <algorithm>
#include <array>

namespace desirepath {

TextRange shownPlace(const Miner& miner, const Candidate& candidate, const Decision* made,
                     std::string_view text) {
    const auto mentions = miner.mentionsOf(candidate.source, candidate.target);
    const auto chosen = made != nullptr ? placeOf(*made, text) : std::nullopt;
    if (chosen && (!chosen->isEmpty() || !made->sentence.empty() || mentions.empty())) {
        return *chosen;
    }
    if (!mentions.empty()) {
        return {mentions.front().begin, mentions.front().end()};
    }
    const std::uint32_t passage = decisionFor(miner, {}, candidate, Verdict::None).place;
    return {passage, passage};
}

std::vector<Decision> linksToMakeOn(const Site& site, const DecisionBook& book, PageId source) {
    std::vector<Decision> links;
    for (const auto& [from, target, isAccepted] : book.labels()) {
        if (isAccepted && from == source && !site.links(source, target)) {
            links.push_back(*book.find(source, target));
        }
    }
    return links;
}

PageId rivalTarget(const Miner& miner, const DecisionBook& book, const Candidate& candidate,
                   const Decision* made) {
    const std::vector<Decision> accepted = linksToMakeOn(miner.site(), book, candidate.source);
    if (accepted.empty()) {
        return noPage;
    }
    const std::vector<Decision> rivals =
        rivalsOf(miner.site(), accepted,
                 made != nullptr ? *made : decisionFor(miner, {}, candidate, Verdict::None));
    return rivals.empty() ? noPage : miner.site().pageOfKey(rivals.front().target);
}

std::vector<std::uint32_t> sentenceStarts(const Document& document) {
    std::vector<std::uint32_t> starts;
    const std::string text = replaced(document.text, lineSeparator, "\n  ");
    for (const std::string_view line : split(text, '\n')) {
        const auto offset = std::size_t(line.data() - text.data());
        const auto setsAside = [&](const TextSpan& span) {
            return (span.kind == SpanKind::Heading || span.kind == SpanKind::Code) &&
                   span.begin <= offset + 2 && span.end >= offset + line.size();
        };
        if (std::ranges::any_of(document.spans, setsAside)) {
            continue;
        }
        for (std::size_t at = line.find_first_not_of(' '); at != line.npos;
             at = line.find_first_not_of(' ', sentenceEnd(line, at))) {
            starts.push_back(std::uint32_t(offset + at));
        }
    }
    return starts;
}

MarkedText targetOpening(const Site& site, const Decision& link) {
    constexpr std::size_t bytes = 260;
    const PageId target = site.pageOfKey(link.target);
    const QString title = isolated(site.title(target));
    if (link.section.empty()) {
        const std::string opening = openingOf(site, target, bytes);
        return {{}, title + ": ", toQt(opening.empty() ? site.url(target) : opening)};
    }
    const auto section = sectionOf(site, link);
    if (!section) {
        return {
            {}, title + " § #" + isolated(link.section) + ": ", "No heading is known by this id."};
    }
    const std::string text = DocumentReader(site).read(target).text;
    const std::string start = shortened(
        std::string_view(text).substr(std::min<std::size_t>(section->textBegin, text.size())),
        bytes);
    return {{}, title + " § " + isolated(section->title) + ": ", toQt(start).simplified()};
}

std::size_t articlesLinkingTo(const Site& site, PageId page) {
    return std::size_t(std::ranges::count(site.inlinks(page), PageRole::Article,
                                          [&](PageId source) { return site.role(source); }));
}

} // namespace desirepath
