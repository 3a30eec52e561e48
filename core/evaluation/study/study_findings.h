#pragma once

#include "core/evaluation/plot.h"
#include "core/evaluation/study/study_report.h"

// A study's report as sentences, charts and JSON.

namespace desirepath {

/// "Study 2: paths mw against all mw · 100 targets · 1,310 questions · seed 7".
std::string summaryOf(const Study& study);
/// "12 of 40 (30%)", or "–".
std::string votesText(const Votes& votes);

/// On precision, agreement, the controls and the false negatives, as far as each is known.
std::vector<std::string> findingsOf(const StudyReport& report);
std::vector<Plot> plotsOf(const std::shared_ptr<const StudyReport>& report);
void writeStudyJson(const StudyReport& report, const TextSink& sink);

} // namespace desirepath
