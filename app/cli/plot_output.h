#pragma once

#include "app/cli/command.h"
#include "core/evaluation/plot.h"
#include "core/project/project_evaluation.h"

// What the commands `evaluate` and `study` share.

namespace desirepath {

Parameter historyParameter();
Parameter figuresParameter();
Parameter figureFormatParameter();

/// Reads what --history names, and remarks on what was skipped.
LinkHistory chosenHistory(const Arguments& arguments, const Project& project, const Miner& miner,
                          Console& console);

/// If --figures asks for it, saves each plot that has something to show, with its numbers as CSV.
void savePlots(const std::vector<Plot>& plots, const Arguments& arguments, const Project& project,
               Console& console);

} // namespace desirepath
