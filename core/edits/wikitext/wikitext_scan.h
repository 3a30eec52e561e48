#pragma once

#include "core/edits/mapped_text.h"
#include "core/import/mediawiki/wiki_site.h"

namespace desirepath {

/// The text that the page `title` was imported with, and where each part of it stands.
MappedText scanWikitext(std::string_view source, const std::string& title, const WikiSite& wiki);

} // namespace desirepath
