#pragma once

#include "core/mentions/mention_index.h"
#include "core/paths/path_index.h"

namespace desirepath {

/// Everything that is mined, as of one moment.
struct Corpus {
    Site site;
    PathIndex paths;
    MentionIndex mentions;
};

struct PathSettings {
    /// A source on game paths must have a mean relative position above this.
    double leastPosition = 0.5;
    /// How many clicks before the end of a visit a page can be a source.
    std::size_t observedDepth = 5;
};

} // namespace desirepath
