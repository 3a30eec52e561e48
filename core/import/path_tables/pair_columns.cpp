#include "core/import/path_tables/pair_columns.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/logs/field_names.h"
#include "core/import/path_tables/path_columns.h"
#include "core/import/views/timestamps.h"
#include "core/import/views/url_rules.h"
#include "core/import/views/view_columns.h"

#include <algorithm>
#include <set>

namespace desirepath {
namespace {

constexpr std::string_view referrerStems =
    "refer référ verweis verwijz prev vorherig précéd anterior preced herkunft odsył реферер 参照";

bool isClickType(std::string_view cell) {
    return isListed(asciiLower(cell), "link external other redlink");
}

bool nameHolds(const TableSample& table, std::size_t column, std::string_view stems) {
    const std::string key = columnKey(table.header[column]);
    return std::ranges::any_of(split(stems, ' '),
                               [&](std::string_view stem) { return key.find(stem) != key.npos; });
}

std::vector<std::size_t> columnsWhere(const TableSample& table, const auto& test) {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < table.header.size(); ++column) {
        if (test(column)) {
            columns.push_back(column);
        }
    }
    return columns;
}

std::vector<std::size_t> pageColumnsOf(const TableSample& table) {
    return columnsWhere(table, [&](std::size_t column) { return holdsPages(table, column); });
}

/// In a sorted table, all the sampled rows may be arrivals with no referrer.
std::vector<std::size_t> withBlankReferrers(const TableSample& table,
                                            std::vector<std::size_t> pages) {
    const auto blank = columnsWhere(table, [&](std::size_t column) {
        return table.rows.size() > 20 && !pages.empty() && std::ranges::count(pages, column) == 0 &&
               (pages.size() == 1 || nameHolds(table, column, referrerStems)) &&
               table.share(column, [](auto cell) {
                   return !isPlaceholder(cell) && cell.find("://") == cell.npos;
               }) == 0;
    });
    if (blank.size() == 1) {
        pages.push_back(blank[0]);
    }
    return pages;
}

bool holdsTimesOfDay(const TableSample& table) {
    const auto isMoment = [](std::string_view cell) {
        const TimeReadings time = readTime(cell);
        return time.isTime() && time.hasTimeOfDay;
    };
    return !columnsWhere(table, [&](auto column) {
                return table.share(column, isMoment) > 0.8;
            }).empty();
}

/// How much a column looks like one of referrers, the surest sign first.
struct ReferrerSigns {
    bool namesNoExit = true;
    bool namesArrivals = false;
    /// Visitors come from many sites, and a referrer is logged with its host.
    std::size_t hosts = 0;

    auto operator<=>(const ReferrerSigns&) const = default;
};

ReferrerSigns referrerSignsOf(const TableSample& table, std::size_t column) {
    ReferrerSigns signs;
    std::set<std::string> hosts;
    for (const std::string& cell : sampledCells(table, column)) {
        signs.namesNoExit &= !isListed(columnKey(cell), "exit end dropoff") || looksLikeUrl(cell);
        signs.namesArrivals |=
            isListed(columnKey(cell), "direct entrance none") && !looksLikeUrl(cell);
        if (namesWebPage(cell)) {
            hosts.insert(siteNameOf(originOf(pageNameOf(cell, Naming::Urls))));
        }
    }
    hosts.erase("");
    signs.hosts = hosts.size();
    return signs;
}

/// Guesses by names where they tell, and otherwise by contents.
class PairGuesser {
public:
    explicit PairGuesser(const TableSample& table)
        : table_(table), pages_(withBlankReferrers(table, pageColumnsOf(table))) {
        if (isPublishedClickstream(table)) {
            columns = {0, 1, 2, 3};
            return;
        }
        if (const auto type = table.column({"type"});
            type && table.share(*type, isClickType) >= 0.9) {
            columns.type = type;
        }
        columns.count = countColumnOf(table);
        if (pages_.empty()) {
            columns.from = sourceColumnOf(table);
            columns.to = targetColumnOf(table);
            return;
        }
        guessPages();
        guessCount();
        guessFilters();
    }

    bool hasTwoPages() const { return (columns.from && columns.to) || pages_.size() == 2; }
    bool namesUrls() const { return !pages_.empty(); }

    PairColumns columns;
    /// Several columns that could each be the count.
    std::vector<std::size_t> rivalCounts;

private:
    /// Takes a column out of those that hold pages.
    ColumnIndex claim(ColumnIndex column) {
        const bool isFree = column && column != columns.from && column != columns.to &&
                            std::ranges::count(pages_, *column) > 0;
        return isFree ? column : std::nullopt;
    }

    ColumnIndex claimByStem(std::string_view stems) {
        const auto found = std::ranges::find_if(
            pages_, [&](auto column) { return claim(column) && nameHolds(table_, column, stems); });
        return found == pages_.end() ? std::nullopt : ColumnIndex(*found);
    }

