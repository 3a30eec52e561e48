#pragma once

#include "core/mining/corpus.h"

namespace desirepath {

/// What the finished paths to a target say about one source. All counts are by weight.
struct PathEvidence {
    /// Paths through the source, each once. A game's start does not count.
    std::uint64_t paths = 0;
    /// Of those, the ones that went from the source to the site's search, and on to the target.
    std::uint64_t searched = 0;
    /// An upper bound on the clicks that a link would have saved, a game's start included.
    std::uint64_t clicksSaved = 0;
    /// The mean of i / n over all appearances; 0 where there are none.
    double meanPosition = 0;
    /// Whether the selection `paths` takes it.
    bool selected = false;
    /// Whether any of it rests on paths estimated from a clickstream.
    bool estimated = false;
    /// Of the paths, those that needed more than one click from the source.
    std::uint64_t longWay = 0;
};

struct SourceEvidence {
    PageId source = noPage;
    PathEvidence evidence;
};

/// For every page on a finished path to the target, ascending by page. Linear in the steps.
std::vector<SourceEvidence> pathEvidenceFor(const PathIndex& paths, PageId target,
                                            const PathSettings& settings);
/// The same for those of `sources` that are on such a path, and perhaps for other pages too.
/// Far quicker where most pages on the paths are not among them.
std::vector<SourceEvidence> pathEvidenceAmong(std::span<const PageId> sources,
                                              const PathIndex& paths, PageId target,
                                              const PathSettings& settings);

/// Whether a path has the page at a step that can be a source.
bool passesThrough(const Path& path, PageId page, const PathSettings& settings);

} // namespace desirepath
