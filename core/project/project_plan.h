#pragma once

#include "core/project/project.h"
#include "core/ranking/plan.h"

namespace desirepath {

/// planLinks, or planByWorth with the ranking `best` as the project's decisions have taught it.
Plan planInProject(const Project& project, const Miner& miner, std::span<const Label> decisions,
                   const PlanOptions& options, bool byWorth, const Job& job);

} // namespace desirepath
