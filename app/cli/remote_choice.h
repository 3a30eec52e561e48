#pragma once

#include "app/cli/command.h"
#include "core/edits/link_making.h"

namespace desirepath {

/// --wiki and --wordpress, and the options that go with them.
std::vector<Parameter> remoteParameters();
/// Throws UsageError where they contradict each other.
void checkRemoteArguments(const Arguments& arguments);
/// The wiki or WordPress site that was named. Asks for its password, if that is needed and not in
/// the environment.
std::unique_ptr<Destination> chosenRemote(const Arguments& arguments, const Site& site,
                                          Console& console);
/// Does what --paste asks for.
void writeTextsToPaste(const Arguments& arguments, const Site& site, const LinkRun& run,
                       Console& console);

} // namespace desirepath
