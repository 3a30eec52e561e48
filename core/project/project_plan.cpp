#include "core/project/project_plan.h"

namespace desirepath {

Plan planInProject(const Project& project, const Miner& miner, std::span<const Label> decisions,
                   const PlanOptions& options, bool byWorth, const Job& job) {
    if (!byWorth || miner.paths().totals().finished == 0) {
        return planLinks(miner, decisions, options, job);
    }
    const auto best = rankingNamed("best").create(project.rankingContext(miner), job);
    return planByWorth(miner, *best, decisions, options, job);
}

} // namespace desirepath
