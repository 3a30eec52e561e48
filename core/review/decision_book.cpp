#include "core/review/decision_book.h"

#include <algorithm>
#include <set>

namespace desirepath {
namespace {

Label pagesDecidedIn(const Site& site, const Decision& decision) {
    return {site.pageOfKey(decision.source), site.pageOfKey(decision.target)};
}

bool wasMadeBefore(const Decision& a, const Decision& b) {
    return std::tie(a.decidedAt, a.target, a.source) < std::tie(b.decidedAt, b.target, b.source);
}

} // namespace

DecisionBook::DecisionBook(const Site& site, const std::vector<Decision>& decisions) {
    for (const Decision& decision : decisions) {
        update(site, decision);
    }
}

void DecisionBook::update(const Site& site, const Decision& decision) {
    const Label pair = pagesDecidedIn(site, decision);
    if (pair.source == noPage || pair.target == noPage) {
        return;
    }
    accepted_ -= verdictOn(pair.source, pair.target) == Verdict::Accepted ? 1 : 0;
    std::vector<Decision>& onPair = decisions_[pairNumber(pair)];
    std::erase_if(onPair, [&](const Decision& known) {
        return known.source == decision.source && known.target == decision.target;
    });
    if (decision.verdict != Verdict::None) {
        onPair.insert(std::ranges::upper_bound(onPair, decision, wasMadeBefore), decision);
    }
    if (onPair.empty()) {
        decisions_.erase(pairNumber(pair));
    }
    accepted_ += verdictOn(pair.source, pair.target) == Verdict::Accepted ? 1 : 0;
}

std::vector<Decision> DecisionBook::withOtherKeysWithdrawn(const Site& site,
                                                           std::vector<Decision> made) const {
    std::set<PairKeys> named;
    for (const Decision& decision : made) {
        named.insert({decision.source, decision.target});
    }
    std::vector<Decision> withdrawals;
    for (const Decision& decision : made) {
        const auto found = decisions_.find(pairNumber(pagesDecidedIn(site, decision)));
        if (found == decisions_.end()) {
            continue;
        }
        for (const Decision& other : found->second) {
            if (named.insert({other.source, other.target}).second) {
                withdrawals.push_back({other.source, other.target});
            }
        }
    }
    std::ranges::move(withdrawals, std::back_inserter(made));
    return made;
}

const Decision* DecisionBook::find(PageId source, PageId target) const {
    const auto found = decisions_.find(pairNumber({source, target}));
    return found == decisions_.end() ? nullptr : &found->second.back();
}

Verdict DecisionBook::verdictOn(PageId source, PageId target) const {
    const Decision* decision = find(source, target);
    return decision == nullptr ? Verdict::None : decision->verdict;
}

std::vector<Label> DecisionBook::labelsIn(Entries::const_iterator begin,
                                          Entries::const_iterator end) {
    std::vector<Label> labels;
    for (; begin != end; ++begin) {
        const auto& [number, onPair] = *begin;
        labels.push_back(
            {PageId(number), PageId(number >> 32), onPair.back().verdict == Verdict::Accepted});
    }
    return labels;
}

std::vector<Label> DecisionBook::labels() const {
    return labelsIn(decisions_.begin(), decisions_.end());
}

std::vector<Label> DecisionBook::labelsFor(PageId target) const {
    return labelsIn(decisions_.lower_bound(pairNumber({0, target})),
                    decisions_.upper_bound(pairNumber({noPage, target})));
}

PairKeys presentKeys(const Site& site, PairKeys keys) {
    for (std::string* key : {&keys.source, &keys.target}) {
        if (const PageId page = site.pageOfKey(*key); page != noPage) {
            *key = site.key(page);
        }
    }
    return keys;
}

std::vector<Decision> acceptedAmong(std::vector<Decision> decisions) {
    std::erase_if(decisions,
                  [](const Decision& each) { return each.verdict != Verdict::Accepted; });
    return decisions;
}

bool isDone(const Site& site, const Decision& decision) {
    const Label pair = pagesDecidedIn(site, decision);
    return decision.verdict == Verdict::Accepted && pair.source != noPage &&
           pair.target != noPage && site.links(pair.source, pair.target);
}

} // namespace desirepath
