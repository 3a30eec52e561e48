#include "core/paths/path_pattern.h"

#include "core/base/text.h"

namespace desirepath {

std::string pathText(const Site& site, std::span<const Step> steps) {
    std::string text;
    for (const Step& step : steps) {
        text.append(text.empty() ? "" : pathTextSeparator).append(site.key(step.page));
    }
    return text;
}

std::vector<std::string> namesInPathText(std::string_view text) {
    const std::string lines = replaced(text, pathTextSeparator, "\n");
    const auto names = split(lines, '\n');
    return {names.begin(), names.end()};
}

std::string leftOutReason(std::string_view pattern) {
    return fmt::format("paths under the rule that leaves out {}", pattern);
}

PathPattern::PathPattern(const Site& site, std::string_view text) {
    for (const std::string& name : namesInPathText(text)) {
        pages_.push_back(name == anyPages ? std::nullopt : std::optional(site.pageOfKey(name)));
    }
}

bool PathPattern::matches(std::span<const Step> steps) const {
    // On a mismatch, the last "*" takes one more step.
    std::optional<std::size_t> afterStar;
    std::size_t starEnd = 0;
    std::size_t at = 0;
    for (std::size_t step = 0; step < steps.size();) {
        if (at < pages_.size() && !pages_[at]) {
            afterStar = ++at;
            starEnd = step;
        } else if (at < pages_.size() && *pages_[at] == steps[step].page) {
            ++at;
            ++step;
        } else if (afterStar) {
            at = *afterStar;
            step = ++starEnd;
        } else {
            return false;
        }
    }
    return std::ranges::none_of(std::span(pages_).subspan(at),
                                [](auto page) { return page.has_value(); });
}

} // namespace desirepath
