#pragma once

#include "core/evaluation/experiment.h"

// An experiment's results in sentences, for the terminal and the window alike.

namespace desirepath {

/// A share over fewer pairs than this is never drawn or printed as a result.
inline constexpr std::size_t leastPairs = 30;

/// "35.3%", or "–" for no figure.
std::string shareText(double share);
/// "35.3% (28–43)".
std::string estimateText(const Estimate& estimate);
/// These two give "too few" in place of a figure that rests on too little.
std::string areaText(const PrecisionCurve& curve);
std::string positiveText(const MethodResult& result);
/// What an area is, in a sentence.
std::string areaNote(const Experiment& experiment);
/// "12 pages that the project lacks, such as Bean".
std::string tallyText(const Tally& tally);

/// Why the labels support no figure for any method; empty if they may.
std::string labelShortfall(const Experiment& experiment);
/// Why a precision curve over this many targets is not shown; empty if it is.
std::string curveShortfall(const Experiment& experiment, std::size_t targets);
/// Which method leads on the common targets and whether it surely does, or why none can be named.
std::string verdictOf(const Experiment& experiment);
/// How many pages of a path mention its target, and how many of those link to it.
std::string pathFinding(const Experiment& experiment);

} // namespace desirepath
