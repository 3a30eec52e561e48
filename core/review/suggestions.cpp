#include "core/review/suggestions.h"

#include "core/base/clock.h"
#include "core/base/pipeline.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/url.h"
#include "core/import/markdown/source_paths.h"
#include "core/mining/passage_finder.h"
#include "core/review/sections.h"
#include "core/review/wording.h"
#include "core/site/document_reader.h"

#include <algorithm>
#include <numeric>

namespace desirepath {
namespace {

std::string asWikitext(std::string_view text) {
    std::string escaped;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        const std::string_view after = text.substr(at + 1);
        const bool special = std::string_view("[]{}|<>").find(c) != text.npos ||
                             ((c == '\'' || c == '~' || c == '_') && after.starts_with(c)) ||
                             (c == '&' && after.find(';') < after.find(' '));
        escaped += special ? fmt::format("&#{};", int(c)) : std::string(1, c);
    }
    return escaped;
}

std::string asMarkdown(std::string_view text) {
    std::string escaped;
    for (const char c : text) {
        const bool special = std::string_view("\\`*_[]{}<>|~&").find(c) != text.npos;
        escaped += special ? fmt::format("&#{};", int(c)) : std::string(1, c);
    }
    return escaped;
}

bool standsInMarkdown(const Site& site, const Decision& link) {
    const PageId source = site.pageOfKey(link.source);
    return source != noPage && isMarkdownFile(site.file(source)) &&
           site.parts()[site.stored(source).part].format() == "markdown";
}

/// Where one link after another would go. Quickest with the links of a source together.
class PlaceReader {
public:
    struct Place {
        Snippet snippet;
        std::uint32_t offset = 0;
    };

    explicit PlaceReader(const Miner& miner) : miner_(miner), documents_(miner.site()) {}

    Place placeOf(const Candidate& candidate) {
        const auto& likeness = miner_.corpus()->likeness;
        const auto mentions = miner_.mentionsOf(candidate.source, candidate.target);
        if (mentions.empty() && (!likeness || !miner_.site().hasFlag(candidate.source, HasText))) {
            return {};
        }
        if (std::exchange(loaded_, candidate.source) != candidate.source) {
            document_ = documents_.read(loaded_);
        }
        if (!mentions.empty()) {
            return {snippetAround(document_.text, mentions[0].begin, mentions[0].end()),
                    mentions[0].begin};
        }
        if (!passages_) {
            passages_.emplace(miner_.site(), likeness->languages(), likeness->profiles());
        }
        if (std::exchange(opened_, loaded_) != loaded_) {
            passages_->open(loaded_, documents_.readOwn(loaded_));
        }
        const std::uint32_t begin = passages_->bestFor(candidate.target).begin;
        return {snippetAround(document_.text, begin, begin), begin};
    }

private:
    const Miner& miner_;
    DocumentReader documents_;
    PageId loaded_ = noPage;
    Document document_;
    PageId opened_ = noPage;
    std::optional<PassageFinder> passages_;
};

} // namespace

std::vector<Snippet> snippetsFor(const Miner& miner, std::span<const Candidate> candidates) {
    std::vector<std::size_t> bySource(candidates.size());
    std::iota(bySource.begin(), bySource.end(), 0);
    std::ranges::stable_sort(bySource, {}, [&](std::size_t i) { return candidates[i].source; });
    std::vector<Snippet> snippets(candidates.size());
    // Each chunk unpacks its sources anew, and one source may have all the links.
    const std::size_t chunk = std::max<std::size_t>(1024, bySource.size() / 8);
    forEachChunk(bySource.size(), chunk, [&](std::size_t begin, std::size_t end) {
        PlaceReader reader(miner);
        for (const std::size_t index : std::span(bySource).subspan(begin, end - begin)) {
            snippets[index] = reader.placeOf(candidates[index]).snippet;
        }
        return Pipeline::Delivery();
    });
    return snippets;
}

