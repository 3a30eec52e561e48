#include "core/import/path_tables/path_columns.h"

#include "core/base/text.h"
#include "core/import/path_tables/step_columns.h"
#include "core/import/views/view_columns.h"

#include <algorithm>
#include <array>
#include <set>

namespace desirepath {
namespace {

FormatOption pathColumnOption() {
    return {"path-column", "Path column", "A path table's column that lists each path's pages",
            "COLUMN"};
}
FormatOption pathIdColumnOption() {
    return {"path-id-column", "Path id column",
            "With a step in each row: the column that tells the paths apart", "COLUMN"};
}
FormatOption pageColumnOption() {
    return {"page-column", "Page column", "With a step in each row: the column of pages", "COLUMN"};
}
FormatOption stepColumnOption() {
    return {"step-column", "Step column",
            "With a step in each row: the column of step numbers, or none for the rows' order",
            "COLUMN"};
}

/// Marks a cell that is a list in JSON's or Python's spelling.
constexpr std::string_view bracketedList = "[]";
/// Only the first few stand for a path by themselves; the rest also occur in ordinary text.
constexpr std::array<std::string_view, 9> pageSeparators{bracketedList, "->", "→", ">", ";",
                                                         "|",           "»",  ",", " "};
constexpr std::size_t tellingSeparators = 6;

bool isSeparatedBy(std::string_view cell, std::string_view separator) {
    return separator == bracketedList ? cell.starts_with('[') && cell.ends_with(']')
                                      : cell.find(separator) != cell.npos;
}

/// The first of some separators that half a column's cells hold; empty if there is none.
std::string separatorOf(const std::vector<std::string>& cells, std::size_t tried) {
    for (const std::string_view separator : std::span(pageSeparators).first(tried)) {
        const auto holding = std::size_t(std::ranges::count_if(
            cells, [&](const std::string& cell) { return isSeparatedBy(cell, separator); }));
        if (holding > 0 && 2 * holding >= cells.size()) {
            return std::string(separator);
        }
    }
    return {};
}

std::vector<std::string> itemsOfList(std::string_view list) {
    std::vector<std::string> items(1);
    char quote = 0;
    for (std::size_t at = 1; at + 1 < list.size(); ++at) {
        const char c = list[at];
        if (quote == 0 && c == ',') {
            items.emplace_back();
        } else if (quote == 0 && (c == '"' || c == '\'') && trimmed(items.back()).empty()) {
            quote = c;
        } else if (c == quote) {
            quote = 0;
        } else {
            items.back() += c == '\\' ? list[++at] : c;
        }
    }
    return items;
}

/// A cell such as "/a > /b", which no single address is.
bool listsAddresses(std::string_view cell) {
    return std::ranges::any_of(std::span(pageSeparators).first(tellingSeparators), [&](auto mark) {
        const std::size_t at = cell.find(mark);
        return at != cell.npos && looksLikeUrl(cell) &&
               looksLikeUrl(trimmed(cell.substr(at + mark.size())));
    });
}

void guessListColumn(const TableSample& table, PathColumns& columns) {
    const ColumnIndex named =
        table.column({"path", "paths", "click path", "route", "journey", "trail", "sequence",
                      "steps", "pages", "clicks", "pfad"});
    for (std::size_t column = 0; column < table.header.size() && !columns.path; ++column) {
        // Visits of one page, which have no separator, may be most of the rows.
        if (table.share(column, listsAddresses) > 0.1) {
            auto lists = sampledCells(table, column);
            std::erase_if(lists, [](const std::string& cell) { return !listsAddresses(cell); });
            columns.separator = separatorOf(lists, tellingSeparators);
            columns.path = column;
            break;
        }
        if (table.hasHeader && column != named) {
            continue;
        }
        const auto cells = sampledCells(table, column);
        const bool isClear = table.hasHeader && table.share(column, isCount) < 0.5;
        columns.separator = separatorOf(cells, isClear ? pageSeparators.size() : tellingSeparators);
        const bool spacedTitles = columns.separator == " " &&
                                  table.share(column, namesWebPage) < 0.5 &&
                                  joined(cells, "").find('_') == std::string::npos;
        if (!columns.separator.empty() && !spacedTitles) {
            columns.path = column;
        }
    }
    if (columns.path && !table.hasHeader && table.header.size() == 2 &&
        table.share(1 - *columns.path, isCount) > 0.9) {
        columns.count = 1 - *columns.path;
    }
}

/// Beside visits, the one column of whole numbers is their count. Games have ratings and the like.
void guessUnnamedCount(const TableSample& table, PathColumns& columns) {
    const auto countable = countableColumns(table);
    if (!columns.count && countable.size() == 1 &&
        countable[0] != table.column({"clicks", "hops"}) &&
        holdsPages(table, columns.path ? *columns.path : columns.cells[0])) {
        columns.count = countable[0];
    }
}

PathColumns guessPathColumns(const TableSample& table) {
    PathColumns columns{.count = countColumnOf(table),
                        .target = table.column({"intended target", "target", "target page", "goal",
                                                "destination", "target article", "ziel"})};
    columns.cells = stepColumnsOf(table, columns.target);
    if (!columns.cells.empty()) {
        guessUnnamedCount(table, columns);
        return columns;
    }
    guessListColumn(table, columns);
    // Beside a path, "clicks" is its length.
    if (table.hasHeader && columns.count == table.column({"clicks"})) {
        columns.count.reset();
    }
    if (columns.path) {
        guessUnnamedCount(table, columns);
    } else {
        columns.id = table.column({"path id", "game id", "game", "run id", "journey id",
                                   "session id", "session", "visit id", "visit", "id", "path",
                                   "user id", "user", "player", "visitor id", "visitor"});
        columns.page = table.column({"page", "article", "title", "url", "page title", "page path",
                                     "page url", "node", "seite"});
        columns.step = table.column({"step", "step number", "step index", "position", "order",
                                     "seq", "sequence", "index", "click", "hop", "schritt"});
    }
    return columns;
}

/// Lines such as "A;B;C" and "A;D": of several lengths, short cells, and pages that come again.
bool isRaggedPaths(const TableSample& table) {
    std::set<std::string_view> pages;
    std::set<std::size_t> lengths;
    std::size_t cells = 0;
    std::size_t bytes = 0;
    for (const TableRow& row : table.rows) {
        lengths.insert(row.size() - std::size_t(std::ranges::count(row, "")));
        for (const std::string& cell : row) {
            if (!cell.empty()) {
                pages.insert(cell);
                ++cells;
                bytes += namesWebPage(cell) ? 0 : cell.size();
            }
        }
    }
    return !table.hasHeader && lengths.size() > 2 && cells >= 2 * table.rows.size() &&
           bytes < 25 * cells && pages.size() < cells;
}

} // namespace

std::vector<std::string> PathColumns::pagesIn(const TableRow& row) const {
    std::vector<std::string> pages;
    if (!path) {
        for (std::size_t i = 0; i < (runsOn ? row.size() : cells.size()); ++i) {
            pages.push_back(row[runsOn ? i : cells[i]]);
        }
        pages.emplace_back(cellOf(row, page));
    } else if (separator == bracketedList && isSeparatedBy(row[*path], separator)) {
        pages = itemsOfList(row[*path]);
    } else {
        const std::string lines = replaced(row[*path], separator, "\n");
        for (const std::string_view name : split(lines, '\n')) {
            pages.emplace_back(name);
        }
    }
    for (std::string& name : pages) {
        name = std::string(trimmed(name));
    }
    std::erase(pages, "");
    return pages;
}

Fit pathTableFit(InputFile& file, const ImportOptions& options) {
    const TableSample& table = sampleTable(file);
    const std::string name = asciiLower(file.fileName());
    const bool mayBeTable = file.isWholeInput() || name.ends_with(".csv") || name.ends_with(".tsv");
    if (table.rows.empty() || (!table.hasHeader && !mayBeTable)) {
        return Fit::No;
    }
    if (!options.value(pathColumnOption().name).empty() ||
        !options.value(pageColumnOption().name).empty()) {
        return Fit::Certain;
    }
    const PathColumns columns = guessPathColumns(table);
    if (!table.hasHeader) {
        const bool listsPages =
            columns.path && table.header.size() <= 2 && (columns.count || columns.separator != ";");
        return listsPages || isRaggedPaths(table) ? Fit::Possible : Fit::No;
    }
    // Page views may have several addresses in a row too, as in Matomo's visit log.
    if (!columns.cells.empty() && fitAsViewTable(file, options) == Fit::Certain) {
        return Fit::No;
    }
    if (columns.path || !columns.cells.empty() || (columns.id && columns.page && columns.step)) {
        return Fit::Certain;
    }
    // With times in place of step numbers it is a table of page views.
    const bool timed = table.column({"time", "timestamp", "date", "datetime"}).has_value();
    const bool groups = columns.id && columns.page && table.rows.size() > 1 &&
                        table.rows[0][*columns.id] == table.rows[1][*columns.id];
    return groups && !timed ? Fit::Possible : Fit::No;
}

PathColumns pathColumnsOf(InputFile& file, const ImportOptions& options) {
    const TableSample& table = sampleTable(file);
    PathColumns columns = guessPathColumns(table);
    const auto choose = [&](const FormatOption& option, ColumnIndex& column) {
        column = chosenColumn(file, options, option, column);
    };
    choose(countColumnOption(), columns.count);
    choose(targetColumnOption(), columns.target);
    if (chosenColumn(file, options, pageColumnOption(), {})) {
        columns.path.reset();
    }
    const ColumnIndex guessed = columns.path;
    choose(pathColumnOption(), columns.path);
    if (columns.path) {
        if (columns.path != guessed || !options.value("path-separator").empty()) {
            columns.separator = options.value("path-separator");
        }
        if (columns.separator.empty()) {
            columns.separator =
                separatorOf(sampledCells(table, *columns.path), pageSeparators.size());
        }
        return {.path = columns.path,
                .separator = columns.separator.empty() ? ";" : columns.separator,
                .count = columns.count,
                .target = columns.target};
    }
    choose(pathIdColumnOption(), columns.id);
    choose(pageColumnOption(), columns.page);
    choose(stepColumnOption(), columns.step);
    if (columns.id && columns.page) {
        columns.cells.clear();
        return columns;
    }
    const auto holdsNumbers = [&](std::size_t column) {
        return table.share(column, isCount) > 0.9;
    };
    columns.runsOn = !table.hasHeader && !columns.page && table.header.size() > 1 &&
                     !holdsNumbers(0) && !holdsNumbers(1);
    if (columns.runsOn || !columns.cells.empty()) {
        return columns;
    }
    throw AmbiguousTable(file,
                         "It is not clear where its paths are. Name the column that lists a path's "
                         "pages or, where each row is one step, the columns of path ids and pages.",
                         {columnQuestion(table, pathColumnOption(), {}, false),
                          columnQuestion(table, pathIdColumnOption(), columns.id, false),
                          columnQuestion(table, pageColumnOption(), columns.page, false),
                          columnQuestion(table, stepColumnOption(), columns.step, false),
                          columnQuestion(table, countColumnOption(), columns.count, false),
                          columnQuestion(table, targetColumnOption(), columns.target, false)});
}

std::vector<FormatOption> pathColumnOptions() {
    return {pathColumnOption(),
            {"path-separator", "Between pages", "What stands between the pages of a path", "TEXT"},
            pathIdColumnOption(),
            pageColumnOption(),
            stepColumnOption(),
            countColumnOption(),
            targetColumnOption()};
}

} // namespace desirepath
