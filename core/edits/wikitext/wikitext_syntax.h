#pragma once

#include "core/edits/syntax.h"
#include "core/edits/wikitext/wiki_titles.h"

namespace desirepath {

/// For the page `title`. `joinsEndings` tells whether the wiki's language makes one link of
/// "[[apple]]s", as nearly all do.
std::shared_ptr<const Syntax> wikitextSyntax(std::shared_ptr<const WikiTitles> titles,
                                             std::string title, bool joinsEndings = true);

} // namespace desirepath
