#include "core/evaluation/precision.h"

#include "core/evaluation/draws.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace desirepath {
namespace {

double precisionAt(const Hits& hits, std::size_t k) {
    return double(std::count(hits.begin(), hits.begin() + std::ptrdiff_t(k), true)) / double(k);
}

} // namespace

Estimate estimateOf(std::span<const double> values) {
    const auto count = double(values.size());
    const double mean = shareOf(std::accumulate(values.begin(), values.end(), 0.0), count);
    if (values.size() < leastTargets) {
        return {mean};
    }
    constexpr std::size_t resamples = 1000;
    constexpr std::size_t tail = resamples / 40;
    // On a large site it draws m of the n values, and scales the spread by √(m/n).
    const std::size_t drawn = std::min<std::size_t>(values.size(), 2000);
    const double scale = std::sqrt(double(drawn) / count);
    Draws draws(1);
    std::vector<double> means(resamples);
    for (double& resampled : means) {
        for (std::size_t i = 0; i < drawn; ++i) {
            resampled += values[draws.below(values.size())];
        }
        resampled = mean + (resampled / double(drawn) - mean) * scale;
    }
    std::ranges::sort(means);
    return {mean, means[tail], means[resamples - 1 - tail]};
}

double areaOf(const Hits& hits) {
    double sum = 0;
    for (std::size_t k = 1; k <= hits.size(); ++k) {
        sum += precisionAt(hits, k);
    }
    return sum / double(hits.size());
}

PrecisionCurve precisionCurveOf(std::span<const Hits> targets) {
    PrecisionCurve curve{targets.size()};
    std::vector<double> values(targets.size());
    for (std::size_t k = 1; !targets.empty() && k <= targets.front().size(); ++k) {
        std::ranges::transform(targets, values.begin(),
                               [&](const Hits& hits) { return precisionAt(hits, k); });
        curve.atK.push_back(estimateOf(values));
    }
    std::ranges::transform(targets, values.begin(), areaOf);
    curve.area = estimateOf(values);
    return curve;
}

Estimate areaLead(std::span<const Hits> first, std::span<const Hits> second) {
    std::vector<double> leads(first.size());
    std::ranges::transform(first, second, leads.begin(),
                           [](const Hits& a, const Hits& b) { return areaOf(a) - areaOf(b); });
    return estimateOf(leads);
}

} // namespace desirepath
