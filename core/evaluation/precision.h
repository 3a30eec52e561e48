#pragma once

#include <cstddef>
#include <limits>
#include <span>
#include <vector>

namespace desirepath {

inline constexpr double noFigure = std::numeric_limits<double>::quiet_NaN();

/// A mean over fewer targets than this is never drawn or printed as a result.
inline constexpr std::size_t leastTargets = 10;

inline double shareOf(double part, double whole) {
    return whole > 0 ? part / whole : noFigure;
}

/// A mean over targets, with its 95% bootstrap interval. Too few targets give no interval.
struct Estimate {
    double value = noFigure;
    double low = noFigure;
    double high = noFigure;
};

/// Resamples the values 1,000 times, from a fixed seed.
Estimate estimateOf(std::span<const double> values);

/// Whether each of a target's first K suggestions is positive.
using Hits = std::vector<bool>;

/// The mean of precision@k over k = 1 … K.
double areaOf(const Hits& hits);

struct PrecisionCurve {
    std::size_t targets = 0;
    /// For k = 1 … K; empty where there are no targets.
    std::vector<Estimate> atK;
    Estimate area;

    bool isTooThin() const { return targets < leastTargets; }
};

PrecisionCurve precisionCurveOf(std::span<const Hits> targets);

/// By how much the first method's area exceeds the second's on the same targets. Resampling them
/// in pairs cancels what the two have in common.
Estimate areaLead(std::span<const Hits> first, std::span<const Hits> second);

} // namespace desirepath
