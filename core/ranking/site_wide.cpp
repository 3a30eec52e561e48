#include "core/ranking/site_wide.h"

#include "core/base/pipeline.h"
#include "core/storage/row_table.h"

namespace desirepath {

void rankEveryTarget(const Miner& miner, const Ranker& ranker, Selection selection, const Job& job,
                     const std::function<void(std::span<const Candidate>)>& take) {
    miner.prepare(selection, job);
    const std::size_t pages = miner.site().pageCount();
    const std::size_t chunk = std::clamp<std::size_t>(pages / 128, 16, 1024);
    forEachChunk(pages, chunk, [&](std::size_t begin, std::size_t end) {
        RowTable<Candidate> ranked;
        for (auto target = PageId(begin); target < end; ++target) {
            job.checkpoint();
            std::vector<Candidate> candidates = miner.candidatesTo(target, selection);
            if (!candidates.empty()) {
                rank(ranker, candidates);
                ranked.addRow(candidates);
            }
        }
        return [&, end, ranked = std::move(ranked)] {
            job.report("Ranking", end, pages);
            for (std::size_t row = 0; row < ranked.size(); ++row) {
                take(ranked[row]);
            }
        };
    });
}

} // namespace desirepath
