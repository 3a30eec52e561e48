#include "core/ranking/best/logistic.h"

#include <Eigen/Cholesky>

#include <numeric>

namespace desirepath {
namespace {

double logOddsOf(const LogisticProblem& problem, std::size_t row, const Eigen::VectorXd& b) {
    return std::inner_product(b.begin(), b.end(), &problem.rows[row * problem.precisions.size()],
                              problem.outcomes[row].offset);
}

double lossAt(const LogisticProblem& problem, const Eigen::VectorXd& b) {
    double loss = 0;
    for (Eigen::Index i = 0; i < b.size(); ++i) {
        loss += problem.precisions[std::size_t(i)] * b[i] * b[i] / 2;
    }
    for (std::size_t row = 0; row < problem.outcomes.size(); ++row) {
        const Outcome& outcome = problem.outcomes[row];
        const double against = logOddsOf(problem, row, b) * (outcome.isPositive ? -1 : 1);
        loss +=
            outcome.weight * (std::max(against, 0.0) + std::log1p(std::exp(-std::abs(against))));
    }
    return loss;
}

Eigen::VectorXd newtonStep(const LogisticProblem& problem, const Eigen::VectorXd& b) {
    const Eigen::Map<const Eigen::VectorXd> precisions(problem.precisions.data(), b.size());
    Eigen::VectorXd gradient = -precisions.cwiseProduct(b);
    Eigen::MatrixXd curvature = precisions.asDiagonal();
    for (std::size_t row = 0; row < problem.outcomes.size(); ++row) {
        const Outcome& outcome = problem.outcomes[row];
        const Eigen::Map<const Eigen::VectorXd> x(&problem.rows[row * problem.precisions.size()],
                                                  b.size());
        const double p = sigmoid(logOddsOf(problem, row, b));
        gradient += outcome.weight * (double(outcome.isPositive) - p) * x;
        for (Eigen::Index i = 0; i < b.size(); ++i) {
            curvature.col(i).tail(b.size() - i) +=
                outcome.weight * p * (1 - p) * x[i] * x.tail(b.size() - i);
        }
    }
    return curvature.ldlt().solve(gradient);
}

} // namespace

std::vector<double> fitLogistic(const LogisticProblem& problem) {
    constexpr int mostSteps = 50;
    constexpr double tolerance = 1e-6;
    Eigen::VectorXd b = Eigen::VectorXd::Zero(Eigen::Index(problem.precisions.size()));
    double loss = lossAt(problem, b);
    for (int steps = 0; steps < mostSteps; ++steps) {
        Eigen::VectorXd step = newtonStep(problem, b);
        double next = lossAt(problem, b + step);
        while (next > loss && step.norm() > tolerance) {
            step /= 2;
            next = lossAt(problem, b + step);
        }
        b += step;
        loss = next;
        if (step.norm() <= tolerance) {
            break;
        }
    }
    return {b.begin(), b.end()};
}

} // namespace desirepath
