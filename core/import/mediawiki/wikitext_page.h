#pragma once

#include "core/import/mediawiki/wiki_site.h"

namespace desirepath {

struct WikitextPage {
    /// Its text with spans, its links and its categories. NotATarget is set for __DISAMBIG__.
    PageRecord record;
    /// The templates it uses, as templateName gives them.
    std::vector<std::string> templates;
    /// Whether the target of a link was guessed, as WikiTarget::isGuess.
    bool hasGuess = false;
    std::size_t annotations = 0;
};

/// Turns a page's wikitext into what a reader sees, without expanding templates. The work is
/// linear in the text, whatever it holds, and safe on any thread.
WikitextPage renderWikitext(std::string_view wikitext, std::string title, const WikiSite& site);

} // namespace desirepath
