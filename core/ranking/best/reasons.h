#pragma once

#include "core/ranking/best/lessons.h"

namespace desirepath {

/// Up to three phrases for what moves a pair's score furthest from the usual, each from a different
/// kind of evidence. Those in favour come first, and the others begin with "Against: ".
std::vector<std::string> reasonsFor(const PairFacts& facts, const LinkModel& model,
                                    const Lesson& lesson, const FactFinder& finder);

} // namespace desirepath
