#include "core/edits/link_places.h"

#include "core/base/text.h"
#include "core/edits/letters.h"
#include "core/mentions/snippet.h"

#include <algorithm>

namespace desirepath {
namespace {

bool crosses(const Stretch& markup, const Stretch& source) {
    return markup.overlaps(source) && !markup.holds(source) && !source.holds(markup);
}

Stretch balanced(const MappedText& text, Stretch source) {
    for (bool grew = true; grew;) {
        grew = false;
        for (const Stretch& markup : text.markup()) {
            if (crosses(markup, source)) {
                source = {std::min(source.begin, markup.begin), std::max(source.end, markup.end)};
                grew = true;
            }
        }
    }
    return source;
}

/// A link may go around a code span, though never into one.
Obstacle obstacleTo(const MappedText& text, Stretch source, Stretch words) {
    const Stretch shown = text.shownBy(source);
    for (const MappedText::Piece& piece : text.piecesOf(shown)) {
        const bool isEnclosed = piece.obstacle == Obstacle::Code && words.holds(piece.shown) &&
                                std::ranges::any_of(text.markup(), [&](const Stretch& markup) {
                                    return source.holds(markup) && markup.holds(piece.source);
                                });
        if (piece.obstacle != Obstacle::None && !isEnclosed) {
            return text.obstacleIn(shown);
        }
    }
    return Obstacle::None;
}

/// The longer of the parts into which markup cuts the words.
Stretch longerPart(const MappedText& text, Stretch words) {
    const Stretch source = text.sourceOf(words);
    Stretch kept = words;
    for (const Stretch& markup : text.markup()) {
        const Stretch shown = crosses(markup, source) ? text.shownBy(markup) : kept;
        if (crosses(shown, kept)) {
            const std::size_t cut = shown.begin < kept.begin ? shown.end : shown.begin;
            const bool keepsFirst = Letters(Stretch{kept.begin, cut}.in(text.text())).size() >
                                    Letters(Stretch{cut, kept.end}.in(text.text())).size();
            (keepsFirst ? kept.end : kept.begin) = cut;
        }
    }
    const Letters letters(kept.in(text.text()));
    if (letters.size() == 0) {
        return words;
    }
    const Stretch bytes = letters.bytesOf({0, letters.size()});
    return {kept.begin + bytes.begin, kept.begin + bytes.end};
}

} // namespace

LinkPlaces placesAround(const MappedText& text, Stretch words) {
    constexpr std::size_t mostAddedBytes = 20;
    LinkPlaces places;
    const auto offer = [&](Stretch source) {
        const Stretch shown = text.shownBy(source);
        if (shown.end - shown.begin <= words.end - words.begin + mostAddedBytes &&
            shown.in(text.text()).find('\n') == std::string_view::npos &&
            obstacleTo(text, source, words) == Obstacle::None &&
            std::ranges::count(places.sources, source) == 0) {
            places.sources.push_back(source);
        }
    };
    const Stretch whole = balanced(text, text.sourceOf(words));
    offer(whole);
    for (const Stretch& markup : text.markup()) {
        if (markup.holds(whole) && text.shownBy(markup) == text.shownBy(whole)) {
            offer(markup);
        }
    }
    places.obstacle = text.obstacleIn(words);
    if (places.obstacle == Obstacle::None) {
        offer(balanced(text, text.sourceOf(longerPart(text, words))));
    }
    return places;
}

LinkPlaces placeAfterSentence(const MappedText& text, std::size_t last, bool goesOn) {
    std::string_view line = std::string_view(text.text()).substr(0, text.text().find('\n', last));
    if (const Letters rest(line.substr(last + 1)); !goesOn && rest.size() > 0) {
        line = line.substr(0, last + 1 + rest.bytesOf({0, 1}).begin);
    }
    std::size_t end = sentenceEnd(line, last);
    while (end > last + 1 && isAsciiSpace(line[end - 1])) {
        --end;
    }
    const Stretch closing{end - 1, end};
    const std::size_t inside = text.sourceOf(closing).end;
    const std::size_t next = text.text().find_first_not_of(' ', end);
    std::size_t at = inside;
    for (bool moved = true; moved;) {
        moved = false;
        for (const Stretch& markup : text.markup()) {
            if (markup.begin <= at && at < markup.end && text.shownBy(markup).end <= next) {
                at = markup.end;
                moved = true;
            }
        }
    }
    const Obstacle obstacle = text.obstacleIn(closing);
    const bool isPassed = at > inside && (obstacle == Obstacle::Link || obstacle == Obstacle::Code);
    return obstacle == Obstacle::None || isPassed ? LinkPlaces{{{at, at}}}
                                                  : LinkPlaces{{}, obstacle};
}

} // namespace desirepath
