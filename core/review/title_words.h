#pragma once

#include "core/mining/miner.h"
#include "core/review/wording.h"

namespace desirepath {

/// Words to offer for a link that has none: the longest run of words of the target's title within
/// a part of the source, outside links, headings and code. Empty if it has no telling one.
TextRange titleWordsIn(const Miner& miner, const Candidate& pair, const Document& source,
                       TextRange within);

} // namespace desirepath
