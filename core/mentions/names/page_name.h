#pragma once

#include "core/mentions/mention_index.h"

namespace desirepath {

/// Words by which a page of a website may go. Whether they do is known once they are counted.
struct PageName {
    std::string text;
    AnchorOrigin origin = FromTitle;
    /// The share of the title's meaning that the words carry.
    double coverage = 1;
};

} // namespace desirepath
