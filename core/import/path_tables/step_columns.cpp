#include "core/import/path_tables/step_columns.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

#include <algorithm>
#include <map>

namespace desirepath {
namespace {

/// The number at either end of a name such as "STEP -1" or "2nd page".
struct NumberedName {
    std::string stem;
    std::optional<std::int64_t> number;
};

NumberedName numberedName(std::string_view name) {
    const std::size_t begin = std::min(name.find_first_of("0123456789"), name.size());
    const std::size_t end = std::min(name.find_first_not_of("0123456789", begin), name.size());
    if (begin > 0 && end < name.size()) {
        return {columnKey(name)};
    }
    const std::string_view before = name.substr(0, begin);
    const int sign =
        before.ends_with(" -") || before.ends_with("_-") || before.ends_with("−") ? -1 : 1;
    const auto number = parseInteger(name.substr(begin, end - begin));
    const std::string_view after = name.substr(std::min(name.find(' ', end), name.size()));
    return {columnKey(std::string(before).append(after)),
            number ? std::optional(sign * *number) : number};
}

constexpr std::string_view firstStepNames = "start first landing entry";
constexpr std::string_view lastStepNames = "end last exit final";

bool namesEnd(const std::string& key, std::string_view openings) {
    return std::ranges::any_of(split(openings, ' '),
                               [&](auto word) { return key.starts_with(word); });
}

/// Columns such as "step 1" and "step 2", with any first or last step that has a name of its own.
std::vector<std::size_t> numberedColumns(const TableSample& table, ColumnIndex target) {
    constexpr std::int64_t far = INT64_MAX;
    std::map<std::string, std::multimap<std::int64_t, std::size_t>> byStem;
    std::vector<std::size_t> pages;
    for (std::size_t column = 0; table.hasHeader && column < table.header.size(); ++column) {
        const auto [stem, number] = numberedName(table.header[column]);
        const bool isUrls = holdsPages(table, column);
        if (number && (isUrls || isListed(stem, "step page url click schritt"))) {
            byStem[stem].emplace(*number, column);
        } else if (column != target && table.share(column, isCount) < 0.5 &&
                   (isUrls ||
                    namesEnd(stem, "startingpoint endingpoint startpage firstpage lastpage") ||
                    isListed(stem, "start end first last"))) {
            pages.push_back(column);
        }
    }
    const auto most =
        std::ranges::max_element(byStem, {}, [](auto& each) { return each.second.size(); });
    if (most == byStem.end() ||
        (most->second.size() < 2 && !isListed(most->first, "step schritt"))) {
        return {};
    }
    auto steps = most->second;
    // Google Analytics counts back from an "ending point", even where the signs have been lost.
    if (table.column({"ending point"}) && !table.column({"starting point"})) {
        steps.clear();
        for (const auto& [number, column] : most->second) {
            steps.emplace(-std::abs(number), column);
        }
    }
    const bool countsBack = steps.begin()->first < 0;
    const std::size_t firstColumn =
        std::ranges::min_element(steps, {}, [](auto& step) { return step.second; })->second;
    for (const std::size_t column : pages) {
        const std::string key = columnKey(table.header[column]);
        const bool isFirst = namesEnd(key, firstStepNames) ||
                             (!namesEnd(key, lastStepNames) && !countsBack && column < firstColumn);
        steps.emplace(isFirst ? -far : far, column);
    }
    std::vector<std::size_t> columns;
    for (const auto& [number, column] : steps) {
        columns.push_back(column);
    }
    return columns.size() >= 2 ? columns : std::vector<std::size_t>();
}

/// Three or more columns of addresses beside a count, such as "landing page" to "exit page".
std::vector<std::size_t> unnumberedColumns(const TableSample& table) {
    std::multimap<int, std::size_t> steps;
    bool hasPrevious = false;
    bool hasNext = false;
    for (std::size_t column = 0; table.hasHeader && column < table.header.size(); ++column) {
        if (holdsPages(table, column)) {
            const std::string key = columnKey(table.header[column]);
            const bool isPrevious = key.find("refer") != key.npos || key.starts_with("prev");
            hasPrevious |= isPrevious;
            hasNext |= key.starts_with("next");
            steps.emplace(namesEnd(key, firstStepNames)  ? 0
                          : isPrevious                   ? 1
                          : namesEnd(key, lastStepNames) ? 4
                          : namesEnd(key, "next third")  ? 3
                                                         : 2,
                          column);
        }
    }
    // A table of pairs or of links may have a third address too.
    const bool isOther =
        (hasPrevious && !hasNext) ||
        (!hasPrevious && (sourceColumnOf(table) || targetColumnOf(table)) && !hasNext);
    const bool isCounted = countColumnOf(table) || (countableColumns(table).size() == 1 &&
                                                    table.header.size() == steps.size() + 1);
    std::vector<std::size_t> columns;
    for (const auto& [rank, column] : steps) {
        columns.push_back(column);
    }
    return columns.size() >= 3 && isCounted && !isOther ? columns : std::vector<std::size_t>();
}

} // namespace

std::vector<std::size_t> stepColumnsOf(const TableSample& table, ColumnIndex target) {
    const std::vector<std::size_t> numbered = numberedColumns(table, target);
    return numbered.empty() ? unnumberedColumns(table) : numbered;
}

} // namespace desirepath
