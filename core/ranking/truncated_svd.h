#pragma once

#include "core/base/job.h"

#include <span>
#include <vector>

namespace desirepath {

/// A square matrix of zeros and ones, as the ascending columns that are 1 in each row.
using BinaryMatrix = std::vector<std::span<const std::uint32_t>>;

/// The best rank-k approximation A_k = (A V) Vᵀ, so that A_k[s,t] = left[s] · right[t].
struct LowRankFactors {
    std::size_t rank = 0;
    /// A V = U Σ and V, row by row, `rank` values each.
    std::vector<float> left;
    std::vector<float> right;
    /// Descending.
    std::vector<float> singularValues;
    /// False if the basis reached its limit first: the last few factors are then approximate.
    bool converged = true;
};

/// Block Lanczos on AᵀA with full reorthogonalisation, in single precision, from a fixed seed.
/// It holds at most `mostVectors` vectors of the matrix's size; five times the rank is ample.
LowRankFactors truncatedSvd(const BinaryMatrix& matrix, std::size_t rank, std::size_t mostVectors,
                            const Job& job);

} // namespace desirepath
