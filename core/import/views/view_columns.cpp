#include "core/import/views/view_columns.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/path_tables/pair_columns.h"
#include "core/import/views/view_column_guess.h"

namespace desirepath {

bool isPageViewEvent(std::string_view column, std::string_view cell) {
    const std::string key = columnKey(cell);
    // Umami numbers its kinds of event, and GoatCounter says whether a row is any other.
    return cell.empty() || key.ends_with("pageview") ||
           isListed(key, "pageviewed viewedpage page view action pv") ||
           (key == "1" && columnKey(column) == "eventtype") ||
           (isListed(key, "false 0") && columnKey(column) == "event");
}

ColumnIndex eventColumnOf(const TableSample& table) {
    ColumnIndex filled;
    for (const std::string_view name :
         {"event name", "event", "event type", "hit type", "ereignisname", "type"}) {
        const ColumnIndex column = table.column({name});
        for (const std::string& cell : column ? sampledCells(table, *column) : TableRow()) {
            if (isPageViewEvent(table.header[*column], cell)) {
                return column;
            }
            filled = filled || name == "type" ? filled : column;
        }
    }
    return filled;
}

bool holdsVisitorIds(InputFile& file) {
    const ViewColumns columns = guessViewColumns(file, {}).columns;
    return (columns.visitor || columns.session) && columns.views[0].url && columns.views[0].time;
}

Fit fitAsViewTable(InputFile& file, const ImportOptions& options) {
    const TableSample& table = sampleTable(file);
    if (table.header.size() < 2) {
        return Fit::No;
    }
    if (!options.value("visitor-column").empty() || !options.value("time-column").empty()) {
        return file.isWholeInput() || table.isRegular ? Fit::Certain : Fit::No;
    }
    if (!holdsUrls(table)) {
        // Reading it says what is missing.
        const bool namesViews =
            table.column({"session", "session id", "visitor", "visitor id", "user pseudo id"}) &&
            table.column({"time", "timestamp", "event timestamp", "date", "datetime"}) &&
            !table.column({"step"});
        return namesViews ? Fit::Possible : Fit::No;
    }
    const ViewColumnGuess guess = guessViewColumns(file, {});
    // A path table with a step in each row may have times too, but it numbers its steps.
    const bool numbersSteps = table.column({"step", "game", "game id", "path id"}).has_value();
    if (guess.hasVisitor() && guess.columns.views[0].time && !numbersSteps) {
        return guess.columns.views[0].url ? Fit::Certain : Fit::Likely;
    }
    const bool hasTimes =
        holdsTimes(table) || table.column({"time", "timestamp", "event timestamp", "date"});
    return !hasTimes ? Fit::No : guess.hasVisitor() && !numbersSteps ? Fit::Likely : Fit::Possible;
}

ViewColumns viewColumnsOf(InputFile& file, const ImportOptions& options) {
    if (sampleTable(file).rows.empty()) {
        throw Error("{} has no rows below its header. Export it again, for a period with visits.",
                    file.name());
    }
    const ViewColumnGuess guess = guessViewColumns(file, options);
    const ViewColumns& columns = guess.columns;
    const ViewCells& view = columns.views[0];
    if (guess.hasVisitor() && view.time && view.url) {
        return columns;
    }
    if (const std::string totals = complaintOfTotals(file);
        !totals.empty() && options.format.empty()) {
        throw Error(totals);
    }
    std::vector<std::string> reasons;
    if (!guess.doubt.empty()) {
        reasons.push_back(guess.doubt);
    } else if (!view.url) {
        reasons.emplace_back("No column holds URLs or paths such as /docs/install. A table of page "
                             "titles can be read as a path table (--as path-table).");
    } else if (!view.time) {
        reasons.emplace_back(
            "No column holds a date with a time of day, which visits need. A spreadsheet may have "
            "hidden the time, or rounded it to a number such as 1.43E+09.");
    }
    if (!guess.hasVisitor()) {
        reasons.emplace_back("No column is known to tell visitors or sessions apart. A table of "
                             "totals for each page holds no visits.");
    }
    const TableSample& table = sampleTable(file);
    const ColumnIndex visitor = columns.session   ? columns.session
                                : columns.visitor ? columns.visitor
                                                  : columns.address;
    throw AmbiguousTable(
        file, joined(reasons, " "),
        {columnQuestion(table, "visitor-column", "Visitor or session", visitor),
         columnQuestion(table, "time-column", "Time", view.time),
         columnQuestion(table, "url-column", "URL", view.url),
         columnQuestion(table, "referrer-column", "Referrer", columns.referrer, false)});
}

std::vector<FormatOption> viewColumnOptions() {
    return {{"visitor-column", "Visitor column",
             "A page-view table's column of visitors or sessions, by name or number", "COLUMN"},
            {"time-column", "Time column", "Its column of times", "COLUMN"},
            {"url-column", "URL column", "Its column of the pages viewed", "COLUMN"},
            {"referrer-column", "Referrer column", "Its column of referrers, or none", "COLUMN"}};
}

} // namespace desirepath
