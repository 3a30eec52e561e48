#pragma once

#include "core/import/views/request.h"

namespace desirepath {

/// Reads a line in the common or combined format, with or without a virtual host before it and
/// more fields after it. False if it is no such line.
bool readCommonLine(std::string_view line, LoggedRequest& request);
/// Reads a line of named fields (path="/a" status=200), as Heroku writes it, after its time.
bool readKeyedLine(std::string_view line, LoggedRequest& request);

} // namespace desirepath
