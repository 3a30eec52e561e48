#pragma once

#include "core/edits/letters.h"
#include "core/edits/syntax.h"
#include "core/review/decision.h"

namespace desirepath {

/// A page's text as it was imported, or as its source reads now.
struct PageText {
    explicit PageText(Reading read) : reading(std::move(read)), letters(reading.text) {}

    bool isInMargin(Stretch bytes) const;
    /// The places where `sentence` stands by itself in the content, and not as part of another.
    std::vector<Stretch> placesOfSentence(std::string_view sentence) const;

    Reading reading;
    Letters letters;
};

/// Among the letters of a page's present text.
struct FoundSentence {
    /// How many places it could be. The rest holds only if that is one.
    std::size_t places = 0;
    Stretch sentence;
    /// Empty where the decision's words are not in its sentence.
    Stretch words;
};

/// Finds the sentence that the analyst saw. Of several alike, the one that `imported` points to.
FoundSentence findSentence(const Decision& decision, const PageText& imported, const PageText& now);

/// Bytes of running text that have the decision's words once more: those after its own place,
/// and then those before. At most a handful.
std::vector<Stretch> otherMentions(const Decision& decision, const Document& document,
                                   std::span<const ByteRange> boilerplate);

} // namespace desirepath
