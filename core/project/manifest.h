#pragma once

#include "core/base/file.h"

#include <vector>

namespace desirepath {

/// One stored Part, and where it came from.
struct InputEntry {
    /// Never used twice in a project.
    std::int64_t id = 0;
    std::string location;
    std::string importedAt;
    /// In the project's folder `data`.
    std::string file;
};

/// project.json. Replacing it is the one step that commits an import.
struct Manifest {
    static constexpr int formatVersion = 1;

    /// The address that the user gave, if any.
    std::string site;
    /// Oldest first.
    std::vector<InputEntry> inputs;
    std::int64_t lastId = 0;

    static fs::path pathIn(const fs::path& project) { return project / "project.json"; }
    /// Throws Error for a folder that is no project, or one from a newer version.
    static Manifest load(const fs::path& project);
    void save(const fs::path& project) const;
};

} // namespace desirepath
