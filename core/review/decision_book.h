#pragma once

#include "core/ranking/ranker.h"
#include "core/review/decision.h"

#include <map>

namespace desirepath {

/// The current decisions, found by the pages of one Site. A decision follows its pages through
/// renames, as long as the old keys redirect.
class DecisionBook {
public:
    DecisionBook() = default;
    DecisionBook(const Site& site, const std::vector<Decision>& decisions);

    /// Takes in a decision that was just saved.
    void update(const Site& site, const Decision& decision);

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
    using Entries = std::map<std::uint64_t, Decision>;
    static std::uint64_t keyOf(PageId source, PageId target) {
        return std::uint64_t(target) << 32 | source;
    }
    static std::vector<Label> labelsIn(Entries::const_iterator begin, Entries::const_iterator end);

    Entries decisions_;
    std::size_t accepted_ = 0;
};

/// Whether an accepted link has since been made.
bool isDone(const Site& site, const Decision& decision);

} // namespace desirepath
