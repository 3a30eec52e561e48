#pragma once

#include "core/edits/syntax.h"
#include "core/review/decision.h"

namespace desirepath {

enum class LinkState {
    /// Can be written, and has not been.
    Ready,
    Made,
    /// The page has the link already.
    Present,
    /// Not written, for `reason`.
    Left,
};

/// Text to put before byte `at` of a source.
struct Insertion {
    std::size_t at = 0;
    std::string text;

    bool operator==(const Insertion&) const = default;
};

/// What becomes of one accepted link.
struct LinkEdit {
    Decision decision;
    LinkState state = LinkState::Left;
    /// A whole sentence for a site owner. With Ready or Made it is mostly empty, and otherwise
    /// tells how the link differs from what was accepted.
    std::string reason;
    /// The page's file, title or post at the destination, if it was found.
    std::string location;
    /// The sentence as visitors will read it, in three parts: `words` are the link.
    std::string before;
    std::string words;
    std::string after;
    /// Where a new sentence is added, the one that it follows. Otherwise empty.
    std::string follows;
    /// The link as it stands in the source.
    std::string markup;
    /// The same for a new sentence, with its link. Otherwise empty.
    std::string sentenceMarkup;
    /// In the source as it was, from 1.
    std::size_t line = 0;

    /// Takes the sentence in which the link has these bytes of a page's text.
    void setSentence(std::string_view text, Stretch link);
};

struct PageEdit {
    /// One for each decision, in their order.
    std::vector<LinkEdit> links;
    /// Ascending. An edit never removes or changes a byte.
    std::vector<Insertion> insertions;
    /// The source with them.
    std::string edited;
};

std::string withInsertions(std::string_view source, std::span<const Insertion> insertions);

/// The link, or its new sentence, for a person to put into a source of this syntax. The target's
/// title stands in for words that are yet to be chosen. Empty if the syntax cannot name the target.
std::string markupToPaste(const Site& site, const Decision& decision, const Syntax& syntax);

/// Finds each decision's sentence in the source of `page`, puts the link there, and reads the
/// result back. A link that would change anything else is left; the rest go on.
PageEdit editPage(const Site& site, PageId page, std::string_view source, const Syntax& syntax,
                  std::span<const Decision> decisions);

} // namespace desirepath
