#pragma once

#include "core/import/views/request.h"

namespace desirepath {

/// What an nginx variable, a header, a W3C field or a JSON key holds. Letter case and punctuation
/// do not matter: "cs(User-Agent)", "http_user_agent" and "userAgent" are all the Agent.
Field fieldNamed(std::string_view name);

} // namespace desirepath
