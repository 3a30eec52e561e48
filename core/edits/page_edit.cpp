// The importer's reading of a source says where a link belongs. The syntax's scan proposes bytes
// for that place, and the importer's reading of the result accepts or refuses them.

#include "core/edits/page_edit.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/edits/link_places.h"
#include "core/edits/link_reasons.h"
#include "core/edits/read_back.h"
#include "core/review/wording.h"
#include "core/site/document_reader.h"

#include <algorithm>
#include <numeric>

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

std::string_view lineAround(std::string_view text, std::size_t at) {
    const std::size_t begin = text.substr(0, at).rfind('\n') + 1;
    return text.substr(begin, text.find('\n', at) - begin);
}

/// Chinese and Japanese put no space between sentences.
std::string_view gapBefore(std::string_view sentence) {
    return sentence.ends_with("。") || sentence.ends_with("！") || sentence.ends_with("？") ? ""
                                                                                            : " ";
}

std::string marked(std::string words, const LinkMarks& marks) {
    return marks.open + words.insert(words.size() - marks.trail, marks.close);
}

class PageEditor {
public:
    PageEditor(const Site& site, PageId page, std::string_view source, const Syntax& syntax)
        : site_(site),
          page_(page),
          original_(source),
          syntax_(syntax),
          imported_({DocumentReader(site).read(page).text}),
          now_(syntax.read(source)),
          edit_{.edited = std::string(source)} {}

    PageEdit run(std::span<const Decision> decisions) {
        // Where words overlap, the longer ones name their page more surely.
        std::vector<std::size_t> order(decisions.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) {
            return decisions[i].sentence.empty() ? decisions[i].anchor.size() : 0;
        });
        edit_.links.resize(decisions.size());
        for (const std::size_t i : order) {
            edit_.links[i] = editFor(decisions[i]);
        }
        return std::move(edit_);
    }

