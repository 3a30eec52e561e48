#pragma once

#include "core/evaluation/experiment.h"
#include "core/evaluation/plot.h"

namespace desirepath {

/// Precision against the number of suggestions taken from the top of the site-wide list, at 1, 2
/// and 5 times each power of ten and at the list's end. Too few pairs give no points.
std::vector<PlotPoint> volumeCurveOf(const MethodRun& run, double alpha);

/// Every chart of an experiment, each with its series or the reason why it has none.
/// `volumeMethod` is the one followed against volume; by default the paper's, paths frequency.
std::vector<Plot> plotsOf(const std::shared_ptr<const Experiment>& experiment,
                          const std::optional<Method>& volumeMethod = {});

} // namespace desirepath
