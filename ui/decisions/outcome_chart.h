#pragma once

#include "core/survey/outcome.h"
#include "ui/charts/chart.h"

namespace desirepath {

/// The shares of a source's visitors who took the long way, and who went directly.
ChartContent outcomeChart(const QString& title, const LinkOutcome& outcome);

} // namespace desirepath
