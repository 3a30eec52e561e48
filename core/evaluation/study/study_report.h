#pragma once

#include "core/evaluation/pair_labels.h"
#include "core/evaluation/precision.h"
#include "core/evaluation/study/study_store.h"

namespace desirepath {

/// How many of some answers, or of some items, were a yes.
struct Votes {
    std::size_t yes = 0;
    std::size_t all = 0;

    void add(bool isYes) {
        yes += isYes ? 1 : 0;
        ++all;
    }
    double share() const { return shareOf(double(yes), double(all)); }
    /// More than half; a tie is a no.
    bool isMajority() const { return 2 * yes > all; }
};

struct RaterReport {
    std::string name;
    std::size_t answered = 0;
    Votes onSuggestions;
    Votes onLinked;
    Votes onRandom;
    /// A yes for each answer that is the same as most of the others'. Their ties are left out.
    Votes withOthers;
};

struct StudyReport {
    Study study;
    /// For each item.
    std::vector<Votes> votes;
    std::vector<RaterReport> raters;

    /// The targets whose suggestions all have an answer, and each method's precision on them.
    std::vector<std::string> ratedTargets;
    std::array<PrecisionCurve, 2> precision;
    /// The first method's area less the second's.
    Estimate lead;

    /// Over the items that two or more raters answered: their number, the mean share of pairs of
    /// raters who agree, and Krippendorff's alpha, which discounts agreement by chance.
    std::size_t sharedItems = 0;
    double agreement = noFigure;
    double krippendorffAlpha = noFigure;

    /// The controls that a majority wanted.
    Votes linkedControls;
    Votes randomControls;

    /// For each item, its link rate if it is a suggestion and has one. Empty without a history.
    std::vector<std::optional<double>> linkRates;
    double alpha = 0;
    /// The suggestions that a majority wanted, among those that history calls negative or positive.
    Votes historyNegatives;
    Votes historyPositives;
};

StudyReport reportOn(const Study& study, const Ratings& ratings);
/// Adds how the raters' verdicts lie against the link rates.
void compareWithHistory(StudyReport& report, const Site& site, const PairLabels& rates,
                        double alpha);

} // namespace desirepath
