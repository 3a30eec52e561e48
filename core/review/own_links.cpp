#include "core/review/own_links.h"

#include "core/base/clock.h"
#include "core/review/decision_book.h"
#include "core/review/wording.h"
#include "core/site/document_reader.h"

#include <algorithm>

namespace desirepath {

std::vector<Decision> rivalsOf(const Site& site, std::span<const Decision> decisions,
                               const Decision& link) {
    const PageId source = site.pageOfKey(link.source);
    if (source == noPage || link.anchor.empty()) {
        return {};
    }
    const std::string text = DocumentReader(site).read(source).text;
    const TextRange words = placeOf(link, text).value_or(TextRange{});
    std::vector<Decision> rivals;
    for (const Decision& other : decisions) {
        if (other.verdict == Verdict::Accepted && other.sentence == link.sentence &&
            site.pageOfKey(other.source) == source &&
            site.pageOfKey(other.target) != site.pageOfKey(link.target) && !isDone(site, other) &&
            (!link.sentence.empty() ||
             words.overlaps(placeOf(other, text).value_or(TextRange{})))) {
            rivals.push_back(other);
        }
    }
    return rivals;
}

Change ownLinkChange(const Site& site, std::span<const Decision> decisions, Decision link,
                     const std::optional<Decision>& replaced) {
    Change change{replaced ? "Change target" : "Own link", rivalsOf(site, decisions, link)};
    if (replaced) {
        std::erase_if(change.decisions,
                      [&](const Decision& rival) { return rival.target == replaced->target; });
        change.decisions.insert(change.decisions.begin(), *replaced);
    }
    link.decidedAt = utcNow();
    for (Decision& loser : change.decisions) {
        loser.verdict = Verdict::Rejected;
        loser.reason = wrongPage;
        loser.reviewer = link.reviewer;
        loser.decidedAt = link.decidedAt;
    }
    link.verdict = Verdict::Accepted;
    link.reason.clear();
    link.method = ownMethod;
    link.score.reset();
    change.decisions.push_back(std::move(link));
    return change;
}

} // namespace desirepath
