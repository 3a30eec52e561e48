#include "core/mining/miner.h"

#include "core/mining/target_memo.h"
#include "core/paths/path_pattern.h"

#include <algorithm>
#include <array>

namespace desirepath {

std::string_view nameOf(Selection selection) {
    constexpr std::array<std::string_view, 3> names{"paths", "all", "any"};
    return names.at(std::size_t(selection));
}

Selection selectionNamed(std::string_view name) {
    return name == "any" ? Selection::Any : name == "all" ? Selection::All : Selection::Paths;
}

std::string_view nameOf(CandidateKind kind) {
    constexpr std::array<std::string_view, 3> names{"mention", "detour", "related"};
    return names.at(std::size_t(kind));
}

struct Miner::Memos {
    TargetMemo<std::vector<SourceEvidence>> evidence;
    TargetMemo<std::vector<SourceEvidence>> evidenceOfMentions;
    TargetMemo<std::vector<SearchCount>> searches;
};

Miner::Miner(std::shared_ptr<const Corpus> corpus, const PathSettings& settings,
             const std::vector<Rule>& rules)
    : corpus_(std::move(corpus)),
      settings_(settings),
      exclusions_(std::make_shared<const Exclusions>(corpus_->site, rules)),
      memos_(std::make_shared<Memos>()) {}

std::shared_ptr<const std::vector<SourceEvidence>> Miner::evidenceFor(PageId target) const {
    return memos_->evidence.fetch(paths(), target,
                                  [&] { return pathEvidenceFor(paths(), target, settings_); });
}

std::shared_ptr<const std::vector<SourceEvidence>> Miner::evidenceOfMentions(PageId target) const {
    if (!site().hasText()) {
        return evidenceFor(target);
    }
    return memos_->evidenceOfMentions.fetch(paths(), target, [&] {
        return pathEvidenceAmong(mentions().unlinkedSources(target), paths(), target, settings_);
    });
}

std::vector<SearchCount> Miner::searchesBetween(PageId source, PageId target) const {
    const auto all =
        memos_->searches.fetch(paths(), target, [&] { return searchesFor(paths(), target); });
    const auto found = std::ranges::equal_range(*all, source, {}, &SearchCount::source);
    return {found.begin(), found.end()};
}

std::vector<Mention> Miner::mentionsOf(PageId source, PageId target) const {
    std::vector<Mention> found;
    for (const Mention& mention : mentions().mentionsOf(source, target)) {
        if (!exclusions_->blocks(mentions(), mention.anchor)) {
            found.push_back(mention);
        }
    }
    return found;
}

bool Miner::isAllowedMention(PageId source, PageId target) const {
    return exclusions_->allowsSource(site(), source) &&
           (!exclusions_->blocksAnyAnchor() || !site().hasText() ||
            !mentionsOf(source, target).empty());
}

bool Miner::isCandidate(PageId source, PageId target) const {
    const bool unlinked =
        site().hasText() ? std::ranges::binary_search(mentions().unlinkedSources(target), source)
                         : source != target && !site().links(source, target);
    return unlinked && exclusions_->allowsTarget(site(), target) &&
           isAllowedMention(source, target);
}

bool Miner::lacksLink(PageId source, PageId target) const {
    return source != target && !site().links(source, target) &&
           exclusions_->allowsSource(site(), source) && exclusions_->allowsTarget(site(), target);
}

bool Miner::needsShortcut(const Candidate& candidate) const {
    const PathEvidence& evidence = candidate.evidence;
    // Where a page's content is unknown, so is whether it has the link.
    const bool isKnown = site().hasFlag(candidate.source, HasText) || !site().hasText();
    return evidence.selected &&
           (evidence.longWay + evidence.searched >= 3 || evidence.searched >= 2) && isKnown &&
           lacksLink(candidate.source, candidate.target);
}

bool Miner::isDetour(const Candidate& candidate) const {
    return needsShortcut(candidate) && !isCandidate(candidate.source, candidate.target);
}

CandidateKind Miner::kindOf(const Candidate& candidate) const {
    if (!mentionsOf(candidate.source, candidate.target).empty()) {
        return CandidateKind::Mention;
    }
    return !site().hasText() || isDetour(candidate) ? CandidateKind::Detour
                                                    : CandidateKind::Related;
}

bool Miner::hasRelatedPages() const {
    return corpus_->likeness && site().hasText();
}

void Miner::prepare(Selection selection, const Job& job) const {
    if (selection == Selection::Any && hasRelatedPages()) {
        corpus_->likeness->nearPages(job);
    }
}

std::vector<PageId> Miner::relatedSources(PageId target) const {
    constexpr std::size_t mostRelated = 8;
    std::vector<PageId> sources;
    if (!hasRelatedPages()) {
        return sources;
    }
    for (const PageId source : corpus_->likeness->nearPages().sourcesFor(target)) {
        if (sources.size() < mostRelated && lacksLink(source, target) &&
            !isCandidate(source, target)) {
            sources.push_back(source);
        }
    }
    return sources;
}

std::vector<Candidate> Miner::anyTo(PageId target) const {
    std::vector<Candidate> candidates = candidatesTo(target, Selection::All);
    std::vector<PageId> related = relatedSources(target);
    const std::uint64_t targetPaths = paths().countTo(target);
    const auto onPaths = evidenceFor(target);
    for (const auto& [source, evidence] : *onPaths) {
        const Candidate candidate{source, target, evidence, targetPaths};
        if (std::erase(related, source) > 0 || isDetour(candidate)) {
            candidates.push_back(candidate);
        }
    }
    for (const PageId source : related) {
        candidates.push_back({source, target, {}, targetPaths});
    }
    std::ranges::sort(candidates, {}, &Candidate::source);
    return candidates;
}

std::vector<Candidate> Miner::candidatesTo(PageId target, Selection selection) const {
    if (selection == Selection::Any && site().hasText()) {
        return anyTo(target);
    }
    std::vector<Candidate> candidates;
    if (!exclusions_->allowsTarget(site(), target)) {
        return candidates;
    }
    const std::uint64_t targetPaths = paths().countTo(target);
    const auto onPaths = evidenceOfMentions(target);
    if (selection == Selection::Paths || !site().hasText()) {
        for (const auto& [source, evidence] : *onPaths) {
            const bool taken =
                selection == Selection::Paths ? evidence.selected : evidence.paths > 0;
            if (taken && isCandidate(source, target)) {
                candidates.push_back({source, target, evidence, targetPaths});
            }
        }
        return candidates;
    }
    auto next = onPaths->begin();
    for (const PageId source : mentions().unlinkedSources(target)) {
        while (next != onPaths->end() && next->source < source) {
            ++next;
        }
        const bool onPath = next != onPaths->end() && next->source == source;
        if (isAllowedMention(source, target)) {
            candidates.push_back(
                {source, target, onPath ? next->evidence : PathEvidence{}, targetPaths});
        }
    }
    return candidates;
}

std::size_t Miner::countTo(PageId target, Selection selection) const {
    if (selection == Selection::Any) {
        return candidatesTo(target, selection).size();
    }
    if (selection == Selection::Paths || !site().hasText()) {
        return paths().countTo(target) == 0 ? 0 : candidatesTo(target, selection).size();
    }
    if (!exclusions_->allowsTarget(site(), target)) {
        return 0;
    }
    return std::size_t(
        std::ranges::count_if(mentions().unlinkedSources(target),
                              [&](PageId source) { return isAllowedMention(source, target); }));
}

Candidate Miner::pair(PageId source, PageId target) const {
    Candidate candidate{source, target, {}, paths().countTo(target)};
    const bool isMention = std::ranges::binary_search(mentions().unlinkedSources(target), source);
    const auto onPaths = isMention ? evidenceOfMentions(target) : evidenceFor(target);
    const auto found = std::ranges::lower_bound(*onPaths, source, {}, &SourceEvidence::source);
    if (found != onPaths->end() && found->source == source) {
        candidate.evidence = found->evidence;
    }
    return candidate;
}

std::vector<PageId> Miner::targetsOnPathsFrom(PageId source) const {
    const auto throughSource = [&](const Path& path) {
        return passesThrough(path, source, settings_);
    };
    std::vector<PageId> targets;
    for (PageId target = 0; target < site().pageCount(); ++target) {
        if (std::ranges::any_of(paths().finishedTo(target), throughSource)) {
            targets.push_back(target);
        }
    }
    return targets;
}

std::vector<Candidate> Miner::candidatesFrom(PageId source, Selection selection) const {
    const bool takesAny = selection == Selection::Any;
    std::vector<PageId> targets;
    if (takesAny || !site().hasText()) {
        targets = targetsOnPathsFrom(source);
    }
    std::ranges::transform(mentions().mentionsIn(source), std::back_inserter(targets),
                           &Mention::target);
    if (takesAny && hasRelatedPages()) {
        std::ranges::copy(corpus_->likeness->nearPages().targetsFor(source),
                          std::back_inserter(targets));
    }
    std::ranges::sort(targets);
    targets.erase(std::unique(targets.begin(), targets.end()), targets.end());
    std::vector<Candidate> candidates;
    for (const PageId target : targets) {
        const bool isInAll = isCandidate(source, target);
        if (!isInAll && !takesAny) {
            continue;
        }
        const Candidate candidate = pair(source, target);
        if (isInAll
                ? selection != Selection::Paths || candidate.evidence.selected
                : isDetour(candidate) || std::ranges::count(relatedSources(target), source) > 0) {
            candidates.push_back(candidate);
        }
    }
    return candidates;
}

std::uint64_t candidatesAffectedBy(const Rule& rule, const Miner& miner, const Job& job) {
    if (rule.kind == RuleKind::LeaveOutPath) {
        return miner.paths().account().skippedCount(leftOutReason(rule.value));
    }
    const Site& site = miner.site();
    // A role is part of the corpus, so there is none without the rule to compare with.
    if (roleGivenBy(rule.kind)) {
        return 0;
    }
    const Miner without(miner.corpus(), miner.settings());
    if (rule.kind == RuleKind::NeverTarget || rule.kind == RuleKind::NeverSource) {
        const PageId page = site.pageOfKey(rule.value);
        if (page == noPage) {
            return 0;
        }
        return rule.kind == RuleKind::NeverTarget
                   ? without.countTo(page, Selection::All)
                   : without.candidatesFrom(page, Selection::All).size();
    }
    const bool aboutAnchor = rule.kind != RuleKind::LeaveOutUrls;
    const Miner with(miner.corpus(), miner.settings(),
                     {{aboutAnchor ? RuleKind::BlockAnchor : rule.kind, rule.value, rule.target}});
    const auto isBlocked = [&](std::uint32_t anchor) {
        return with.exclusions().blocks(miner.mentions(), anchor);
    };
    std::uint64_t affected = 0;
    for (PageId target = 0; target < site.pageCount(); ++target) {
        job.checkpoint();
        if (!aboutAnchor || std::ranges::any_of(miner.mentions().anchorsOf(target), isBlocked)) {
            affected +=
                without.countTo(target, Selection::All) - with.countTo(target, Selection::All);
        }
    }
    return affected;
}

} // namespace desirepath
