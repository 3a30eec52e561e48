#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace desirepath {

enum class RuleKind { NeverTarget, NeverSource, BlockAnchor, AddAnchor, LeaveOutUrls };

/// A standing instruction from the analyst. Pages are named by key.
struct Rule {
    RuleKind kind = RuleKind::NeverTarget;
    /// A page's key, a phrase, or a pattern in which "*" stands for anything.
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

/// A pattern with no "*" matches wherever it occurs; one with "*" must match the whole text.
bool matchesPattern(std::string_view text, std::string_view pattern);

} // namespace desirepath
