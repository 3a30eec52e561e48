#pragma once

#include "core/review/wording.h"
#include "ui/session/page_finder.h"

namespace desirepath {

class Miner;

/// The pages that a link from `source` may mean by some words, the likeliest first: those that the
/// site knows by the words at `place`, those that have them in their name, and those that have
/// some. For a worker.
std::vector<PageId> targetsFor(const Miner& miner, const PageFinder& finder, PageId source,
                               const std::string& words, TextRange place = {});

} // namespace desirepath
