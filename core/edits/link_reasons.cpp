#include "core/edits/link_reasons.h"

#include "core/edits/letters.h"
#include "core/review/wording.h"

#include <fmt/format.h>

#include <array>

namespace desirepath {

std::string reasonFor(Obstacle obstacle, bool isNewSentence) {
    if (obstacle == Obstacle::None) {
        return std::string(linkWouldDamage);
    }
    constexpr std::array<std::string_view, 5> places{
        "part of another link", "in code", "in a heading",
        "made by a template, a shortcode or a page builder", "in a button, a label or the like"};
    return fmt::format("{} {}. Choose another place.",
                       isNewSentence ? "The sentence that it would follow is" : "The words are",
                       places.at(std::size_t(obstacle) - 1));
}

std::string whatItLacks(const Site& site, const Decision& decision) {
    const PageId source = site.pageOfKey(decision.source);
    const PageId target = site.pageOfKey(decision.target);
    if (source == noPage || target == noPage) {
        return fmt::format("The page that it would {} is no longer in the project.",
                           source == noPage ? "stand on" : "lead to");
    }
    if (source == target) {
        return "Its two pages have become one.";
    }
    if (placementOf(decision) == Placement::NeedsWords || Letters(decision.anchor).size() == 0) {
        return decision.sentence.empty()
                   ? "It has no words yet. Choose words of the page for it, or type a sentence."
                   : "Its new sentence has no words for the link. Put them in [brackets].";
    }
    return {};
}

LinkEdit unwrittenLink(const Decision& decision, LinkState state, std::string_view reason) {
    const bool isNew = !decision.sentence.empty();
    const Snippet sentence = isNew ? markedSentence(decision.sentence, decision.anchor)
                                   : withWordsMarked(decision.snippet, decision.anchor);
    return {.decision = decision,
            .state = state,
            .reason = std::string(reason),
            .before = sentence.text.substr(0, sentence.begin),
            .words = std::string(sentence.words()),
            .after = sentence.text.substr(sentence.end),
            .follows = isNew ? decision.snippet : ""};
}

} // namespace desirepath
