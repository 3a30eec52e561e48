#pragma once

#include "core/edits/destination.h"
#include "core/edits/remote/remote_site.h"

namespace desirepath {

/// A WordPress site, by its address. The credentials are a user's name and application password,
/// which a preview needs too. Throws Error for a bad address. Cheap: it connects when the first
/// page is opened.
std::unique_ptr<Destination> wordpressDestination(const Site& site, RemoteSite wordpress);

} // namespace desirepath