private:
    /// One link on its way into the source.
    struct Attempt {
        LinkEdit link;
        LinkTarget target;
        bool addsSentence = false;
        /// Among the letters of the present text: the link's words, or the end of the sentence.
        Stretch sought;
    };

    LinkEdit editFor(const Decision& decision) {
        Attempt attempt{unwrittenLink(decision, LinkState::Left, whatItLacks(site_, decision)),
                        {site_.pageOfKey(decision.target), decision.section}};
        const bool isLocated = attempt.link.reason.empty() && locate(attempt);
        if (hasLink(attempt)) {
            return unwrittenLink(decision, LinkState::Present, linkIsPresent);
        }
        try {
            if (isLocated) {
                place(attempt);
            }
        } catch (const Error& error) {
            attempt.link.reason = error.what();
        }
        return std::move(attempt.link);
    }

    /// A menu's link does not count, also where only its repetition shows it to be a menu.
    bool hasLink(const Attempt& attempt) const {
        const PageId target = attempt.target.page;
        return target != noPage && std::ranges::any_of(now_.reading.links, [&](const auto& link) {
                   if (link.target != target || now_.isInMargin(link.words)) {
                       return false;
                   }
                   const std::string line(lineAround(now_.reading.text, link.words.begin));
                   return !site_.linksInNavigation(page_, target) ||
                          now_.letters.within(link.words).overlaps(attempt.sought) ||
                          (link.words.end - link.words.begin < line.size() &&
                           imported_.reading.text.find(line) != line.npos);
               });
    }

    /// An editor, or an earlier run, may have added the new sentence.
    std::optional<Stretch> wordsIfAdded(const LinkEdit& link) const {
        if (link.decision.sentence.empty()) {
            return std::nullopt;
        }
        const std::string sentence = link.before + link.words + link.after;
        std::vector<Stretch> places = now_.letters.placesOf(Letters(link.follows + sentence).all());
        if (places.empty() && isProse(sentence)) {
            places = now_.placesOfSentence(sentence);
        }
        if (places.empty()) {
            return std::nullopt;
        }
        const std::size_t end = places[0].end - Letters(link.after).size();
        return Stretch{end - Letters(link.words).size(), end};
    }

    bool locate(Attempt& attempt) const {
        LinkEdit& link = attempt.link;
        const Decision& decision = link.decision;
        if (const auto words = wordsIfAdded(link)) {
            attempt.sought = *words;
            link.follows.clear();
            return true;
        }
        const FoundSentence found = findSentence(decision, imported_, now_);
        if (found.places != 1) {
            link.reason =
                found.places == 0
                    ? whyMissing(decision)
                    : fmt::format(
                          "The sentence stands {} times in the source, and nothing tells "
                          "which is meant. Import the site again and choose the words anew.",
                          found.places);
            return false;
        }
        constexpr std::size_t lastLetters = 3;
        attempt.addsSentence = !decision.sentence.empty();
        const auto [begin, end] = found.sentence;
        attempt.sought = attempt.addsSentence
                             ? Stretch{end - std::min(end - begin, lastLetters), end}
                             : found.words;
        return true;
    }

    std::string whyMissing(const Decision& decision) const {
        const Letters sentence(decision.snippet);
        const MappedText mapped = syntax_.scan(edit_.edited);
        const Letters shown(mapped.text());
        for (const Stretch& place : shown.placesOf(sentence.all())) {
            if (mapped.obstacleIn(shown.bytesOf(place)) == Obstacle::Generated) {
                return reasonFor(Obstacle::Generated, !decision.sentence.empty());
            }
        }
        const bool isElsewhere = now_.letters.placesOf(sentence.all()).empty() &&
                                 !Letters(edit_.edited).placesOf(sentence.all()).empty();
        return std::string(isElsewhere ? sentenceIsNoContent : sentenceIsGone);
    }

    struct Lookalike {
        Stretch letters;
        std::size_t agreement = 0;
        std::size_t distance = 0;
    };

    /// Where the scan has the sought letters among the most similar neighbours.
    std::vector<Lookalike> lookalikesOf(Stretch sought, const Letters& shown) const {
        constexpr std::size_t mostTried = 3;
        std::vector<Lookalike> found;
        for (const Stretch& place : shown.placesOf(now_.letters.in(sought))) {
            found.push_back(
                {place, agreementOf(shown, place, now_.letters, sought).total(),
                 std::max(place.begin, sought.begin) - std::min(place.begin, sought.begin)});
        }
        std::ranges::stable_sort(found, [](const Lookalike& a, const Lookalike& b) {
            return a.agreement != b.agreement ? a.agreement > b.agreement : a.distance < b.distance;
        });
        found.resize(std::min(found.size(), mostTried));
        return found;
    }

    void place(Attempt& attempt) {
        constexpr std::size_t beyondChance = 8;
        const MappedText mapped = syntax_.scan(edit_.edited);
        const Letters shown(mapped.text());
        // What the reader has and the scan lacks is not in the source as text.
        std::optional<Obstacle> obstacle;
        for (const Lookalike& candidate : lookalikesOf(attempt.sought, shown)) {
            const Stretch bytes = shown.bytesOf(candidate.letters);
            const LinkPlaces places =
                attempt.addsSentence ? placeAfterSentence(mapped, bytes.end - 1)
                                     : placesAround(mapped, withOwnPunctuation(mapped.text(), bytes,
                                                                               attempt.link.words));
            for (const Stretch& source : places.sources) {
                const Stretch letters = shown.within(mapped.shownBy(source));
                if (attempt.addsSentence
                        ? addSentence(attempt, source.begin)
                        : linkWords(attempt, source, letters.end - letters.begin)) {
                    return;
                }
            }
            if (!obstacle &&
                candidate.agreement >=
                    std::min(beyondChance,
                             now_.letters.size() - (attempt.sought.end - attempt.sought.begin))) {
                obstacle = places.obstacle;
            }
        }
        attempt.link.reason =
            reasonFor(obstacle.value_or(Obstacle::Generated), attempt.addsSentence);
    }

    bool linkWords(Attempt& attempt, Stretch source, std::size_t letters) {
        LinkEdit& link = attempt.link;
        const std::string words(source.in(edit_.edited));
        for (const LinkMarks& marks : syntax_.marksFor(attempt.target, edit_.edited, source)) {
            const auto made =
                keepIfSound({{source.begin, marks.open}, {source.end - marks.trail, marks.close}},
                            {attempt.target.page, attempt.sought, letters}, link);
            if (!made) {
                continue;
            }
            const Snippet sentence = snippetAround(now_.reading.text, std::uint32_t(made->begin),
                                                   std::uint32_t(made->end));
            if (Letters(sentence.words()).all() != Letters(link.words).all()) {
                link.reason = fmt::format("The link is on \"{}\" in place of \"{}\", which the "
                                          "page's markup cuts across.",
                                          sentence.words(), link.words);
            }
            link.before = sentence.text.substr(0, sentence.begin);
            link.words = sentence.words();
            link.after = sentence.text.substr(sentence.end);
            link.markup = marked(words, marks);
            return true;
        }
        return false;
    }

    bool addSentence(Attempt& attempt, std::size_t at) {
        LinkEdit& link = attempt.link;
        const std::string lead =
            std::string(gapBefore(link.follows)) + syntax_.escaped(link.before);
        const std::string words = syntax_.escaped(link.words);
        const std::string rest = syntax_.escaped(link.after);
        const std::string unlinked = std::string(edit_.edited).insert(at, lead + words + rest);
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
            const std::string markup = marked(words, marks);
            if (keepIfSound({{at, fmt::format("{}{}{}", lead, markup, rest)}},
                            {attempt.target.page,
                             {first, first + letters},
                             letters,
                             link.before,
                             link.words + link.after},
                            link)) {
                link.markup = markup;
                return true;
            }
        }
        return false;
    }

    /// Gives the link's bytes in the text, if the source reads back as it should.
    std::optional<Stretch> keepIfSound(const std::vector<Insertion>& insertions,
                                       const IntendedChange& change, LinkEdit& link) {
        std::string edited = withInsertions(edit_.edited, insertions);
        PageText after(syntax_.read(edited));
        const auto made = linkMadeBy(change, now_, after);
        if (made) {
            std::size_t at = 0;
            for (auto each = insertions.rbegin(); each != insertions.rend(); ++each) {
                at = remember(*each);
            }
            link.state = LinkState::Ready;
            link.line = 1 + std::size_t(std::ranges::count(original_.substr(0, at), '\n'));
            edit_.edited = std::move(edited);
            now_ = std::move(after);
        }
        return made;
    }

    /// Carries an insertion into the edited source over to the original, and gives its place there.
    std::size_t remember(Insertion insertion) {
        auto next = edit_.insertions.begin();
        for (; next != edit_.insertions.end() && next->at <= insertion.at; ++next) {
            if (insertion.at <= next->at + next->text.size()) {
                next->text.insert(insertion.at - next->at, insertion.text);
                return next->at;
            }
            insertion.at -= next->text.size();
        }
        return edit_.insertions.insert(next, std::move(insertion))->at;
    }

    const Site& site_;
    PageId page_;
    std::string_view original_;
    const Syntax& syntax_;
    PageText imported_;
    /// The reading of `edit_.edited`.
    PageText now_;
    PageEdit edit_;
};

} // namespace

std::string withInsertions(std::string_view source, std::span<const Insertion> insertions) {
    std::string edited;
    std::size_t copied = 0;
    for (const Insertion& insertion : insertions) {
        edited.append(source.substr(copied, insertion.at - copied)).append(insertion.text);
        copied = insertion.at;
    }
    return edited.append(source.substr(copied));
}

PageEdit editPage(const Site& site, PageId page, std::string_view source, const Syntax& syntax,
                  std::span<const Decision> decisions) {
    return PageEditor(site, page, source, syntax).run(decisions);
}

} // namespace desirepath
