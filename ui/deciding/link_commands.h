#pragma once

#include "ui/session/session.h"

#include <QMenu>

namespace desirepath {

/// The reasons offered for a rejection, as they are stored.
inline constexpr std::array<const char*, 4> rejectionReasons{"wrong sense", "too general",
                                                             "not relevant", "bad place"};

/// Adds to `owner` the commands that act on one link: copy its markup, open its pages, and make a
/// rule of it. `current` gives the link, or nothing. Returns a menu of them.
QMenu* addLinkCommands(QWidget* owner, Session& session,
                       const std::function<std::optional<Decision>()>& current);

} // namespace desirepath
