#pragma once

#include "core/project/project.h"

namespace desirepath {

/// The days that the inputs' traffic covers, whatever the settings leave out.
Period periodOf(const std::vector<InputSummary>& inputs);
/// That period and the inputs that have no dates, in a sentence or two.
std::string datesSummary(const std::vector<InputSummary>& inputs);

} // namespace desirepath
