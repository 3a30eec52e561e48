#include "core/ranking/truncated_svd.h"

#include "core/base/error.h"
#include "core/base/pipeline.h"

#include <Eigen/Core>

#include <random>

// LAPACK's divide-and-conquer solver is some twenty times as fast as Eigen's at this size.
extern "C" void ssyevd_(const char* job, const char* triangle, const int* size, float* matrix,
                        const int* stride, float* values, float* work, const int* workSize,
                        int* integerWork, const int* integerWorkSize, int* status, std::size_t,
                        std::size_t);
extern "C" void openblas_set_num_threads(int threads);

namespace desirepath {
namespace {

using Eigen::Index;
using Eigen::MatrixXf;
using RowMatrix = Eigen::Matrix<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

constexpr Index blockWidth = 8;
using RowBlock = Eigen::Matrix<float, Eigen::Dynamic, blockWidth, Eigen::RowMajor>;

struct EigenPairs {
    /// Descending, with a column of `vectors` for each.
    Eigen::VectorXf values;
    MatrixXf vectors;
};

/// Reads the upper triangle.
EigenPairs largestEigenPairs(MatrixXf symmetric, Index count) {
    const int size = int(symmetric.rows());
    const int workSize = 1 + 6 * size + 2 * size * size;
    const int integerWorkSize = 3 + 5 * size;
    Eigen::VectorXf values(size);
    Eigen::VectorXf work(workSize);
    Eigen::VectorXi integerWork(integerWorkSize);
    int status = 0;
    ssyevd_("V", "U", &size, symmetric.data(), &size, values.data(), work.data(), &workSize,
            integerWork.data(), &integerWorkSize, &status, 1, 1);
    if (status != 0) {
        throw Error("The SVD did not converge. Choose a lower rank in the settings.");
    }
    return {values.tail(count).reverse(), symmetric.rightCols(count).rowwise().reverse()};
}

/// AᵀA x for a block of columns, in one pass over A.
RowBlock timesGram(const BinaryMatrix& matrix, const RowBlock& x) {
    RowBlock product = RowBlock::Zero(x.rows(), blockWidth);
    for (const auto row : matrix) {
        Eigen::Matrix<float, 1, blockWidth> sum = Eigen::Matrix<float, 1, blockWidth>::Zero();
        for (const std::uint32_t column : row) {
            sum += x.row(column);
        }
        for (const std::uint32_t column : row) {
            product.row(column) += sum;
        }
    }
    return product;
}

class Lanczos {
public:
    Lanczos(const BinaryMatrix& matrix, Index mostVectors)
        : matrix_(matrix),
          basis_(Index(matrix.size()), mostVectors),
          projected_(MatrixXf::Zero(mostVectors, mostVectors)),
          remainder_(MatrixXf::Zero(Index(matrix.size()), blockWidth)) {}

    Index size() const { return size_; }
    bool isFull() const { return size_ + blockWidth > basis_.cols(); }

    /// Keeps only these pairs, and goes on from fresh directions.
    void restartWith(const EigenPairs& pairs) {
        size_ = pairs.values.size();
        basis_.leftCols(size_) = pairs.vectors;
        projected_.setZero();
        projected_.diagonal().head(size_) = pairs.values;
        remainder_.setZero();
    }