    /// The page that was viewed, beside the one before or after it.
    ColumnIndex claimViewedPage() {
        for (const std::string_view name :
             {"page location", "page path plus query string", "page path + query string",
              "page path and screen class", "page path", "page url", "page", "url", "path"}) {
            if (const ColumnIndex column = claim(table_.column({name}))) {
                return column;
            }
        }
        return pages_.size() == 2 ? claim(pages_[claim(pages_[0]) ? 0 : 1]) : std::nullopt;
    }

    void guessPages() {
        columns.from = claimByStem(referrerStems);
        if (columns.from) {
            columns.to = claimViewedPage();
        } else {
            columns.from = claim(sourceColumnOf(table_));
        }
        columns.to = columns.to ? columns.to : claim(targetColumnOf(table_));
        columns.to = columns.to ? columns.to : claimByStem("next nächst folge suivant siguiente");
        if (columns.from.has_value() != columns.to.has_value()) {
            (columns.from ? columns.to : columns.from) = claimViewedPage();
        } else if (!columns.from && pages_.size() == 2) {
            guessDirection(pages_[0], pages_[1]);
        }
    }

    void guessDirection(std::size_t one, std::size_t other) {
        auto order = referrerSignsOf(table_, one) <=> referrerSignsOf(table_, other);
        if (std::is_eq(order)) {
            // Gaps are arrivals more often than exits.
            const auto gaps = [&](std::size_t column) {
                return std::ranges::count_if(table_.rows, [&](const TableRow& row) {
                    return !namesWebPage(row[column]) && namesWebPage(row[one + other - column]);
                });
            };
            order = (gaps(one) > 0) <=> (gaps(other) > 0);
            columns.directionIsGuessed = true;
        }
        if (std::is_neq(order)) {
            columns.from = std::is_gt(order) ? one : other;
            columns.to = std::is_gt(order) ? other : one;
        }
    }

    void guessCount() {
        if (columns.count && table_.share(*columns.count, isCount) >= 0.5) {
            return;
        }
        const auto countable = countableColumns(table_);
        columns.count = countable.size() == 1 ? countable[0]
                        : countable.empty()   ? columns.count
                                              : ColumnIndex();
        rivalCounts = countable.size() > 1 ? countable : rivalCounts;
    }

    void guessFilters() {
        const auto first = [&](const auto& test) {
            const auto found = columnsWhere(table_, [&](std::size_t column) {
                return column != columns.count && test(column);
            });
            return found.empty() ? std::nullopt : ColumnIndex(found[0]);
        };
        columns.date = first([&](std::size_t column) {
            // A count of five digits is also a spreadsheet's day.
            return table_.share(column, [](auto cell) { return readTime(cell).isTime(); }) > 0.8 &&
                   (table_.share(column, [](auto cell) { return cell.size() > 5; }) > 0.8 ||
                    nameHolds(table_, column, "dat day tag"));
        });
        columns.host = table_.column({"hostname", "host name", "host"});
        columns.host = columns.host == columns.from || columns.host == columns.to ? std::nullopt
                                                                                  : columns.host;
        columns.status = first([&](std::size_t column) {
            return fieldNamed(table_.header[column]) == Field::Status &&
                   table_.share(column, [](auto cell) { return statusIn(cell).has_value(); }) > 0.8;
        });
        columns.event = eventColumnOf(table_);
    }

    const TableSample& table_;
    const std::vector<std::size_t> pages_;
};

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

bool isPublishedClickstream(const TableSample& table) {
    return !table.hasHeader && table.header.size() == 4 && table.share(2, isClickType) > 0.9 &&
           table.share(3, isCount) > 0.9;
}

Fit pairTableFit(InputFile& file, const ImportOptions& options) {
    const TableSample& table = sampleTable(file);
    if (!options.value(sourceColumnOption().name).empty() &&
        !options.value(countColumnOption().name).empty() && table.isRegular) {
        return Fit::Certain;
    }
    const PairGuesser guess(table);
    const PairColumns& columns = guess.columns;
    if (!guess.hasTwoPages()) {
        return Fit::No;
    }
    // A link table may count or weigh its links too, so the counts must be of clicks.
    const bool countsClicks =
        columns.type || table.column({"clicks", "visitors", "visits", "sessions", "prev", "curr"});
    if (columns.from && columns.to && columns.count && countsClicks && !guess.namesUrls()) {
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
            name, guess.namesUrls() ? "weight" : "weight count n cnt total anzahl freq frequency");
        return isVague && !countsClicks ? Fit::No : Fit::Certain;
    }
    const bool listsClicks = columns.from && nameHolds(table, *columns.from, "referrer referer");
    return guess.namesUrls() && (columns.count || !guess.rivalCounts.empty() || listsClicks) &&
                   asViews < Fit::Likely && isPlainSummary(table, columns)
               ? Fit::Certain
               : Fit::No;
}

PairColumns pairColumnsOf(InputFile& file, const ImportOptions& options) {
    const TableSample& table = sampleTable(file);
    const PairGuesser guess(table);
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
                             (!guess.rivalCounts.empty() || !guess.namesUrls());
    if (columns.from && columns.to && columns.from != columns.to && !countIsOpen) {
        return columns;
    }
    const char* reason =
        !guess.hasTwoPages() || !guess.namesUrls()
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
