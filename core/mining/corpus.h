#pragma once

#include "core/likeness/page_likeness.h"
#include "core/mentions/mention_index.h"
#include "core/paths/path_index.h"

namespace desirepath {

/// Everything that is mined, as of one moment.
struct Corpus {
    Site site;
    PathIndex paths;
    MentionIndex mentions;
    /// Without it, no pages are related.
    std::shared_ptr<const PageLikeness> likeness;
};

struct PathSettings {
    /// A source on game paths must have a mean relative position above this.
    double leastPosition = 0.5;
    /// How many clicks before the end of a visit a page can be a source.
    std::size_t observedDepth = 5;
};

} // namespace desirepath
