#pragma once

#include "core/project/project_import.h"
#include "tests/support/observed_visits.h"

namespace desirepath {

inline std::string pathsOf(std::string_view text, const ImportOptions& options = {}) {
    return ObservedVisits().add(text, options).paths();
}

inline std::string pathsOf(const std::vector<LoggedView>& views) {
    return pathsOf(combinedLog(views));
}

inline Project projectOf(const TempFolder& folder, const std::vector<std::string>& files) {
    for (const std::string& file : files) {
        importIntoProject(folder / "project", {{file}}, {});
    }
    return Project(folder / "project");
}

} // namespace desirepath
