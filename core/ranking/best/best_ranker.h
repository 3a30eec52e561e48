#pragma once

#include "core/ranking/best/lessons.h"

namespace desirepath {

/// Weighs every clue about a pair as the site's own links suggest, and as decisions correct that.
/// Scores lie between 0 and 1 and compare across targets, but they are not calibrated chances.
class BestRanker : public Ranker {
public:
    /// `used` is for measuring what each kind of evidence adds.
    BestRanker(const RankingContext& context, const Job& job, EvidenceSet used = ~EvidenceSet());

    void score(std::span<Candidate> candidates) const override;
    std::vector<std::string> reasons(const Candidate& candidate) const override;
    std::string note() const override;

private:
    FactFinder finder_;
    LinkModel model_;
    Lessons lessons_;
};

} // namespace desirepath
