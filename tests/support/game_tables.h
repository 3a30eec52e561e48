#pragma once

#include "tests/support/temp_folder.h"

namespace desirepath {

/// Writes games such as "A;B;<;C" as a table of Wikispeedia's, and returns its path.
inline std::string writeGames(const TempFolder& folder, std::string_view name,
                              const std::vector<std::string>& games) {
    std::string table = "# FORMAT: hashedIpAddress timestamp durationInSec path rating\n";
    for (const std::string& game : games) {
        table += "NULL\t0\t9\t" + game + "\tNULL\n";
    }
    return folder.write(name, table);
}

} // namespace desirepath
