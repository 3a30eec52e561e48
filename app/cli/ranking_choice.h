#pragma once

#include "app/cli/command.h"
#include "core/project/project.h"

namespace desirepath {

Parameter selectParameter();
Parameter rankParameter();

/// What --select asks for. On a project with no paths, it says what that means.
Selection chosenSelection(const Arguments& arguments, const Miner& miner, Console& console);
Ranking chosenRanking(const Arguments& arguments, const Miner& miner, Selection selection);

} // namespace desirepath
