#pragma once

#include "core/mentions/snippet.h"
#include "core/review/decision.h"

// Where in its source a link goes: on words that the page has, or in a new sentence.

namespace desirepath {

/// Bytes of a text. An empty range in a page's text stands for the sentence that it lies in.
struct TextRange {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    bool isEmpty() const { return begin == end; }
    bool overlaps(const TextRange& other) const { return begin < other.end && other.begin < end; }
    bool operator==(const TextRange&) const = default;
};

/// What an editor has to do to make a link.
enum class Placement { ExistingWords, NewSentence, NeedsWords };

Placement placementOf(const Decision& decision);
/// "existing words", "new sentence" or "needs words".
std::string_view nameOf(Placement placement);

/// The bytes that snippetAround shows.
TextRange sentenceAround(std::string_view text, TextRange words);
/// Where words stand within a part of the text, whatever their letter case: as whole words if
/// possible, and then nearest to `near`. Never inside a link.
std::optional<TextRange> findWords(const Document& document, std::string_view words,
                                   TextRange within, TextRange near);
/// The text with the words marked, where it has them.
Snippet withWordsMarked(std::string text, std::string_view words);

/// Reads a typed sentence such as "See [mason bees]." With no brackets in it, `words` are marked.
Snippet markedSentence(std::string_view typed, std::string_view words = {});
/// The form that markedSentence reads, and that a Decision keeps.
std::string withBrackets(const Snippet& sentence);

/// The decision's words in its source's text as it is now, or the sentence that a new one follows.
/// Nothing if the page no longer has them.
std::optional<TextRange> placeOf(const Decision& decision, std::string_view text);
/// Puts the link on words of the source or, if `sentence` has text, in that one after them.
void setWording(Decision& decision, std::string_view text, TextRange place,
                const Snippet& sentence = {});
/// Moves the link to other words of its new sentence or, if it has none, of the source.
/// Returns false, and changes nothing, if they are not there.
bool moveLinkTo(std::string_view words, Decision& decision, const Document& source);
/// Copies the words, the place and the new sentence.
void copyWording(const Decision& from, Decision& to);

} // namespace desirepath
