#include "core/review/rule_checking.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/mentions/phrase_matcher.h"
#include "core/paths/path_pattern.h"
#include "core/site/page_search.h"

namespace desirepath {

Rule checkedRule(const Site& site, Rule typed) {
    Rule rule{typed.kind, simplified(validUtf8(std::move(typed.value)))};
    if (rule.value.empty()) {
        throw Error("The rule is empty. Give a page, a phrase or a pattern.");
    }
    const bool givesRole = roleGivenBy(rule.kind).has_value();
    if (rule.kind == RuleKind::NeverTarget || rule.kind == RuleKind::NeverSource ||
        (givesRole && rule.value.find('*') == std::string::npos)) {
        rule.value = site.key(requirePage(site, rule.value));
    } else if (rule.kind == RuleKind::LeaveOutPath) {
        std::vector<std::string> names = namesInPathText(rule.value);
        if (names.size() < 2) {
            throw Error("\"{}\" is not a path. Write its pages like \"/a > /b > /c\", with * for "
                        "any pages.",
                        rule.value);
        }
        for (std::string& name : names) {
            name = name == anyPages ? name : std::string(site.key(requirePage(site, name)));
        }
        rule.value = joined(names, pathTextSeparator);
    } else if (rule.kind != RuleKind::LeaveOutUrls && !givesRole) {
        if (!PhraseMatcher().add(rule.value)) {
            throw Error("\"{}\" cannot be an anchor. Give from 1 to {} words.", rule.value,
                        PhraseMatcher::mostTokens);
        }
        if (rule.kind == RuleKind::AddAnchor && trimmed(typed.target).empty()) {
            throw Error("An added anchor needs the page that it stands for. Name its target.");
        }
        rule.target =
            trimmed(typed.target).empty() ? "" : site.key(requirePage(site, typed.target));
    }
    return rule;
}

} // namespace desirepath
