#include "core/review/decision_book.h"

namespace desirepath {

DecisionBook::DecisionBook(const Site& site, const std::vector<Decision>& decisions) {
    for (const Decision& decision : decisions) {
        const Decision* known =
            find(site.pageOfKey(decision.source), site.pageOfKey(decision.target));
        if (known == nullptr || known->decidedAt <= decision.decidedAt) {
            update(site, decision);
        }
    }
}

void DecisionBook::update(const Site& site, const Decision& decision) {
    const PageId source = site.pageOfKey(decision.source);
    const PageId target = site.pageOfKey(decision.target);
    if (source == noPage || target == noPage) {
        return;
    }
    accepted_ -= verdictOn(source, target) == Verdict::Accepted ? 1 : 0;
    accepted_ += decision.verdict == Verdict::Accepted ? 1 : 0;
    if (decision.verdict == Verdict::None) {
        decisions_.erase(keyOf(source, target));
    } else {
        decisions_[keyOf(source, target)] = decision;
    }
}

const Decision* DecisionBook::find(PageId source, PageId target) const {
    const auto found = decisions_.find(keyOf(source, target));
    return found == decisions_.end() ? nullptr : &found->second;
}

Verdict DecisionBook::verdictOn(PageId source, PageId target) const {
    const Decision* decision = find(source, target);
    return decision == nullptr ? Verdict::None : decision->verdict;
}

std::vector<Label> DecisionBook::labelsIn(Entries::const_iterator begin,
                                          Entries::const_iterator end) {
    std::vector<Label> labels;
    for (; begin != end; ++begin) {
        const auto& [key, decision] = *begin;
        labels.push_back({PageId(key), PageId(key >> 32), decision.verdict == Verdict::Accepted});
    }
    return labels;
}

std::vector<Label> DecisionBook::labels() const {
    return labelsIn(decisions_.begin(), decisions_.end());
}

std::vector<Label> DecisionBook::labelsFor(PageId target) const {
    return labelsIn(decisions_.lower_bound(keyOf(0, target)),
                    decisions_.upper_bound(keyOf(noPage, target)));
}

bool isDone(const Site& site, const Decision& decision) {
    const PageId source = site.pageOfKey(decision.source);
    const PageId target = site.pageOfKey(decision.target);
    return decision.verdict == Verdict::Accepted && source != noPage && target != noPage &&
           site.links(source, target);
}

} // namespace desirepath
