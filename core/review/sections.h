#pragma once

#include "core/review/decision.h"
#include "core/site/site.h"

// The parts of a page that a link can lead to.

namespace desirepath {

struct Section {
    std::string title;
    /// As Decision::section has it. Empty where the page gives the heading no address.
    std::string fragment;
    /// 1 to 6, or 7 for a term of a definition list. A wiki's are all 2.
    std::uint32_t level = 2;
    /// The byte of the page's text after the heading.
    std::uint32_t textBegin = 0;
};

/// In the order of the text, without the page's title.
std::vector<Section> sectionsOf(const Site& site, PageId page);
/// False where the page came without its headings' addresses, as from an earlier release.
bool sectionsAreKnown(const Site& site, PageId page);
/// The one with this fragment, with or without "#", or else with this title in any letter case.
std::optional<Section> sectionNamed(const Site& site, PageId page, std::string_view name);
/// What a person typed after "#", as Decision::section has it.
std::string asFragment(const Site& site, std::string_view typed);

/// Nothing if the link leads to the whole page, or to a heading that the page does not have.
std::optional<Section> sectionOf(const Site& site, const Decision& link);
/// The heading's words or, if it is not known, "#" and the fragment. Empty for the whole page.
std::string sectionTitle(const Site& site, const Decision& link);
/// With its section.
std::string targetUrlOf(const Site& site, const Decision& link);

} // namespace desirepath
