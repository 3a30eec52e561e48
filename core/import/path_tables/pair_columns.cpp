#include "core/import/path_tables/pair_columns.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/path_tables/pair_guess.h"
#include "core/import/path_tables/path_columns.h"
#include "core/import/views/timestamps.h"
#include "core/import/views/view_columns.h"

#include <algorithm>

namespace desirepath {
namespace {

bool holdsTimesOfDay(const TableSample& table) {
    const auto isMoment = [](std::string_view cell) {
        const TimeReadings time = readTime(cell);
        return time.isTime() && time.hasTimeOfDay;
    };
    return !columnsWhere(table, [&](auto column) {
                return table.share(column, isMoment) > 0.8;
            }).empty();
}

/// A crawler's export has numbers beside its links too.
bool describesLinks(const TableSample& table) {
    return !columnsWhere(table,
                         [&](std::size_t column) {
                             return nameHolds(table, column,
                                              "anchor anker ancre ancla linktext linktyp "
                                              "linkposition follow verdict");
                         })
                .empty() ||
           table.column({"rel", "text", "label"});
}

/// Whether whole numbers under an unknown name count clicks, and are no visitor's id or the like.
bool isPlainSummary(const TableSample& table, const PairColumns& columns) {
    const auto texts = columnsWhere(table, [&](std::size_t column) {
        return column != columns.date && !holdsPages(table, column) &&
               table.share(column, [](std::string_view cell) {
                   return std::ranges::none_of(cell, isAsciiDigit);
               }) > 0.5;
    });
    return texts.size() <= 2 && !columns.status && !holdsTimesOfDay(table);
}

} // namespace

Fit pairTableFit(InputFile& file, const ImportOptions& options) {
    const TableSample& table = sampleTable(file);
    if (!options.value(sourceColumnOption().name).empty() &&
        !options.value(countColumnOption().name).empty() && table.isRegular) {
        return Fit::Certain;
    }
    const PairGuess guess = guessPairColumns(table);
    const PairColumns& columns = guess.columns;
    if (!guess.hasTwoPages) {
        return Fit::No;
    }
    // A link table may count or weigh its links too, so the counts must be of clicks.
    const bool countsClicks =
        columns.type || table.column({"clicks", "visitors", "visits", "sessions", "prev", "curr"});
    if (columns.from && columns.to && columns.count && countsClicks && !guess.namesUrls) {
        return Fit::Certain;
    }
    const Fit asViews = fitAsViewTable(file, options);
    if ((describesLinks(table) && !countsClicks) || asViews == Fit::Certain ||
        pathTableFit(file, options) == Fit::Certain) {
        return Fit::No;
    }
    if (columns.count && columns.count == countColumnOf(table)) {
        const std::string name = columnKey(table.header[*columns.count]);
        const bool isVague = isListed(
            name, guess.namesUrls ? "weight" : "weight count n cnt total anzahl freq frequency");
        return isVague && !countsClicks ? Fit::No : Fit::Certain;
    }
    const bool listsClicks = columns.from && nameHolds(table, *columns.from, "referrer referer");
    return guess.namesUrls && (columns.count || !guess.rivalCounts.empty() || listsClicks) &&
                   asViews < Fit::Likely && isPlainSummary(table, columns)
               ? Fit::Certain
               : Fit::No;
}

PairColumns pairColumnsOf(InputFile& file, const ImportOptions& options) {
    const TableSample& table = sampleTable(file);
    const PairGuess guess = guessPairColumns(table);
    PairColumns columns = guess.columns;
    if (!columns.from && !options.format.empty() && !table.hasHeader && table.header.size() == 3 &&
        table.share(2, isCount) > 0.9) {
        columns = {.from = 0, .to = 1, .count = 2, .directionIsGuessed = true};
    }
    columns.directionIsGuessed &= options.value(sourceColumnOption().name).empty();
    columns.from = chosenColumn(file, options, sourceColumnOption(), columns.from);
    columns.to = chosenColumn(file, options, targetColumnOption(), columns.to);
    columns.count = chosenColumn(file, options, countColumnOption(), columns.count);
    const bool countIsOpen = !columns.count && options.value(countColumnOption().name).empty() &&
                             (!guess.rivalCounts.empty() || !guess.namesUrls);
    if (columns.from && columns.to && columns.from != columns.to && !countIsOpen) {
        return columns;
    }
    const char* reason =
        !guess.hasTwoPages || !guess.namesUrls
            ? "It is not clear which columns hold the two pages and the number of clicks."
        : countIsOpen
            ? "Several columns hold whole numbers, and it is not clear which counts the views."
            : "It is not clear which column is the referrer (the source) and which the "
              "page that was opened (the target).";
    throw AmbiguousTable(file, reason,
                         {columnQuestion(table, sourceColumnOption(), columns.from),
                          columnQuestion(table, targetColumnOption(), columns.to),
                          columnQuestion(table, countColumnOption(), columns.count)});
}

std::string complaintOfTotals(InputFile& file) {
    const TableSample& table = sampleTable(file);
    const std::size_t pages = pageColumnsOf(table).size();
    const bool namesPages = !columnsWhere(table, [&](std::size_t column) {
                                 return nameHolds(table, column, "pagetitle seitentitel");
                             }).empty();
    const bool hasCounts = countColumnOf(table) || (!countableColumns(table).empty() &&
                                                    !holdsTimesOfDay(table) && pages == 1);
    if (pages > 1 || (pages == 0 && !namesPages) || !hasCounts ||
        sourceColumnOf(table).has_value() + targetColumnOf(table).has_value() == 2) {
        return {};
    }
    return fmt::format(
        "{} holds totals for each page, which do not show how visitors went from one page to the "
        "next. Export it again with both the page's address and its full referrer: in Google "
        "Analytics, an exploration with the dimensions “Page referrer” and “Page location”. If the "
        "tool has no such dimension, export single page views, or use the server's log.",
        file.name());
}

} // namespace desirepath
