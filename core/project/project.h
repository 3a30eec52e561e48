#pragma once

#include "core/import/views/period.h"
#include "core/project/manifest.h"
#include "core/ranking/ranker.h"
#include "core/review/review_store.h"

namespace desirepath {

struct InputSummary {
    InputEntry entry;
    /// The format's name, and its label for people.
    std::string format;
    std::string formatLabel;
    Account account;
    /// Whether it holds views or paths, and the days that those cover, if they have dates.
    bool hasTraffic = false;
    Period period;
};

/// A project's folder. It holds no state but the path, so any thread may use a copy.
class Project {
public:
    /// Throws Error unless the folder is a project that this version can read.
    explicit Project(fs::path folder);

    static bool existsAt(const fs::path& folder);
    static fs::path reviewFileIn(const fs::path& folder) { return folder / "review.sqlite"; }
    static fs::path dataFolderIn(const fs::path& folder) { return folder / "data"; }
    static Cache cacheIn(const fs::path& folder) { return Cache(folder / "cache"); }

    const fs::path& folder() const { return folder_; }
    std::string name() const;
    Cache cache() const { return cacheIn(folder_); }
    ReviewStore openReview() const { return ReviewStore(reviewFileIn(folder_)); }
    std::vector<InputSummary> inputs() const;

    /// The project as it is now, under its rules and settings. Instant unless a cache is stale.
    Miner load(const Job& job = {}) const;
    /// What a ranking needs to be created, the decisions included unless learning is off.
    RankingContext rankingContext(const Miner& miner) const;

    /// Throws Error if a file that the user wants written is one of the project's own.
    void refuseToOverwrite(const fs::path& file) const;
    /// If `damage` is in a cache file, removes it and returns true: the next load rebuilds it.
    bool discardIfCached(const DamagedFile& damage) const;
    /// If `damage` is in imported data, throws an Error that names the input and how to replace it.
    void reportIfImported(const DamagedFile& damage) const;

private:
    fs::path folder_;
};

/// What putting the inputs together left out, beyond what each input's own account tells.
Account assemblyAccountOf(const Miner& miner);

/// Opens the part of an input; a missing one is an Error that names the input.
Part openPart(const fs::path& project, const InputEntry& input);
InputSummary summaryOf(const InputEntry& input, const Part& part);

} // namespace desirepath
