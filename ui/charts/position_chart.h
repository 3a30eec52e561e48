#pragma once

#include "core/mining/miner.h"
#include "ui/charts/chart.h"

namespace desirepath {

/// Where on the paths to a target a page stands, from the start to the target.
/// Safe to call on a worker; nothing is drawn yet.
ChartContent positionChart(const Miner& miner, PageId page, PageId target);

} // namespace desirepath
