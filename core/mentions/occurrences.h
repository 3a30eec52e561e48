#pragma once

#include "core/mentions/mention_index.h"
#include "core/mentions/phrase_matcher.h"
#include "core/storage/row_table.h"

namespace desirepath {

/// A phrase in a text, with what its surroundings say, before it is known to be an anchor.
struct Occurrence {
    PhraseId phrase = 0;
    std::uint32_t begin = 0;
    std::uint16_t length = 0;
    /// MentionFlag values, and those below.
    std::uint16_t flags = 0;
    /// With IsLink, where the link leads.
    PageId linkTarget = noPage;

    static constexpr std::uint16_t cannotTakeLink = 0x8000;
    /// It is all the words of some link.
    static constexpr std::uint16_t isWholeLink = 0x2000;
    /// It is all the words of a link that leaves the site.
    static constexpr std::uint16_t linksOutside = 0x4000;
};

/// `tokens` are those of the document, from `tokeniser`. On a website a file's name takes no link.
std::vector<Occurrence> placeMatches(const Document& document, std::span<const PhraseMatch> matches,
                                     std::span<const Token> tokens, const Tokeniser& tokeniser,
                                     bool isWebsite);

/// Sets LinkedElsewhere.
void markLinkedWords(std::span<Occurrence> occurrences);

/// Keeps the occurrences that are mentions, in the order of MentionIndex::mentionsIn.
/// `anchors` has a row for each phrase, and `titles` tells which phrases are titles of pages.
std::vector<Mention> mentionsAmong(std::span<const Occurrence> occurrences, PageId source,
                                   const RowTable<Anchor>& anchors,
                                   const std::vector<bool>& titles);

} // namespace desirepath
