#pragma once

#include "core/import/import_options.h"
#include "core/project/project.h"

namespace desirepath {

struct ImportRequest {
    /// A file, folder, archive, address, or "-" for standard input.
    std::string location;
    ImportOptions options;
};

struct ImportResult {
    std::vector<InputSummary> added;
    /// Earlier inputs that are gone, because the new ones are the same or later copies.
    std::vector<InputEntry> replaced;
};

/// Adds inputs to a project, creating it if need be. All or nothing: after a failure, a stop or a
/// crash the project is as it was. `onInput` is told the index of each request as it is begun.
/// `beforeCommit` may fill the cache for the project as it is about to be; a stop there still
/// holds.
ImportResult importIntoProject(const fs::path& folder, const std::vector<ImportRequest>& requests,
                               const Job& job, const std::function<void(std::size_t)>& onInput = {},
                               const std::function<void(const RankingContext&)>& beforeCommit = {});

/// Takes inputs out of the project. Decisions are kept.
void removeInputs(const Project& project, const std::vector<std::int64_t>& ids);

} // namespace desirepath