    /// Adds the last remainder to the basis V, and a block column to VᵀAᵀA V.
    void extend() {
        for (Index column = 0; column < blockWidth; ++column) {
            appendToBasis(remainder_.col(column), size_ - column);
        }
        const Index first = size_ - blockWidth;
        remainder_ = timesGram(matrix_, basis_.middleCols(first, blockWidth));
        scale_ = std::max(scale_, remainder_.colwise().norm().maxCoeff());
        // In exact arithmetic the last two blocks would do; the second pass removes the rounding.
        for (const Index from : {std::max<Index>(0, first - blockWidth), Index(0)}) {
            const auto known = basis_.middleCols(from, size_ - from);
            MatrixXf overlap = MatrixXf::Zero(known.cols(), blockWidth);
            forEachBand(known.size(), [&](Index row, Index rows) -> Pipeline::Delivery {
                return [&overlap, share = MatrixXf(known.middleRows(row, rows).transpose() *
                                                   remainder_.middleRows(row, rows))] {
                    overlap += share;
                };
            });
            forEachBand(known.size(), [&](Index row, Index rows) {
                remainder_.middleRows(row, rows).noalias() -= known.middleRows(row, rows) * overlap;
                return Pipeline::Delivery();
            });
            projected_.block(from, first, size_ - from, blockWidth) += overlap;
        }
    }

    EigenPairs ritzPairs(Index count) const {
        return largestEigenPairs(projected_.topLeftCorner(size_, size_), count);
    }

    /// Whether every residual ‖AᵀA v − λv‖ is small beside its λ, or lost in rounding.
    bool hasConverged(const EigenPairs& pairs) const {
        constexpr float tolerance = 1e-4F;
        const MatrixXf gram = remainder_.transpose() * remainder_;
        const MatrixXf tail = pairs.vectors.bottomRows(blockWidth);
        const MatrixXf weighted = gram * tail;
        const Eigen::ArrayXf squared = weighted.cwiseProduct(tail).colwise().sum().transpose();
        return (squared <= (tolerance * pairs.values.array() + 1e-6F * scale_).square()).all();
    }

    MatrixXf inFullSpace(const MatrixXf& vectors) {
        MatrixXf full(basis_.rows(), vectors.cols());
        forEachBand(basis_.rows() * size_, [&](Index row, Index rows) {
            full.middleRows(row, rows).noalias() = basis_.block(row, 0, rows, size_) * vectors;
            return Pipeline::Delivery();
        });
        return full;
    }

private:
    /// Splits work on so many values by rows, over the cores. The split depends on that number
    /// alone, so sums come out the same at any thread count.
    void forEachBand(Index values, const std::function<Pipeline::Delivery(Index, Index)>& work) {
        constexpr Index valuesPerBand = 1 << 20;
        const Index rows = basis_.rows();
        if (values < valuesPerBand) {
            if (const Pipeline::Delivery delivery = work(0, rows)) {
                delivery();
            }
            return;
        }
        const Index bands = 2 * ((values + 4 * valuesPerBand - 1) / (4 * valuesPerBand));
        const Index height = (rows + bands - 1) / bands;
        forEachChunk(std::size_t(rows), std::size_t(height),
                     [&](std::size_t begin, std::size_t end) {
                         return work(Index(begin), Index(end - begin));
                     });
    }

    /// `vector` is already orthogonal to the basis up to `checked`. Where little of it is left,
    /// that little is rounding error, and needs the full treatment or a fresh direction.
    void appendToBasis(Eigen::VectorXf vector, Index checked) {
        for (;;) {
            const float before = vector.norm();
            const auto known = basis_.middleCols(checked, size_ - checked);
            const Eigen::VectorXf overlap = known.transpose() * vector;
            vector.noalias() -= known * overlap;
            const float after = vector.norm();
            if (after > 0.5F * before && (checked == 0 || after > 1e-4F * scale_)) {
                basis_.col(size_++) = vector / after;
                return;
            }
            if (after > 1e-7F * scale_ && after > 0) {
                vector /= after;
            } else {
                for (float& value : vector) {
                    value = (float(random_() % 2001) - 1000) * std::max(scale_, 1.0F);
                }
            }
            vector *= std::max(scale_, 1.0F) / vector.norm();
            checked = 0;
        }
    }

