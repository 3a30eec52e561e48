#include "core/edits/edited_source.h"

#include "core/edits/link_places.h"
#include "core/edits/link_reasons.h"
#include "core/mentions/snippet.h"

#include <fmt/format.h>

#include <algorithm>

namespace desirepath {
namespace {

/// "C++" and ".NET" have more than letters.
Stretch withOwnPunctuation(std::string_view text, Stretch bytes, std::string_view words) {
    const Letters letters(words);
    const Stretch core = letters.bytesOf({0, letters.size()});
    bytes.begin -=
        text.substr(0, bytes.begin).ends_with(words.substr(0, core.begin)) ? core.begin : 0;
    bytes.end +=
        text.substr(bytes.end).starts_with(words.substr(core.end)) ? words.size() - core.end : 0;
    return bytes;
}

/// Chinese and Japanese put no space between sentences.
std::string_view gapBefore(std::string_view sentence) {
    return sentence.ends_with("。") || sentence.ends_with("！") || sentence.ends_with("？") ? ""
                                                                                            : " ";
}

struct Lookalike {
    Stretch letters;
    std::size_t agreement = 0;
    std::size_t distance = 0;
};

/// Where the scan has the sought letters among the most similar neighbours.
std::vector<Lookalike> lookalikesOf(Stretch sought, const Letters& read, const Letters& shown) {
    constexpr std::size_t mostTried = 3;
    std::vector<Lookalike> found;
    for (const Stretch& place : shown.placesOf(read.in(sought))) {
        found.push_back(
            {place, agreementOf(shown, place, read, sought).total(),
             std::max(place.begin, sought.begin) - std::min(place.begin, sought.begin)});
    }
    std::ranges::stable_sort(found, [](const Lookalike& a, const Lookalike& b) {
        return a.agreement != b.agreement ? a.agreement > b.agreement : a.distance < b.distance;
    });
    found.resize(std::min(found.size(), mostTried));
    return found;
}

} // namespace

void EditedSource::place(LinkAttempt& attempt) {
    constexpr std::size_t beyondChance = 8;
    const MappedText mapped = syntax_.scan(edited_);
    const Letters shown(mapped.text());
    // What the reader has and the scan lacks is not in the source as text.
    std::optional<Obstacle> obstacle;
    for (const Lookalike& candidate : lookalikesOf(attempt.sought, now_.letters, shown)) {
        const Stretch bytes = shown.bytesOf(candidate.letters);
        const LinkPlaces places =
            attempt.addsSentence
                ? placeAfterSentence(mapped, bytes.end - 1, attempt.link.follows.ends_with("…"))
                : placesAround(mapped,
                               withOwnPunctuation(mapped.text(), bytes, attempt.link.words));
        for (const Stretch& source : places.sources) {
            const Stretch letters = shown.within(mapped.shownBy(source));
            if (attempt.addsSentence ? addSentence(attempt, source.begin)
                                     : linkWords(attempt, source, letters.end - letters.begin)) {
                return;
            }
        }
        if (!obstacle && candidate.agreement >=
                             std::min(beyondChance, now_.letters.size() - (attempt.sought.end -
                                                                           attempt.sought.begin))) {
            obstacle = places.obstacle;
        }
    }
    attempt.link.reason = reasonFor(obstacle.value_or(Obstacle::Generated), attempt.addsSentence);
}

bool EditedSource::linkWords(LinkAttempt& attempt, Stretch source, std::size_t letters) {
    LinkEdit& link = attempt.link;
    const std::string words(source.in(edited_));
    for (const LinkMarks& marks : syntax_.marksFor(attempt.target, edited_, source)) {
        const auto made =
            keepIfSound({{source.begin, marks.open}, {source.end - marks.trail, marks.close}},
                        {attempt.target.page, attempt.sought, letters}, link);
        if (!made) {
            continue;
        }
        const std::string accepted = link.words;
        link.setSentence(now_.reading.text, *made);
        if (Letters(link.words).all() != Letters(accepted).all()) {
            link.reason = fmt::format("The link is on \"{}\" in place of \"{}\", which the "
                                      "page's markup cuts across.",
                                      link.words, accepted);
        }
        link.markup = marks.around(words);
        return true;
    }
    return false;
}

bool EditedSource::addSentence(LinkAttempt& attempt, std::size_t at) {
    LinkEdit& link = attempt.link;
    const std::string lead = std::string(gapBefore(link.follows)) + syntax_.escaped(link.before);
    const std::string words = syntax_.escaped(link.words);
    const std::string rest = syntax_.escaped(link.after);
    const std::string unlinked = std::string(edited_).insert(at, lead + words + rest);
    // A snippet that was cut ends before its sentence does.
    const std::string_view text = now_.reading.text;
    const std::size_t last = now_.letters.bytesOf(attempt.sought).end - 1;
    const std::size_t end = link.follows.ends_with("…")
                                ? sentenceEnd(text.substr(0, text.find('\n', last)), last)
                                : last + 1;
    const std::size_t first = now_.letters.countBefore(end) + Letters(link.before).size();
    const std::size_t letters = Letters(link.words).size();
    for (const LinkMarks& marks : syntax_.marksFor(
             attempt.target, unlinked, {at + lead.size(), at + lead.size() + words.size()})) {
        const std::string markup = marks.around(words);
        if (keepIfSound({{at, fmt::format("{}{}{}", lead, markup, rest)}},
                        {attempt.target.page,
                         {first, first + letters},
                         letters,
                         link.before,
                         link.words + link.after},
                        link)) {
            link.markup = markup;
            link.sentenceMarkup = fmt::format("{}{}{}", syntax_.escaped(link.before), markup, rest);
            return true;
        }
    }
    return false;
}

std::optional<Stretch> EditedSource::keepIfSound(const std::vector<Insertion>& insertions,
                                                 const IntendedChange& change, LinkEdit& link) {
    std::string edited = withInsertions(edited_, insertions);
    PageText after(syntax_.read(edited));
    const auto made = linkMadeBy(change, now_, after);
    if (made) {
        std::size_t at = 0;
        for (auto each = insertions.rbegin(); each != insertions.rend(); ++each) {
            at = remember(*each);
        }
        link.state = LinkState::Ready;
        link.line = 1 + std::size_t(std::ranges::count(original_.substr(0, at), '\n'));
        edited_ = std::move(edited);
        now_ = std::move(after);
    }
    return made;
}

std::size_t EditedSource::remember(Insertion insertion) {
    auto next = insertions_.begin();
    for (; next != insertions_.end() && next->at <= insertion.at; ++next) {
        if (insertion.at <= next->at + next->text.size()) {
            next->text.insert(insertion.at - next->at, insertion.text);
            return next->at;
        }
        insertion.at -= next->text.size();
    }
    return insertions_.insert(next, std::move(insertion))->at;
}

} // namespace desirepath
