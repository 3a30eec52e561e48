#include "core/base/hash.h"
#include "core/ranking/ranker.h"
#include "core/ranking/truncated_svd.h"
#include "core/storage/column_writer.h"

#include <cmath>

namespace desirepath {
namespace {

constexpr std::size_t basisBudget = std::size_t(1) << 30;
constexpr std::size_t vectorsPerValue = 5;

/// With k near N, A_k is A and every score is 0.
std::size_t rankForSize(std::size_t pages, std::size_t wanted) {
    return std::clamp<std::size_t>(pages / 10, 1, std::max<std::size_t>(wanted, 1));
}

std::size_t vectorsInBudget(std::size_t pages) {
    return std::max<std::size_t>(basisBudget / sizeof(float) / std::max<std::size_t>(pages, 1), 40);
}

void writeFactors(const Site& site, std::size_t rank, const fs::path& path, const Job& job) {
    BinaryMatrix adjacency;
    for (PageId page = 0; page < site.pageCount(); ++page) {
        adjacency.push_back(site.outlinks(page));
    }
    const std::size_t vectors =
        std::min(vectorsPerValue * rank + 256, vectorsInBudget(site.pageCount()));
    const LowRankFactors factors = truncatedSvd(adjacency, rank, vectors, job);
    ColumnWriter file(path);
    file.add("left", factors.left);
    file.add("right", factors.right);
    file.addBytes("converged", ByteWriter().value(factors.converged).bytes());
    file.commitWithoutSync();
}

/// A_k[s,t] − A[s,t], where A_k is the best rank-k approximation of the adjacency matrix.
class SvdRanker : public Ranker {
public:
    SvdRanker(const RankingContext& context, const Job& job) : corpus_(context.miner.corpus()) {
        const Site& site = corpus_->site;
        const std::size_t wanted = rankForSize(site.pageCount(), context.settings.svdRank);
        rank_ = std::min(wanted, vectorsInBudget(site.pageCount()) / vectorsPerValue);
        const SharedColumnFile file = context.cache.fetch(
            "svd-1", hashCombine(site.fingerprint(), rank_),
            [&](const fs::path& path) { writeFactors(site, rank_, path, job); });
        left_ = {file, "left"};
        right_ = {file, "right"};
        if (rank_ < wanted) {
            note_ =
                fmt::format("The SVD keeps {} singular values, not {}, to fit in {} GiB of memory.",
                            rank_, wanted, basisBudget >> 30);
        }
        if (!ByteReader(file->bytes("converged")).value<bool>()) {
            note_ += note_.empty() ? "" : " ";
            note_ += "The SVD's smallest values did not fully converge, so scores are approximate.";
        }
    }

    void score(std::span<Candidate> candidates) const override {
        for (Candidate& candidate : candidates) {
            const auto left = left_.slice(candidate.source * rank_, rank_);
            const auto right = right_.slice(candidate.target * rank_, rank_);
            const double approximation =
                std::transform_reduce(left.begin(), left.end(), right.begin(), 0.0F);
            const double linked = corpus_->site.links(candidate.source, candidate.target) ? 1 : 0;
            // Digits past the sixth are rounding noise, which must not decide ties.
            candidate.score = std::round((approximation - linked) * 1e6) / 1e6 + 0.0;
        }
    }

    std::string note() const override { return note_; }

private:
    std::shared_ptr<const Corpus> corpus_;
    std::size_t rank_ = 0;
    Column<float> left_;
    Column<float> right_;
    std::string note_;
};

} // namespace

Ranking svdRanking() {
    return {.name = "svd",
            .label = "Link patterns (SVD)",
            .description = "How strongly the site's overall pattern of links predicts this one.",
            .order = 30,
            .isSlow = true,
            .create = [](const RankingContext& context, const Job& job) {
                return std::make_unique<SvdRanker>(context, job);
            }};
}

} // namespace desirepath
