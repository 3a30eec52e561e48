#include "core/edits/link_making.h"

#include <algorithm>

namespace desirepath {
namespace {

using DiffLines = std::vector<std::string_view>;
constexpr std::size_t contextLines = 3;

/// Each with its line feed, if it has one.
DiffLines linesOf(std::string_view bytes) {
    DiffLines lines;
    while (!bytes.empty()) {
        lines.push_back(bytes.substr(0, std::min(bytes.find('\n'), bytes.size() - 1) + 1));
        bytes.remove_prefix(lines.back().size());
    }
    return lines;
}

/// As Git writes it: a tab ends a name with spaces, and one with odder characters is quoted.
std::string nameInDiff(const std::string& path) {
    std::string quoted;
    for (const char c : path) {
        const bool isOdd = c == '"' || c == '\\' || static_cast<unsigned char>(c) < ' ';
        quoted += isOdd ? fmt::format("\\{:03o}", int(c)) : std::string(1, c);
    }
    return quoted != path || path.ends_with(' ') ? '"' + quoted + '"'
           : path.find(' ') != path.npos         ? path + '\t'
                                                 : path;
}

void appendLines(std::string& diff, char mark, const DiffLines& lines, Stretch which) {
    for (std::size_t i = which.begin; i < which.end; ++i) {
        diff.append(1, mark).append(lines[i]);
        diff += lines[i].ends_with('\n') ? "" : "\n\\ No newline at end of file\n";
    }
}

struct ChangedLines {
    Stretch before;
    Stretch after;
};

/// Links add no lines, so lines are compared by number. Anything else is one change.
std::vector<ChangedLines> changesBetween(const DiffLines& before, const DiffLines& after) {
    if (before.size() != after.size()) {
        const auto [old, now] = std::ranges::mismatch(before, after);
        const auto first = std::size_t(old - before.begin());
        const auto same = std::size_t(std::mismatch(before.rbegin(), std::reverse_iterator(old),
                                                    after.rbegin(), std::reverse_iterator(now))
                                          .first -
                                      before.rbegin());
        return {{{first, before.size() - same}, {first, after.size() - same}}};
    }
    std::vector<ChangedLines> changes;
    for (std::size_t i = 0; i < before.size(); ++i) {
        if (before[i] != after[i]) {
            changes.push_back({{i, i + 1}, {i, i + 1}});
        }
    }
    return changes;
}

} // namespace

// With no "diff --git" line, which would make Git take the names from its repository's top.
std::string unifiedDiff(const ChangedPage& page) {
    const DiffLines before = linesOf(page.before);
    const DiffLines after = linesOf(page.after);
    const std::vector<ChangedLines> changes = changesBetween(before, after);
    std::string diff = fmt::format("--- {}\n+++ {}\n", nameInDiff("a/" + page.location),
                                   nameInDiff("b/" + page.location));
    for (auto change = changes.begin(); change != changes.end();) {
        const std::size_t first =
            change->before.begin - std::min(change->before.begin, contextLines);
        std::string hunk;
        ChangedLines done{{first, first}, {first, first}};
        for (;
             change != changes.end() && change->before.begin <= done.before.end + 2 * contextLines;
             ++change) {
            appendLines(hunk, ' ', before, {done.before.end, change->before.begin});
            appendLines(hunk, '-', before, change->before);
            appendLines(hunk, '+', after, change->after);
            done = *change;
        }
        const std::size_t tail = std::min(contextLines, before.size() - done.before.end);
        appendLines(hunk, ' ', before, {done.before.end, done.before.end + tail});
        diff += fmt::format("@@ -{0},{1} +{0},{2} @@\n{3}", first + 1,
                            done.before.end + tail - first, done.after.end + tail - first, hunk);
    }
    return changes.empty() ? "" : diff;
}

} // namespace desirepath
