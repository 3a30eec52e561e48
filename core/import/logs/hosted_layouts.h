#pragma once

#include "core/import/logs/log_layout.h"

#include <span>

namespace desirepath {

struct HostedLayout {
    std::string_view name;
    LogLayout layout;
};

/// The default layouts of hosts, proxies and load balancers.
std::span<const HostedLayout> hostedLayouts();

/// Reads a line in one of them, and checks that each field looks like what it is taken for.
bool readHostedLine(const LogLayout& layout, std::string_view line, LoggedRequest& request);

} // namespace desirepath
