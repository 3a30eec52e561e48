#pragma once

#include "ui/session/session.h"

#include <QMenu>

namespace desirepath {

/// The reasons offered for a rejection, as they are stored.
inline constexpr std::array<const char*, 4> rejectionReasons{"wrong sense", "too general",
                                                             "not relevant", "bad place"};

/// Adds to `owner` the commands that act on one link: change its target, copy its markup, open its
/// pages, and make a rule of it. `current` gives the link, or nothing; `replaced` is called when
/// another has taken its words. Returns a menu of them, whose first changes the target.
QMenu* addLinkCommands(QWidget* owner, Session& session,
                       const std::function<std::optional<Decision>()>& current,
                       const std::function<void()>& replaced = {});

} // namespace desirepath
