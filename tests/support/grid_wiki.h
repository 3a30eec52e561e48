#pragma once

#include "core/project/project.h"
#include "tests/support/temp_folder.h"

namespace desirepath {

struct TestRevision {
    /// "2020-01-31", or with a time of day.
    std::string time;
    std::string text;
};

std::string wikiPageXml(std::string_view title, const std::vector<TestRevision>& revisions);
std::string wikiDumpXml(std::string_view pages);

/// A wiki with simulated games, regular enough that every figure can be worked out on paper.
///
/// Each of 6 sources mentions each of 20 targets and links to none; "Index" and "Register" link to
/// them all. For each target, 6 − s games go Start, Hall, Stairs, source s, Index, target, so the
/// ranking `frequency` has the sources in order. Another t games go Start, Index, target t.
class GridWiki {
public:
    static constexpr int sources = 6;
    static constexpr int targets = 20;

    GridWiki();

    static std::string source(int number);
    static std::string target(int number);

    const TempFolder& folder() const { return folder_; }
    Project project() const { return Project(folder_ / "project"); }
    /// Writes a link table in which each source links to Index, and to the targets that `links`
    /// (source, target) picks. Returns its path.
    std::string writeSnapshot(std::string_view name,
                              const std::function<bool(int, int)>& links) const;

private:
    TempFolder folder_;
};

} // namespace desirepath
