#pragma once

#include "core/ranking/ranker.h"
#include "core/review/decision.h"

#include <map>

namespace desirepath {

/// Orders pairs by target and then source.
inline std::uint64_t pairNumber(const Label& pair) {
    return std::uint64_t(pair.target) << 32 | pair.source;
}

/// The current decisions, found by the pages of one Site. A decision follows its pages through
/// renames, as long as the old keys redirect. So one pair may have been decided under several
/// keys, and then the latest decision holds.
class DecisionBook {
public:
    DecisionBook() = default;
    DecisionBook(const Site& site, const std::vector<Decision>& decisions);

    /// Takes in a decision that was just saved.
    void update(const Site& site, const Decision& decision);
    /// What to save for these decisions: themselves, and a withdrawal of each that their pairs
    /// have under other keys, which would otherwise come back, or be exported beside them.
    std::vector<Decision> withOtherKeysWithdrawn(const Site& site,
                                                 std::vector<Decision> made) const;

    /// Null where nothing is decided.
    const Decision* find(PageId source, PageId target) const;
    Verdict verdictOn(PageId source, PageId target) const;
    /// Ascending by target and then source.
    std::vector<Label> labels() const;
    std::vector<Label> labelsFor(PageId target) const;
    std::size_t count(Verdict verdict) const {
        return verdict == Verdict::Accepted ? accepted_ : decisions_.size() - accepted_;
    }

private:
    /// By pairNumber. None is empty, and the decision that holds comes last.
    using Entries = std::map<std::uint64_t, std::vector<Decision>>;
    static std::vector<Label> labelsIn(Entries::const_iterator begin, Entries::const_iterator end);

    Entries decisions_;
    std::size_t accepted_ = 0;
};

/// Follows the pages through renames. The key of a page that is gone stays.
PairKeys presentKeys(const Site& site, PairKeys keys);

std::vector<Decision> acceptedAmong(std::vector<Decision> decisions);

/// Whether an accepted link has since been made.
bool isDone(const Site& site, const Decision& decision);

} // namespace desirepath
