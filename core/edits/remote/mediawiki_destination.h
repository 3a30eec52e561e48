#pragma once

#include "core/edits/destination.h"
#include "core/edits/remote/remote_site.h"

namespace desirepath {

/// A wiki, by the address of any of its pages or of its api.php. The credentials are those of
/// Special:BotPasswords, such as "Ann@links"; a preview of a public wiki needs none. Throws Error
/// for a bad address. Cheap: it connects when the first page is opened.
std::unique_ptr<Destination> mediawikiDestination(const Site& site, RemoteSite wiki);

} // namespace desirepath
