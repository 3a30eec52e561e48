#include "core/mining/exclusions.h"

#include "core/mentions/phrase_matcher.h"

#include <algorithm>

namespace desirepath {

Exclusions::Exclusions(const Site& site, const std::vector<Rule>& rules) {
    std::optional<SiteLanguages> languages;
    for (const Rule& rule : rules) {
        if (rule.kind == RuleKind::NeverTarget) {
            targets_.insert(site.pageOfKey(rule.value));
        } else if (rule.kind == RuleKind::NeverSource) {
            sources_.insert(site.pageOfKey(rule.value));
        } else if (rule.kind == RuleKind::LeaveOutUrls) {
            patterns_.push_back(rule.value);
        } else if (rule.kind == RuleKind::BlockAnchor) {
            const PageId target = site.pageOfKey(rule.target);
            if (rule.target.empty() || target != noPage) {
                for (const Language& language :
                     (languages ? *languages : languages.emplace(site)).all()) {
                    blocked_.insert({phraseKey(Tokeniser(language).tokenise(rule.value)), target});
                }
            }
        }
    }
}

bool Exclusions::isLeftOut(const Site& site, PageId page) const {
    return std::ranges::any_of(
        patterns_, [&](const std::string& pattern) { return matchesPattern(site, page, pattern); });
}

bool Exclusions::allowsTarget(const Site& site, PageId page) const {
    return !site.hasFlag(page, NotATarget) && !targets_.contains(page) && !isLeftOut(site, page);
}

bool Exclusions::allowsSource(const Site& site, PageId page) const {
    return !site.hasFlag(page, NotASource) && !sources_.contains(page) && !isLeftOut(site, page);
}

bool Exclusions::blocks(const MentionIndex& mentions, std::uint32_t anchor) const {
    if (blocked_.empty()) {
        return false;
    }
    const Anchor& sense = mentions.anchor(anchor);
    const std::uint64_t key = mentions.phraseKeyOf(sense);
    return blocked_.contains({key, sense.target}) || blocked_.contains({key, noPage});
}

} // namespace desirepath
