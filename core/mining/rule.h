#pragma once

#include "core/site/site.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace desirepath {

enum class RuleKind {
    NeverTarget,
    NeverSource,
    BlockAnchor,
    AddAnchor,
    LeaveOutUrls,
    LeaveOutPath,
    IsArticle,
    IsList,
    IsCopy
};

/// A standing instruction from the analyst. Pages are named by key.
struct Rule {
    RuleKind kind = RuleKind::NeverTarget;
    /// A page's key, a phrase, a pathText, or a pattern in which "*" stands for anything.
    std::string value;
    /// For an anchor, the page it stands for. A blocked anchor with none is blocked for all pages.
    std::string target;

    bool operator==(const Rule&) const = default;
};

/// As stored and as given on the command line: "never-target".
std::string_view nameOf(RuleKind kind);
std::optional<RuleKind> ruleKindNamed(std::string_view name);
std::vector<std::string> ruleKindNames();
/// "Never link to Bean".
std::string describe(const Rule& rule);

/// The role that a rule of this kind gives to a page, or to the pages that match a pattern.
std::optional<PageRole> roleGivenBy(RuleKind kind);
RuleKind ruleGiving(PageRole role);
/// The page whose key is the rule's value or, if that has a "*", the pages that match it.
std::vector<PageId> pagesNamedBy(const Rule& rule, const Site& site);

/// Whether the page's key matches or, for a pattern with a slash, its URL.
bool matchesPattern(const Site& site, PageId page, std::string_view pattern);
/// A pattern with no "*" matches wherever it occurs; one with "*" must match the whole text.
bool matchesPattern(std::string_view text, std::string_view pattern);

} // namespace desirepath