    const BinaryMatrix& matrix_;
    MatrixXf basis_;
    MatrixXf projected_;
    MatrixXf remainder_;
    Index size_ = 0;
    float scale_ = 0;
    std::mt19937 random_{1};
};

EigenPairs densePairs(const BinaryMatrix& matrix, Index rank) {
    MatrixXf gram = MatrixXf::Zero(Index(matrix.size()), Index(matrix.size()));
    for (const auto row : matrix) {
        for (const std::uint32_t second : row) {
            for (const std::uint32_t first : row) {
                gram(first, second) += 1;
            }
        }
    }
    return largestEigenPairs(std::move(gram), rank);
}

EigenPairs iterate(Lanczos& lanczos, Index rank, bool& converged, const Job& job) {
    // Link graphs need three to four vectors for each singular value, and a check is not cheap.
    for (Index nextCheck = 7 * rank / 2 + 4 * blockWidth;; nextCheck += rank / 2 + 4 * blockWidth) {
        while (lanczos.size() < nextCheck && !lanczos.isFull()) {
            job.report("Computing the SVD", std::uint64_t(lanczos.size()),
                       std::uint64_t(nextCheck + rank));
            lanczos.extend();
        }
        EigenPairs pairs = lanczos.ritzPairs(rank);
        converged = lanczos.hasConverged(pairs);
        if (converged || lanczos.isFull()) {
            pairs.vectors = lanczos.inFullSpace(pairs.vectors);
            return pairs;
        }
    }
}

/// A block of vectors is sure to find only that many copies of a repeated value, and sections
/// made from one template repeat theirs. Copies of the last value would change nothing.
bool mayLackCopies(const Eigen::VectorXf& values) {
    const float same = 1e-5F * values[0];
    for (Index last = blockWidth - 1; last < values.size(); ++last) {
        if (values[last + 1 - blockWidth] - values[last] <= same &&
            values[last] > values.minCoeff() + same) {
            return true;
        }
    }
    return false;
}

EigenPairs lanczosPairs(const BinaryMatrix& matrix, Index rank, Index mostVectors, bool& converged,
                        const Job& job) {
    Lanczos lanczos(matrix, mostVectors);
    EigenPairs pairs = iterate(lanczos, rank, converged, job);
    for (bool gained = true; gained && converged && mayLackCopies(pairs.values);) {
        lanczos.restartWith(pairs);
        const EigenPairs more = iterate(lanczos, rank + blockWidth, converged, job);
        gained = (more.values.head(rank) - pairs.values).maxCoeff() > 1e-5F * pairs.values[0];
        pairs = {more.values.head(rank), more.vectors.leftCols(rank)};
    }
    return pairs;
}

} // namespace

LowRankFactors truncatedSvd(const BinaryMatrix& matrix, std::size_t rank, std::size_t mostVectors,
                            const Job& job) {
    LowRankFactors factors{.rank = std::min(rank, matrix.size())};
    if (factors.rank == 0) {
        return factors;
    }
    // With more threads, sums would be split differently from one machine to the next.
    openblas_set_num_threads(1);
    const auto size = Index(matrix.size());
    const auto k = Index(factors.rank);
    const Index vectors = std::max(Index(mostVectors), k + 2 * blockWidth);
    const EigenPairs pairs = size <= vectors + blockWidth
                                 ? densePairs(matrix, k)
                                 : lanczosPairs(matrix, k, vectors, factors.converged, job);
    for (const float value : pairs.values) {
        factors.singularValues.push_back(std::sqrt(std::max(value, 0.0F)));
    }
    factors.right.resize(std::size_t(size * k));
    factors.left.resize(std::size_t(size * k));
    Eigen::Map<RowMatrix> right(factors.right.data(), size, k);
    Eigen::Map<RowMatrix> left(factors.left.data(), size, k);
    right = pairs.vectors;
    for (Index row = 0; row < size; ++row) {
        job.checkpoint();
        for (const std::uint32_t column : matrix[std::size_t(row)]) {
            left.row(row) += right.row(column);
        }
    }
    return factors;
}

} // namespace desirepath
