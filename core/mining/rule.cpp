#include "core/mining/rule.h"

#include "core/base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace desirepath {
namespace {

constexpr std::array<std::string_view, 9> ruleNames{
    "never-target",   "never-source", "block-anchor", "add-anchor", "leave-out",
    "leave-out-path", "is-article",   "is-list",      "is-copy"};

} // namespace

std::string_view nameOf(RuleKind kind) {
    return ruleNames.at(std::size_t(kind));
}

std::optional<RuleKind> ruleKindNamed(std::string_view name) {
    const auto found = std::ranges::find(ruleNames, name);
    return found == ruleNames.end() ? std::nullopt
                                    : std::optional(RuleKind(found - ruleNames.begin()));
}

std::vector<std::string> ruleKindNames() {
    return {ruleNames.begin(), ruleNames.end()};
}

std::string describe(const Rule& rule) {
    switch (rule.kind) {
    case RuleKind::NeverTarget:
        return fmt::format("Never link to {}", rule.value);
    case RuleKind::NeverSource:
        return fmt::format("Never link from {}", rule.value);
    case RuleKind::BlockAnchor:
        return fmt::format("“{}” does not mean {}", rule.value,
                           rule.target.empty() ? "any page" : rule.target);
    case RuleKind::AddAnchor:
        return fmt::format("“{}” means {}", rule.value, rule.target);
    case RuleKind::LeaveOutUrls:
        return fmt::format("Leave out pages matching {}", rule.value);
    case RuleKind::IsArticle:
        return fmt::format("{} is an article", rule.value);
    case RuleKind::IsList:
        return fmt::format("{} is a list", rule.value);
    case RuleKind::IsCopy:
        return fmt::format("{} is a copy", rule.value);
    case RuleKind::LeaveOutPath:
        return fmt::format("Leave out the path {}", rule.value);
    }
    return {};
}

std::optional<PageRole> roleGivenBy(RuleKind kind) {
    for (const PageRole role : {PageRole::Article, PageRole::List, PageRole::Copy}) {
        if (ruleGiving(role) == kind) {
            return role;
        }
    }
    return std::nullopt;
}

RuleKind ruleGiving(PageRole role) {
    constexpr std::array kinds{RuleKind::IsArticle, RuleKind::IsList, RuleKind::IsCopy};
    return kinds.at(std::size_t(role));
}

std::vector<PageId> pagesNamedBy(const Rule& rule, const Site& site) {
    if (const PageId page = site.pageOfKey(rule.value); page != noPage) {
        return {page};
    }
    std::vector<PageId> pages;
    const bool isPattern = rule.value.find('*') != std::string::npos;
    for (PageId page = 0; isPattern && page < site.pageCount(); ++page) {
        if (matchesPattern(site, page, rule.value)) {
            pages.push_back(page);
        }
    }
    return pages;
}

bool matchesPattern(const Site& site, PageId page, std::string_view pattern) {
    return matchesPattern(site.key(page), pattern) ||
           (pattern.find('/') != pattern.npos && matchesPattern(site.url(page), pattern));
}

bool matchesPattern(std::string_view text, std::string_view pattern) {
    const auto pieces = split(pattern, '*');
    if (pieces.size() == 1) {
        return text.find(pattern) != text.npos;
    }
    if (!text.starts_with(pieces.front())) {
        return false;
    }
    text.remove_prefix(pieces.front().size());
    for (std::size_t i = 1; i + 1 < pieces.size(); ++i) {
        const std::size_t found = text.find(pieces[i]);
        if (found == text.npos) {
            return false;
        }
        text.remove_prefix(found + pieces[i].size());
    }
    return text.ends_with(pieces.back());
}

} // namespace desirepath
