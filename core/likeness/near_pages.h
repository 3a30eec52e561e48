#pragma once

#include "core/likeness/word_profiles.h"

namespace desirepath {

/// For each page that can be a target, the pages that belong most closely with it, by their words
/// and their links, and can be sources. Immutable, cheap to copy, safe from any thread.
class NearPages {
public:
    static constexpr std::size_t perPage = 24;

    /// Linear in the pages: each is held only against those that have one of its telling words
    /// among their own, and against its neighbours by links.
    static NearPages fetch(const Site& site, const WordProfiles& profiles, const Cache& cache,
                           const Job& job);

    /// The nearest first, whether or not they link to the target.
    std::span<const PageId> sourcesFor(PageId target) const { return sources_[target]; }
    /// The pages that have the source among theirs, ascending.
    std::span<const PageId> targetsFor(PageId source) const { return targets_[source]; }
    /// The index in sourcesFor, or perPage.
    std::size_t rankOf(PageId source, PageId target) const;
    /// How much nearer the source is than the target's sixth nearest, as a ratio; 0 if it is not
    /// near.
    double leadOf(PageId source, PageId target) const;

private:
    explicit NearPages(const SharedColumnFile& file)
        : sources_(file, "sources"), targets_(file, "targets"), scores_(file, "scores") {}

    Rows<PageId> sources_;
    Rows<PageId> targets_;
    Rows<float> scores_;
};

} // namespace desirepath
