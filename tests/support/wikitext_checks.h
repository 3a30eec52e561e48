#pragma once

#include "core/base/unicode.h"
#include "core/import/mediawiki/wikitext_links.h"
#include "core/import/mediawiki/wikitext_page.h"

#include <algorithm>

namespace desirepath {

/// What is wrong with the reading of any valid UTF-8 as wikitext; empty if nothing is.
inline std::string wikitextFault(std::string_view wikitext) {
    static const WikiSite site;
    const PageRecord page = renderWikitext(wikitext, "Here", site).record;
    const std::string& text = page.content.text;
    const auto fits = [&](const auto& span) {
        return span.begin <= span.end && span.end <= text.size() &&
               !isUtf8Continuation(text[span.begin]) && !isUtf8Continuation(text[span.end]);
    };
    if (!isValidUtf8(text) || text.find("\n\n") != text.npos || text.find("  ") != text.npos) {
        return "the text is not clean";
    }
    if (!std::ranges::all_of(page.content.spans, fits) || !std::ranges::all_of(page.links, fits)) {
        return "a span does not fit the text";
    }
    std::set<std::string> targets;
    for (const LinkRecord& link : page.links) {
        if (link.target.empty() || !isValidUtf8(link.target) || !isValidUtf8(link.anchor)) {
            return "a link is not clean";
        }
        targets.insert(link.target);
    }
    if (!isValidUtf8(redirectTarget(wikitext).value_or(""))) {
        return "the redirect is not clean";
    }
    return std::ranges::equal(targets, linkedTitles(wikitext, "Here", site))
               ? ""
               : "the two ways to find links disagree";
}

} // namespace desirepath
