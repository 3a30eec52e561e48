#pragma once

#include "core/ranking/ranker.h"

namespace desirepath {

/// Ranks the candidates of every target, on every core. `take` gets each target's, best first, on
/// the calling thread and in the order of the targets; a target with none is passed over.
void rankEveryTarget(const Miner& miner, const Ranker& ranker, Selection selection, const Job& job,
                     const std::function<void(std::span<const Candidate>)>& take);

} // namespace desirepath
