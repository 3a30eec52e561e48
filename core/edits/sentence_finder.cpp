#include "core/edits/sentence_finder.h"

#include "core/base/unicode.h"
#include "core/review/wording.h"

#include <algorithm>

namespace desirepath {
namespace {

/// Whether more than blanks stand between letter `at` and the one before it.
bool isBreakBefore(const PageText& page, std::size_t at) {
    if (at == 0 || at == page.letters.size()) {
        return true;
    }
    const Stretch gap{page.letters.bytesOf({at - 1, at}).end,
                      page.letters.bytesOf({at, at + 1}).begin};
    return gap.in(page.reading.text).find_first_not_of(' ') != std::string_view::npos;
}

/// Keeps the place whose neighbours on both sides are at least as familiar as every other's.
void narrowByNeighbours(std::vector<Stretch>& places, const PageText& now, const PageText& imported,
                        Stretch original) {
    constexpr std::size_t beyondChance = 8;
    std::vector<Agreement> agreements;
    for (const Stretch& place : places) {
        const auto [before, after] = agreementOf(now.letters, place, imported.letters, original);
        agreements.push_back(
            {before < beyondChance ? 0 : before, after < beyondChance ? 0 : after});
    }
    const auto best = std::ranges::max_element(agreements, {}, &Agreement::total);
    const auto rivals = std::ranges::count_if(agreements, [&](const Agreement& other) {
        return other.before > best->before || other.after > best->after ||
               other.total() + beyondChance > best->total();
    });
    if (rivals == 1) {
        places = {places[std::size_t(best - agreements.begin())]};
    }
}

} // namespace

bool PageText::isInMargin(Stretch bytes) const {
    const auto margin = std::ranges::upper_bound(reading.margins, bytes.begin, {}, &Stretch::end);
    return margin != reading.margins.end() && margin->begin <= bytes.begin;
}

std::vector<Stretch> PageText::placesOfSentence(std::string_view sentence) const {
    const bool isCutBefore = sentence.starts_with("…");
    const bool isCutAfter = sentence.ends_with("…");
    std::vector<Stretch> places = letters.placesOf(Letters(sentence).all());
    std::erase_if(places, [&](const Stretch& place) {
        return isInMargin(letters.bytesOf(place)) ||
               (!isCutBefore && !isBreakBefore(*this, place.begin)) ||
               (!isCutAfter && !isBreakBefore(*this, place.end));
    });
    return places;
}

FoundSentence findSentence(const Decision& decision, const PageText& imported,
                           const PageText& now) {
    std::vector<Stretch> places = now.placesOfSentence(decision.snippet);
    const std::vector<Stretch> earlier = imported.placesOfSentence(decision.snippet);
    const std::size_t stored = imported.letters.countBefore(decision.place);
    const auto original = std::ranges::find_if(earlier, [&](const Stretch& place) {
        return earlier.size() == 1 || (place.begin <= stored && stored < place.end);
    });
    if (original != earlier.end() && places.size() == earlier.size()) {
        places = {places[std::size_t(original - earlier.begin())]};
    } else if (original != earlier.end() && places.size() > 1) {
        narrowByNeighbours(places, now, imported, *original);
    }
    if (places.size() != 1) {
        return {places.size()};
    }
    const Snippet marked = withWordsMarked(decision.snippet, decision.anchor);
    Stretch words = Letters(marked.text).within({marked.begin, marked.end});
    // The sentence may have the words twice.
    const Letters anchor(decision.anchor);
    if (const Stretch there{stored, stored + anchor.size()};
        original != earlier.end() && original->holds(there) &&
        imported.letters.in(there) == anchor.all()) {
        words = {there.begin - original->begin, there.end - original->begin};
    }
    return {1, places[0], {places[0].begin + words.begin, places[0].begin + words.end}};
}

std::vector<Stretch> otherMentions(const Decision& decision, const Document& document,
                                   std::span<const ByteRange> boilerplate) {
    constexpr std::size_t mostMentions = 8;
    const std::string_view text = document.text;
    const Letters letters(text);
    const auto joins = [&](std::size_t letter) {
        return letter > 0 && letter < letters.size() &&
               letters.bytesOf({letter - 1, letter}).end ==
                   letters.bytesOf({letter, letter + 1}).begin;
    };
    const std::string words = folded(decision.anchor);
    std::vector<Stretch> mentions;
    for (const Stretch& place : letters.placesOf(Letters(decision.anchor).all())) {
        const Stretch bytes = letters.bytesOf(place);
        const auto covers = [&](const auto& span) {
            return bytes.overlaps({span.begin, span.end});
        };
        if (bytes.begin != decision.place && !joins(place.begin) && !joins(place.end) &&
            folded(bytes.in(text)) == words && std::ranges::none_of(document.spans, covers) &&
            std::ranges::none_of(boilerplate, covers)) {
            mentions.push_back(bytes);
        }
    }
    std::ranges::stable_partition(
        mentions, [&](const Stretch& bytes) { return bytes.begin > decision.place; });
    mentions.resize(std::min(mentions.size(), mostMentions));
    return mentions;
}

} // namespace desirepath
