#include "core/edits/page_edit.h"

#include "core/base/error.h"
#include "core/edits/edited_source.h"
#include "core/edits/link_reasons.h"
#include "core/review/wording.h"
#include "core/site/document_reader.h"

#include <algorithm>
#include <numeric>

namespace desirepath {
namespace {

std::string_view lineAround(std::string_view text, std::size_t at) {
    const std::size_t begin = text.substr(0, at).rfind('\n') + 1;
    return text.substr(begin, text.find('\n', at) - begin);
}

/// Decides for each link whether the page needs it, and on which words of its present text.
class PageEditor {
public:
    PageEditor(const Site& site, PageId page, std::string_view source, const Syntax& syntax,
               std::span<const Decision> decisions)
        : site_(site),
          page_(page),
          syntax_(syntax),
          decisions_(decisions),
          document_(DocumentReader(site).read(page)),
          imported_({document_.text}),
          source_(source, syntax) {}

    PageEdit run() {
        // Where words overlap, the longer ones name their page more surely, and of equal ones
        // those that are more of its title. After that, the link that was accepted first.
        std::vector<std::size_t> order(decisions_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::size_t i) {
            return decisions_[i].sentence.empty() ? decisions_[i].decidedAt : std::string();
        });
        std::ranges::stable_sort(order, {}, [&](std::size_t i) {
            const Decision& decision = decisions_[i];
            const PageId target = site_.pageOfKey(decision.target);
            return decision.sentence.empty() && target != noPage
                       ? std::pair(-std::ssize(decision.anchor), site_.title(target).size())
                       : std::pair(std::ptrdiff_t(), std::size_t());
        });
        std::vector<LinkEdit> links(decisions_.size());
        for (const std::size_t i : order) {
            links[i] = editFor(decisions_[i]);
        }
        return {std::move(links), source_.insertions(), source_.source()};
    }

private:
    LinkEdit editFor(const Decision& decision) {
        LinkAttempt attempt{unwrittenLink(decision, LinkState::Left, whatItLacks(site_, decision)),
                            {site_.pageOfKey(decision.target), decision.section}};
        const bool isLocated = attempt.link.reason.empty() && locate(attempt, decision);
        if (const ReadLink* present = presentLink(attempt)) {
            LinkEdit link = unwrittenLink(decision, LinkState::Present, linkIsPresent);
            if (decision.sentence.empty() && present->words.begin < present->words.end) {
                link.setSentence(now_.reading.text, present->words);
            }
            return link;
        }
        if (!isLocated) {
            return std::move(attempt.link);
        }
        try {
            if (const PageId rival = rivalOf(attempt); rival != noPage) {
                return onOtherMention(attempt, site_.title(rival));
            }
            source_.place(attempt);
        } catch (const Error& error) {
            attempt.link.reason = error.what();
        }
        return std::move(attempt.link);
    }

    /// The target of another accepted link that has taken the words.
    PageId rivalOf(const LinkAttempt& attempt) const {
        for (const ReadLink& link : now_.reading.links) {
            if (attempt.link.decision.sentence.empty() && link.target != noPage &&
                now_.letters.within(link.words).overlaps(attempt.sought) &&
                std::ranges::any_of(decisions_, [&](const Decision& other) {
                    return site_.pageOfKey(other.target) == link.target;
                })) {
                return link.target;
            }
        }
        return noPage;
    }

    LinkEdit onOtherMention(const LinkAttempt& first, std::string_view rival) {
        const Decision& decision = first.link.decision;
        for (const Stretch& mention :
             otherMentions(decision, document_, site_.boilerplate(page_))) {
            Decision moved = decision;
            setWording(moved, document_.text,
                       {std::uint32_t(mention.begin), std::uint32_t(mention.end)});
            LinkAttempt attempt{unwrittenLink(moved, LinkState::Left, {}), first.target};
            if (locate(attempt, moved) && rivalOf(attempt) == noPage) {
                source_.place(attempt);
            }
            if (attempt.link.state == LinkState::Ready) {
                attempt.link.decision = decision;
                attempt.link.reason = fmt::format("The link to \"{}\" takes the chosen words, so "
                                                  "this one is on their next mention.",
                                                  rival);
                return std::move(attempt.link);
            }
        }
        return unwrittenLink(decision, LinkState::Left,
                             fmt::format("The link to \"{}\" takes the same words, and the page "
                                         "has them nowhere else. Choose other words.",
                                         rival));
    }

    /// A menu's link does not count, also where only its repetition shows it to be a menu.
    const ReadLink* presentLink(const LinkAttempt& attempt) const {
        const PageId target = attempt.target.page;
        const auto found = std::ranges::find_if(now_.reading.links, [&](const auto& link) {
            if (target == noPage || link.target != target || now_.isInMargin(link.words)) {
                return false;
            }
            const std::string line(lineAround(now_.reading.text, link.words.begin));
            return !site_.linksInNavigation(page_, target) ||
                   now_.letters.within(link.words).overlaps(attempt.sought) ||
                   (link.words.end - link.words.begin < line.size() &&
                    imported_.reading.text.find(line) != line.npos);
        });
        return found == now_.reading.links.end() ? nullptr : &*found;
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

    bool locate(LinkAttempt& attempt, const Decision& decision) const {
        LinkEdit& link = attempt.link;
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
        const MappedText mapped = syntax_.scan(source_.source());
        const Letters shown(mapped.text());
        for (const Stretch& place : shown.placesOf(sentence.all())) {
            if (mapped.obstacleIn(shown.bytesOf(place)) == Obstacle::Generated) {
                return reasonFor(Obstacle::Generated, !decision.sentence.empty());
            }
        }
        const bool isElsewhere = now_.letters.placesOf(sentence.all()).empty() &&
                                 !Letters(source_.source()).placesOf(sentence.all()).empty();
        return std::string(isElsewhere ? sentenceIsNoContent : sentenceIsGone);
    }

    const Site& site_;
    PageId page_;
    const Syntax& syntax_;
    std::span<const Decision> decisions_;
    Document document_;
    PageText imported_;
    EditedSource source_;
    const PageText& now_ = source_.text();
};

} // namespace

void LinkEdit::setSentence(std::string_view text, Stretch link) {
    const Snippet sentence =
        snippetAround(text, std::uint32_t(link.begin), std::uint32_t(link.end));
    before = sentence.text.substr(0, sentence.begin);
    words = sentence.words();
    after = sentence.text.substr(sentence.end);
}

std::string markupToPaste(const Site& site, const Decision& decision, const Syntax& syntax) {
    const PageId target = site.pageOfKey(decision.target);
    if (target == noPage) {
        return {};
    }
    const LinkEdit link =
        placementOf(decision) == Placement::NewSentence
            ? unwrittenLink(decision, LinkState::Left, {})
            : LinkEdit{.words = decision.anchor.empty() ? std::string(site.title(target))
                                                        : decision.anchor};
    const std::string words = syntax.escaped(link.words);
    const auto marks = syntax.marksFor({target, decision.section}, words, {0, words.size()});
    return marks.empty()
               ? ""
               : syntax.escaped(link.before) + marks[0].around(words) + syntax.escaped(link.after);
}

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
    return PageEditor(site, page, source, syntax, decisions).run();
}

} // namespace desirepath
