#include "core/project/corpus_builder.h"

#include "core/base/hash.h"
#include "core/mentions/mention_index_builder.h"
#include "core/paths/path_index_builder.h"
#include "core/site/page_keys.h"
#include "core/site/roles/page_roles.h"
#include "core/site/site_assembler.h"

#include <algorithm>

namespace desirepath {
namespace {

/// Raise it whenever the same parts would give other cache files.
constexpr std::uint64_t cacheVersion = 7;

std::uint64_t keyOfInputs(const CorpusRecipe& recipe) {
    std::uint64_t key = hashBytes(recipe.address, cacheVersion);
    for (const Part& part : recipe.parts) {
        key = hashCombine(key, part.file().fingerprint());
    }
    return key;
}

/// The parts that hold views leave, because their names include searches and other sites' pages.
void replaceViewsWithVisits(CorpusRecipe& recipe, const Cache& cache, const Job& job) {
    if (std::ranges::none_of(recipe.parts, holdsViews)) {
        return;
    }
    const VisitSettings settings = visitSettingsOf(recipe.settings);
    const std::uint64_t key = hashBytes(
        bytesOf<Period>({&settings.days, 1}),
        hashCombine(hashCombine(keyOfInputs(recipe), settings.idleMinutes), settings.sourceDepth));
    const SharedColumnFile visits = cache.fetch("visits", key, [&](const fs::path& path) {
        deriveVisits(recipe.parts, siteFactsOf(recipe.parts, recipe.address).address, settings,
                     path, job);
    });
    std::erase_if(recipe.parts, holdsViews);
    recipe.parts.emplace_back(visits->path());
}

Site withRoles(const Site& site, std::span<const Rule> rules, const Cache& cache, const Job& job) {
    std::vector<GivenRole> given;
    std::uint64_t key = hashCombine(site.fingerprint(), cacheVersion);
    for (const Rule& rule : rules) {
        const auto role = roleGivenBy(rule.kind);
        for (const PageId page : role ? pagesNamedBy(rule, site) : std::vector<PageId>()) {
            given.push_back({page, *role});
            key = hashCombine(hashCombine(key, page), std::uint64_t(*role));
        }
    }
    return site.withRoles(cache.fetch(
        "roles", key, [&](const fs::path& path) { buildPageRoles(site, given, path, job); }));
}

AnchorSettings anchorSettingsOf(const CorpusRecipe& recipe) {
    AnchorSettings anchors{.leastLinkProbability = recipe.settings["link-probability"],
                           .leastTargetShare = recipe.settings["target-share"],
                           .orphanInlinks = std::uint32_t(recipe.settings["orphan-inlinks"]),
                           .commonShare = recipe.settings["common-share"]};
    for (const Rule& rule : recipe.rules) {
        if (rule.kind == RuleKind::AddAnchor) {
            anchors.added.push_back({rule.value, rule.target});
        }
    }
    return anchors;
}

std::uint64_t keyOfAnchors(const AnchorSettings& anchors, std::uint64_t siteKey) {
    ByteWriter all;
    all.value(anchors.leastLinkProbability).value(anchors.leastTargetShare);
    all.value(anchors.orphanInlinks).value(anchors.commonShare);
    for (const AddedAnchor& added : anchors.added) {
        all.text(added.phrase).text(added.targetKey);
    }
    return hashBytes(all.bytes(), siteKey);
}

} // namespace

VisitSettings visitSettingsOf(const Settings& settings) {
    VisitSettings visits{std::uint32_t(settings["idle-minutes"]),
                         std::uint32_t(settings["visit-depth"])};
    visits.days = {dayOfSetting(settings["first-day"]).value_or(visits.days.first),
                   dayOfSetting(settings["last-day"]).value_or(visits.days.last)};
    return visits;
}

std::vector<std::string> pathsLeftOutBy(const std::vector<Rule>& rules) {
    std::vector<std::string> patterns;
    for (const Rule& rule : rules) {
        if (rule.kind == RuleKind::LeaveOutPath) {
            patterns.push_back(rule.value);
        }
    }
    return patterns;
}

PathSettings pathSettingsOf(const Settings& settings) {
    return {settings["position"], std::size_t(settings["visit-depth"])};
}

Corpus buildCorpus(CorpusRecipe recipe, const Cache& cache, const Job& job) {
    replaceViewsWithVisits(recipe, cache, job);
    const std::uint64_t key = keyOfInputs(recipe);
    Site site(cache.fetch("site", key,
                          [&](const fs::path& path) {
                              assembleSite(recipe.parts, recipe.address, path, job);
                          }),
              recipe.parts);
    site = withRoles(site, recipe.rules, cache, job);
    const std::vector<std::string> leftOut = pathsLeftOutBy(recipe.rules);
    PathIndex paths(
        cache.fetch("paths", hashBytes(ByteWriter().texts(leftOut).bytes(), key),
                    [&](const fs::path& path) { buildPathIndex(site, path, job, leftOut); }));
    const AnchorSettings anchors = anchorSettingsOf(recipe);
    auto likeness = std::make_shared<const PageLikeness>(site, cache);
    MentionIndex mentions(cache.fetch(
        "mentions", keyOfAnchors(anchors, hashCombine(key, site.fingerprint())),
        [&](const fs::path& path) { buildMentionIndex(site, *likeness, anchors, path, job); }));
    return {std::move(site), std::move(paths), std::move(mentions), std::move(likeness)};
}

} // namespace desirepath
