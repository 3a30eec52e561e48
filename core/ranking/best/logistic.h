#pragma once

#include <cmath>
#include <span>
#include <vector>

namespace desirepath {

inline double sigmoid(double logOdds) {
    return 1 / (1 + std::exp(-logOdds));
}

struct Outcome {
    bool isPositive = false;
    double weight = 1;
    /// The log-odds that are known before the fit.
    double offset = 0;
};

struct LogisticProblem {
    /// A row for each outcome, with a value for each coefficient.
    std::vector<double> rows;
    std::vector<Outcome> outcomes;
    /// For each coefficient, the precision (above 0) of its normal prior around 0.
    std::vector<double> precisions;
};

/// The coefficients b that maximise Σ weight · log P(outcome | offset + row·b) − ½ Σ precision ·
/// b², by Newton's method with step halving.
std::vector<double> fitLogistic(const LogisticProblem& problem);

} // namespace desirepath
