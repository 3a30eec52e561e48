#pragma once

#include "app/cli/console.h"
#include "core/base/json_writer.h"
#include "core/project/project.h"

namespace desirepath {

/// What was read and skipped, indented, with examples. Warnings go to standard error.
void printAccount(const Account& account, Console& console);
void printInput(const InputSummary& input, Console& console);

/// An object of counts by label.
void writeTallies(const std::vector<Tally>& tallies, JsonWriter& json);
void writeInputs(const std::vector<InputSummary>& inputs, JsonWriter& json);

} // namespace desirepath
