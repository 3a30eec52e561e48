#include "core/import/path_tables/pair_guess.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/logs/field_names.h"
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

class PairGuesser {
public:
    explicit PairGuesser(const TableSample& table)
        : table_(table), pages_(withBlankReferrers(table, pageColumnsOf(table))) {
        if (isPublishedClickstream(table)) {
            columns_ = {0, 1, 2, 3};
            return;
        }
        if (const auto type = table.column({"type"});
            type && table.share(*type, isClickType) >= 0.9) {
            columns_.type = type;
        }
        columns_.count = countColumnOf(table);
        if (pages_.empty()) {
            columns_.from = sourceColumnOf(table);
            columns_.to = targetColumnOf(table);
            return;
        }
        guessPages();
        guessCount();
        guessFilters();
    }

    PairGuess result() const {
        return {columns_, rivalCounts_, (columns_.from && columns_.to) || pages_.size() == 2,
                !pages_.empty()};
    }

private:
    /// Takes a column out of those that hold pages.
    ColumnIndex claim(ColumnIndex column) {
        const bool isFree = column && column != columns_.from && column != columns_.to &&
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
        columns_.from = claimByStem(referrerStems);
        if (columns_.from) {
            columns_.to = claimViewedPage();
        } else {
            columns_.from = claim(sourceColumnOf(table_));
        }
        columns_.to = columns_.to ? columns_.to : claim(targetColumnOf(table_));
        columns_.to =
            columns_.to ? columns_.to : claimByStem("next nächst folge suivant siguiente");
        if (columns_.from.has_value() != columns_.to.has_value()) {
            (columns_.from ? columns_.to : columns_.from) = claimViewedPage();
        } else if (!columns_.from && pages_.size() == 2) {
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
            columns_.directionIsGuessed = true;
        }
        if (std::is_neq(order)) {
            columns_.from = std::is_gt(order) ? one : other;
            columns_.to = std::is_gt(order) ? other : one;
        }
    }

    void guessCount() {
        if (columns_.count && table_.share(*columns_.count, isCount) >= 0.5) {
            return;
        }
        const auto countable = countableColumns(table_);
        columns_.count = countable.size() == 1 ? countable[0]
                         : countable.empty()   ? columns_.count
                                               : ColumnIndex();
        rivalCounts_ = countable.size() > 1 ? countable : rivalCounts_;
    }

    void guessFilters() {
        const auto first = [&](const auto& test) {
            const auto found = columnsWhere(table_, [&](std::size_t column) {
                return column != columns_.count && test(column);
            });
            return found.empty() ? std::nullopt : ColumnIndex(found[0]);
        };
        columns_.date = first([&](std::size_t column) {
            // A count of five digits is also a spreadsheet's day.
            return table_.share(column, [](auto cell) { return readTime(cell).isTime(); }) > 0.8 &&
                   (table_.share(column, [](auto cell) { return cell.size() > 5; }) > 0.8 ||
                    nameHolds(table_, column, "dat day tag"));
        });
        columns_.host = table_.column({"hostname", "host name", "host"});
        columns_.host = columns_.host == columns_.from || columns_.host == columns_.to
                            ? std::nullopt
                            : columns_.host;
        columns_.status = first([&](std::size_t column) {
            return fieldNamed(table_.header[column]) == Field::Status &&
                   table_.share(column, [](auto cell) { return statusIn(cell).has_value(); }) > 0.8;
        });
        columns_.event = eventColumnOf(table_);
    }

    const TableSample& table_;
    const std::vector<std::size_t> pages_;
    PairColumns columns_;
    std::vector<std::size_t> rivalCounts_;
};

} // namespace

bool nameHolds(const TableSample& table, std::size_t column, std::string_view stems) {
    const std::string key = columnKey(table.header[column]);
    return std::ranges::any_of(split(stems, ' '),
                               [&](std::string_view stem) { return key.find(stem) != key.npos; });
}

std::vector<std::size_t> columnsWhere(const TableSample& table,
                                      const std::function<bool(std::size_t)>& test) {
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

bool isPublishedClickstream(const TableSample& table) {
    return !table.hasHeader && table.header.size() == 4 && table.share(2, isClickType) > 0.9 &&
           table.share(3, isCount) > 0.9;
}

PairGuess guessPairColumns(const TableSample& table) {
    return PairGuesser(table).result();
}

} // namespace desirepath
