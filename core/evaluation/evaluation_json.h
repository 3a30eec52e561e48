#pragma once

#include "core/base/json_writer.h"
#include "core/evaluation/experiment.h"

namespace desirepath {

/// The first experiment's fields stand at the top level, and the others under their protocols.
void writeEvaluationJson(const Evaluation& evaluation, const TextSink& sink);

/// The fields `targets`, `precision_at_k`, `area`, their intervals, and `too_few_labels`.
void writeCurveFields(JsonWriter& json, const PrecisionCurve& curve, bool isTooThin);
/// An array of the two ends, or null.
void writeInterval(JsonWriter& json, const Estimate& estimate);

} // namespace desirepath
