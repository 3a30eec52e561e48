#pragma once

#include "core/base/job.h"
#include "core/mining/exclusions.h"
#include "core/mining/path_evidence.h"
#include "core/mining/searches.h"

namespace desirepath {

enum class Selection {
    /// Sources that mention the target, and lie late on the paths to it.
    Paths,
    /// Every source that mentions the target.
    All,
    /// Those, and the detours and related pages, which need no mention.
    Any,
};

/// A pair is of the first kind that fits it.
enum class CandidateKind : std::uint8_t {
    /// The source has words for the link.
    Mention,
    /// Several visitors went the long way, or searched, from the source to the target.
    Detour,
    /// The pages belong together.
    Related,
};

/// "mention", "detour" or "related".
std::string_view nameOf(CandidateKind kind);

std::string_view nameOf(Selection selection);
/// Takes "paths", "all" or "any".
Selection selectionNamed(std::string_view name);

/// A link that may be missing.
struct Candidate {
    PageId source = noPage;
    PageId target = noPage;
    PathEvidence evidence;
    /// All finished paths to the target.
    std::uint64_t targetPaths = 0;
    /// Set by a Ranker.
    double score = 0;
};

/// Finds candidates in a corpus, under the analyst's rules.
/// Immutable, cheap to copy, safe from any thread.
class Miner {
public:
    explicit Miner(std::shared_ptr<const Corpus> corpus, const PathSettings& settings = {},
                   const std::vector<Rule>& rules = {});

    const std::shared_ptr<const Corpus>& corpus() const { return corpus_; }
    const Site& site() const { return corpus_->site; }
    const PathIndex& paths() const { return corpus_->paths; }
    const MentionIndex& mentions() const { return corpus_->mentions; }
    const PathSettings& settings() const { return settings_; }
    const Exclusions& exclusions() const { return *exclusions_; }

    /// Builds now, with progress, what the selection would otherwise build at its first use.
    void prepare(Selection selection, const Job& job) const;

    /// Ascending by source. On a site with no text, any page on a path that does not link will do.
    std::vector<Candidate> candidatesTo(PageId target, Selection selection) const;
    /// Ascending by target.
    std::vector<Candidate> candidatesFrom(PageId source, Selection selection) const;
    /// The size of candidatesTo, for less work.
    std::size_t countTo(PageId target, Selection selection) const;
    /// The evidence for any pair, candidate or not.
    Candidate pair(PageId source, PageId target) const;
    /// What visitors on the source searched for to reach the target, the most common first.
    std::vector<SearchCount> searchesBetween(PageId source, PageId target) const;

    /// Whether the pair is in the selection `all`, given that it lies on a path if text is lacking.
    bool isCandidate(PageId source, PageId target) const;
    /// For any pair, candidate or not.
    CandidateKind kindOf(const Candidate& candidate) const;
    /// Whether several visitors went the long way, or searched, for want of this link.
    bool needsShortcut(const Candidate& candidate) const;
    /// Whether the pair is in the selection `any` as a detour: that, with no mention.
    bool isDetour(const Candidate& candidate) const;
    /// Without blocked anchors, the best place first.
    std::vector<Mention> mentionsOf(PageId source, PageId target) const;

private:
    struct Memos;

    bool isAllowedMention(PageId source, PageId target) const;
    bool lacksLink(PageId source, PageId target) const;
    bool hasRelatedPages() const;
    std::vector<PageId> relatedSources(PageId target) const;
    std::vector<Candidate> anyTo(PageId target) const;
    std::vector<PageId> targetsOnPathsFrom(PageId source) const;
    std::shared_ptr<const std::vector<SourceEvidence>> evidenceFor(PageId target) const;
    /// At least for the sources in the selection `all`.
    std::shared_ptr<const std::vector<SourceEvidence>> evidenceOfMentions(PageId target) const;

    std::shared_ptr<const Corpus> corpus_;
    PathSettings settings_;
    std::shared_ptr<const Exclusions> exclusions_;
    std::shared_ptr<Memos> memos_;
};

/// How many candidates a rule hides on its own or, for an added anchor, how many it brings.
/// 0 for a rule that gives a role.
/// For a path that `miner` leaves out, it is the number of paths.
std::uint64_t candidatesAffectedBy(const Rule& rule, const Miner& miner, const Job& job);

} // namespace desirepath
