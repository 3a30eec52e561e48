#pragma once

#include "core/mining/miner.h"
#include "core/review/decision_book.h"
#include "core/review/wording.h"
#include "ui/widgets/marked_text.h"

namespace desirepath {

/// Where a link is shown in its source's text: where `made` put it, if the text still has that
/// place, and otherwise where it is suggested. `made` may be null.
TextRange shownPlace(const Miner& miner, const Candidate& candidate, const Decision* made,
                     std::string_view text);

/// The accepted links of a page that it does not have yet.
std::vector<Decision> linksToMakeOn(const Site& site, const DecisionBook& book, PageId source);

/// The target of another accepted link that wants this one's words, or noPage. `made` may be null.
PageId rivalTarget(const Miner& miner, const DecisionBook& book, const Candidate& candidate,
                   const Decision* made);

/// The first byte of each sentence outside headings and code, ascending.
std::vector<std::uint32_t> sentenceStarts(const Document& document);

/// The target's title, with its section if the link has one, and how the text begins there.
MarkedText targetOpening(const Site& site, const Decision& link);

/// As the Site view counts a page's inlinks: lists and copies do not count.
std::size_t articlesLinkingTo(const Site& site, PageId page);

} // namespace desirepath
