#pragma once

#include "core/mentions/snippet.h"
#include "core/review/decision_book.h"

namespace desirepath {

/// What stands in place of a snippet on a site with no page text.
inline constexpr std::string_view textNotChecked = "text not checked";

/// The sentence of each candidate's best mention or, with no words marked, the sentence where the
/// link fits best. Empty where the source has no text. It unpacks each source once, so give it many
/// candidates at a time.
std::vector<Snippet> snippetsFor(const Miner& miner, std::span<const Candidate> candidates);

/// A decision on a candidate, made now, with its best mention and its evidence as they stand.
/// Where the pair was decided before, its keys, note, chosen words and new sentence are kept.
Decision decisionFor(const Miner& miner, const DecisionBook& book, const Candidate& candidate,
                     Verdict verdict);

/// The link, ready to paste: wikitext on a wiki, HTML on a website.
std::string linkMarkup(const Site& site, std::string_view targetKey, std::string_view words);
/// The same to the decision's section, if it has one, and as Markdown if its source is that.
std::string linkMarkup(const Site& site, const Decision& link);
/// The decision's new sentence with the link in it, in the same markup; empty if it has none.
std::string sentenceMarkup(const Site& site, const Decision& decision);

} // namespace desirepath