Decision decisionFor(const Miner& miner, const DecisionBook& book, const Candidate& candidate,
                     Verdict verdict) {
    const Site& site = miner.site();
    const Decision* earlier = book.find(candidate.source, candidate.target);
    Decision decision = earlier != nullptr ? *earlier
                                           : Decision{std::string(site.key(candidate.source)),
                                                      std::string(site.key(candidate.target))};
    if (decision.anchor.empty() && decision.snippet.empty() && decision.sentence.empty()) {
        if (const auto [snippet, offset] = PlaceReader(miner).placeOf(candidate);
            !snippet.text.empty()) {
            decision.anchor = snippet.words();
            decision.snippet = snippet.text;
            decision.place = offset;
        }
    }
    if (verdict != Verdict::Rejected) {
        decision.reason.clear();
    }
    decision.verdict = verdict;
    decision.paths = candidate.evidence.paths;
    decision.decidedAt = utcNow();
    return decision;
}

std::string linkMarkup(const Site& site, std::string_view targetKey, std::string_view words) {
    return linkMarkup(site, {.target = std::string(targetKey), .anchor = std::string(words)});
}

std::string linkMarkup(const Site& site, const Decision& link) {
    const std::string_view targetKey = link.target;
    std::string_view words = link.anchor;
    const PageId page = site.pageOfKey(targetKey);
    const std::string_view key = page == noPage ? targetKey : site.key(page);
    if (words.empty()) {
        words = page == noPage ? key : site.title(page);
    }
    if (site.pageKeys().isWiki()) {
        const bool same =
            words == key || (site.facts().capitalInitials && withCapitalInitial(words) == key);
        // Without a colon, a category, file or language would hide the words, and "/" is a subpage.
        const char* colon = key.starts_with('/') || key.find(':') < key.find(": ") ? ":" : "";
        // MediaWiki takes the first two of three brackets for the link's.
        const Snippet there = withWordsMarked(link.sentence.empty() ? link.snippet : "", words);
        const char* open = there.text.substr(0, there.begin).ends_with('[') ? "<nowiki/>[[" : "[[";
        if (!link.section.empty()) {
            return fmt::format("{}{}{}#{}|{}]]", open, colon, asWikitext(key),
                               asWikitext(link.section), asWikitext(words));
        }
        return same ? fmt::format("{}{}{}]]", open, colon, asWikitext(words))
                    : fmt::format("{}{}{}|{}]]", open, colon, asWikitext(key), asWikitext(words));
    }
    const Url url = parseUrl(targetUrlOf(site, link)).value_or(Url{});
    std::string href = url.query.empty() ? url.path : url.path + "?" + url.query;
    const std::string_view section =
        !url.fragment.empty() || page == noPage ? url.fragment : site.sectionFor(page, words);
    if (!section.empty()) {
        href.append("#").append(section);
    }
    if (standsInMarkdown(site, link)) {
        return fmt::format("[{}]({})", asMarkdown(words),
                           replaced(replaced(href, "(", "%28"), ")", "%29"));
    }
    return fmt::format("<a href=\"{}\">{}</a>", htmlEscaped(href), htmlEscaped(words));
}

std::string sentenceMarkup(const Site& site, const Decision& decision) {
    if (placementOf(decision) != Placement::NewSentence) {
        return {};
    }
    const Snippet sentence = markedSentence(decision.sentence, decision.anchor);
    const auto escaped = site.pageKeys().isWiki()           ? asWikitext
                         : standsInMarkdown(site, decision) ? asMarkdown
                                                            : htmlEscaped;
    std::string lead = escaped(sentence.text.substr(0, sentence.begin));
    // "![" would begin a picture.
    if (escaped == asMarkdown && lead.ends_with('!')) {
        lead.replace(lead.size() - 1, 1, "&#33;");
    }
    return lead +
           linkMarkup(site, {.source = decision.source,
                             .target = decision.target,
                             .anchor = std::string(sentence.words()),
                             .section = decision.section}) +
           escaped(sentence.text.substr(sentence.end));
}

} // namespace desirepath
