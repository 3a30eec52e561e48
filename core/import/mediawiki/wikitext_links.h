#pragma once

#include "core/import/mediawiki/wiki_site.h"
#include "core/import/mediawiki/wikitext_outline.h"

namespace desirepath {

/// The articles that the page `title` links to, sorted and each once. These are the links that
/// renderWikitext finds, for much less work.
std::vector<std::string> linkedTitles(std::string_view wikitext, std::string_view title,
                                      const WikiSite& site);

/// The target as written, if the text is a redirect in any language.
std::optional<std::string> redirectTarget(std::string_view wikitext);

/// A template's name as a wikiNameKey, without its namespace.
std::string templateName(const WikitextOutline& outline, const Markup& use, const WikiSite& site);
/// The articles that a well-known template such as {{main|Title}} links to by their bare titles.
std::vector<std::string> titlesInTemplate(const WikitextOutline& outline, const Markup& use,
                                          std::string_view name, const WikiSite& site);

} // namespace desirepath
