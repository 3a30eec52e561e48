#pragma once

#include "core/evaluation/study/study.h"

class QWidget;

namespace desirepath {

/// Asks which two methods to compare, on how many targets, and from which seed.
void askForDesign(QWidget* parent, const Miner& miner,
                  const std::function<void(const StudyDesign&)>& chosen);

} // namespace desirepath
