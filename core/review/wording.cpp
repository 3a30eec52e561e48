#include "core/review/wording.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <array>

namespace desirepath {
namespace {

constexpr std::string_view cutBefore = "… ";
constexpr std::string_view cutAfter = " …";

/// The character that has the byte, or 0 past the end.
UChar32 characterOver(std::string_view text, std::size_t at) {
    while (at > 0 && at < text.size() && isUtf8Continuation(text[at])) {
        --at;
    }
    return at < text.size() ? UChar32(nextCharacter(text, at)) : 0;
}

bool isLetterAt(std::string_view text, std::size_t at) {
    return u_isalnum(characterOver(text, at)) != 0;
}

bool standsAlone(std::string_view text, TextRange words) {
    return (words.begin == 0 || !isLetterAt(text, words.begin - 1)) && !isLetterAt(text, words.end);
}

/// The end of the words if the text has them at `at`, in any letter case and with any blank.
std::optional<std::size_t> endOfWordsAt(std::string_view text, std::size_t at,
                                        std::string_view words) {
    const auto next = [](std::string_view from, std::size_t& offset) {
        const auto c = UChar32(nextCharacter(from, offset));
        return c != '\n' && u_isUWhiteSpace(c) != 0 ? ' ' : u_foldCase(c, U_FOLD_CASE_DEFAULT);
    };
    for (std::size_t read = 0; read < words.size();) {
        if (at == text.size() || next(text, at) != next(words, read)) {
            return std::nullopt;
        }
    }
    return at;
}

/// "[level]s" becomes "[levels]". A script with no letter case may have no spaces to go by.
Snippet onWholeWords(Snippet sentence) {
    const auto goesOnAt = [&](std::size_t at) {
        return u_hasBinaryProperty(characterOver(sentence.text, at), UCHAR_CASED) != 0;
    };
    if (!sentence.words().empty()) {
        while (sentence.begin > 0 && goesOnAt(sentence.begin - 1)) {
            --sentence.begin;
        }
        while (goesOnAt(sentence.end)) {
            ++sentence.end;
        }
    }
    return sentence;
}

TextRange wholeOf(std::string_view text) {
    return {0, std::uint32_t(text.size())};
}

/// The places of a pair of brackets. Those of "items[0]" mark nothing.
std::optional<TextRange> bracketsIn(std::string_view text, std::string_view words) {
    if (const std::size_t at = text.find("[" + std::string(words) + "]");
        !words.empty() && at != text.npos) {
        return TextRange{std::uint32_t(at), std::uint32_t(at + words.size() + 1)};
    }
    for (std::size_t open = text.find('['); open != text.npos; open = text.find('[', open + 1)) {
        const std::size_t close = text.find_first_of("[]", open + 1);
        if (close != text.npos && text[close] == ']' &&
            !trimmed(text.substr(open + 1, close - open - 1)).empty() &&
            (open == 0 || !isAsciiAlnum(text[open - 1]))) {
            return TextRange{std::uint32_t(open), std::uint32_t(close)};
        }
    }
    return std::nullopt;
}

std::optional<TextRange> findSnippet(std::string_view text, std::string_view snippet) {
    snippet.remove_prefix(snippet.starts_with(cutBefore) ? cutBefore.size() : 0);
    snippet.remove_suffix(snippet.ends_with(cutAfter) ? cutAfter.size() : 0);
    const std::size_t at = snippet.empty() ? text.npos : text.find(snippet);
    return at == text.npos
               ? std::nullopt
               : std::optional(TextRange{std::uint32_t(at), std::uint32_t(at + snippet.size())});
}

} // namespace

Placement placementOf(const Decision& decision) {
    if (decision.anchor.empty()) {
        return Placement::NeedsWords;
    }
    if (!decision.sentence.empty()) {
        return Placement::NewSentence;
    }
    return withWordsMarked(decision.snippet, decision.anchor).words().empty()
               ? Placement::NeedsWords
               : Placement::ExistingWords;
}

std::string_view nameOf(Placement placement) {
    constexpr std::array<std::string_view, 3> names{"existing words", "new sentence",
                                                    "needs words"};
    return names.at(std::size_t(placement));
}

TextRange sentenceAround(std::string_view text, TextRange words) {
    const Snippet snippet = snippetAround(text, words.begin, words.end);
    std::string_view lead = std::string_view(snippet.text).substr(0, snippet.begin);
    std::string_view rest = std::string_view(snippet.text).substr(snippet.end);
    lead.remove_prefix(text.substr(0, words.begin).ends_with(lead) ? 0 : cutBefore.size());
    rest.remove_suffix(text.substr(words.end).starts_with(rest) ? 0 : cutAfter.size());
    return {words.begin - std::uint32_t(lead.size()), words.end + std::uint32_t(rest.size())};
}

std::optional<TextRange> findWords(const Document& document, std::string_view words,
                                   TextRange within, TextRange near) {
    const std::string_view text = document.text;
    words = trimmed(words);
    const auto poorness = [&](TextRange found) {
        return std::pair(!standsAlone(text, found),
                         found.overlaps(near) ? 0
                                              : std::abs(std::int64_t(found.begin) - near.begin));
    };
    std::optional<TextRange> best;
    for (std::uint32_t at = within.begin; at < within.end && !words.empty(); ++at) {
        const auto end = isUtf8Continuation(text[at])
                             ? std::nullopt
                             : endOfWordsAt(text.substr(0, within.end), at, words);
        if (!end) {
            continue;
        }
        const TextRange found{at, std::uint32_t(*end)};
        const auto isLinkThere = [&](const TextSpan& span) {
            return span.kind == SpanKind::Link && found.overlaps({span.begin, span.end});
        };
        if ((!best || poorness(found) < poorness(*best)) &&
            std::ranges::none_of(document.spans, isLinkThere)) {
            best = found;
        }
    }
    return best;
}

Snippet withWordsMarked(std::string text, std::string_view words) {
    const TextRange found = findWords({text}, words, wholeOf(text), {}).value_or(TextRange{});
    return {std::move(text), found.begin, found.end};
}

Snippet markedSentence(std::string_view typed, std::string_view words) {
    std::string text = simplified(typed);
    const auto brackets = bracketsIn(text, words);
    if (!brackets) {
        return onWholeWords(withWordsMarked(std::move(text), words));
    }
    text.erase(brackets->end, 1).erase(brackets->begin, 1);
    const std::string_view inside = trimmed(
        std::string_view(text).substr(brackets->begin, brackets->end - brackets->begin - 1));
    const auto begin = std::uint32_t(inside.data() - text.data());
    return {text, begin, begin + std::uint32_t(inside.size())};
}

std::string withBrackets(const Snippet& sentence) {
    std::string text = sentence.text;
    return sentence.words().empty() ? text
                                    : text.insert(sentence.end, "]").insert(sentence.begin, "[");
}

std::optional<TextRange> placeOf(const Decision& decision, std::string_view text) {
    const std::string_view words = decision.sentence.empty() ? decision.anchor : std::string_view();
    const auto end = decision.place < text.size() && !isUtf8Continuation(text[decision.place])
                         ? endOfWordsAt(text, decision.place, words)
                         : std::nullopt;
    const TextRange stored{decision.place, std::uint32_t(end.value_or(0))};
    if (end && snippetAround(text, stored.begin, stored.end).text == decision.snippet) {
        return stored;
    }
    if (const auto sentence = findSnippet(text, decision.snippet)) {
        if (words.empty()) {
            return TextRange{sentence->begin, sentence->begin};
        }
        if (const auto found = findWords({std::string(text)}, words, *sentence, stored)) {
            return found;
        }
    }
    return end && !words.empty() ? std::optional(stored) : std::nullopt;
}

void setWording(Decision& decision, std::string_view text, TextRange place,
                const Snippet& sentence) {
    const Snippet there = snippetAround(text, place.begin, place.end);
    decision.anchor = sentence.text.empty() ? there.words() : sentence.words();
    decision.snippet = there.text;
    decision.place = place.begin;
    decision.sentence = withBrackets(sentence);
}

bool moveLinkTo(std::string_view words, Decision& decision, const Document& source) {
    if (decision.sentence.empty()) {
        const auto found = findWords(source, words, wholeOf(source.text),
                                     placeOf(decision, source.text).value_or(TextRange{}));
        if (found) {
            setWording(decision, source.text, *found);
        }
        return found.has_value();
    }
    const Snippet sentence =
        withWordsMarked(markedSentence(decision.sentence, decision.anchor).text, words);
    if (sentence.words().empty()) {
        return false;
    }
    decision.anchor = sentence.words();
    decision.sentence = withBrackets(sentence);
    return true;
}

void copyWording(const Decision& from, Decision& to) {
    to.anchor = from.anchor;
    to.snippet = from.snippet;
    to.place = from.place;
    to.sentence = from.sentence;
}

} // namespace desirepath
