#pragma once

#include "ui/session/session.h"
#include "ui/widgets/placeholder.h"

namespace desirepath {

/// What the window lists until another selection is chosen: on a website, every kind of candidate.
Selection openingSelection(const Miner& miner);

/// "On the paths", "All mentions" or "All suggestions".
QString labelOf(Selection selection);

/// Gives an empty state the button that lists more than the present selection does, if any does.
EmptyState withWiderSelection(EmptyState state, Session& session);

} // namespace desirepath
