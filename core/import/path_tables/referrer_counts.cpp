#include "core/import/path_tables/referrer_counts.h"

#include "core/base/text.h"
#include "core/import/views/date_order_finder.h"
#include "core/import/views/view_columns.h"

#include <set>

namespace desirepath {
namespace {

constexpr std::string_view noPageReason = "rows of totals, exits and unnamed pages";

bool mayRefer(UrlKind kind) {
    return reasonToSkip(kind).empty();
}

/// Google Analytics writes its dates above the table: "# 20250301-20250328".
Period periodInRemarks(std::string_view text) {
    Period period;
    std::size_t dates = 0;
    for (const std::string_view line : split(text.substr(0, 2000), '\n')) {
        if (line.find('#') > 1 && !trimmed(line).empty()) {
            break;
        }
        for (std::size_t at = 0; (at = line.find_first_of("0123456789", at)) != line.npos;) {
            const std::size_t end = std::min(line.find_first_not_of("0123456789", at), line.size());
            const auto time = end - at == 8 ? readTime(line.substr(at, 8)).dayFirst : std::nullopt;
            if (time) {
                period.add({dayOf(*time), dayOf(*time)});
                ++dates;
            }
            at = end;
        }
    }
    return dates == 2 ? period : Period();
}

/// "2025031410" is an hour in Google Analytics, and no Unix time of the 2030s.
TimeReadings readDate(std::string_view cell) {
    const bool isHour = cell.size() == 10 && cell.starts_with("20") && parseInteger(cell);
    return readTime(isHour ? cell.substr(0, 8) : cell);
}

std::uint32_t highest(const std::vector<std::uint64_t>& scores) {
    const auto best = std::ranges::max_element(scores);
    return best == scores.end() || *best == 0 ? noId : std::uint32_t(best - scores.begin());
}

} // namespace

ReferrerCounts::Address ReferrerCounts::addressIn(std::string_view cell) {
    const auto next = std::uint32_t(addresses_.size());
    if (const std::uint32_t known = addressIndex_.insert(hashBytes(cell), next); known != next) {
        return addresses_[known];
    }
    const std::string text(cell);
    const UrlMeaning meaning = urls_.meaningOf(namesWebPage(cell) ? pageNameOf(cell, Naming::Urls)
                                                                  : withHostMark(text + "/"));
    Address address{meaning.kind, names_.intern(meaning.name)};
    if (!meaning.origin.empty()) {
        address.site = sites_.intern(siteNameOf(meaning.origin));
        origins_.resize(sites_.size(), meaning.origin);
    }
    return addresses_.emplace_back(cell.empty() ? Address() : address);
}

std::string_view ReferrerCounts::faultOf(const TableReader& table, const TableRow& cells,
                                         const PairColumns& columns, const Row& row) {
    const auto status = columns.status ? statusIn(cells[*columns.status]) : 200;
    if (row.to.kind == UrlKind::Unreadable) {
        return noPageReason;
    }
    if (row.count == 0) {
        return "rows whose count is not a whole number above 0";
    }
    if (columns.event && !isPageViewEvent(table.header()[*columns.event], cells[*columns.event])) {
        return "events other than page views";
    }
    if (!status || (*status != 304 && *status / 100 != 2)) {
        return "rows of redirects and failed requests";
    }
    return row.to.kind == UrlKind::Prefetch ? backgroundReason : reasonToSkip(row.to.kind);
}

void ReferrerCounts::read(InputFile& file, TableReader& table, const PairColumns& columns) {
    Account& account = context_.account;
    firstFile_ = firstFile_.empty() ? file.name() : firstFile_;
    const Period whole = periodInRemarks(file.sample());
    DateOrderFinder dates(file, context_.options.value("date-order"));
    const std::size_t firstRow = rows_.size();
    std::vector<TimeReadings> times;
    for (TableRow cells; table.next(cells);) {
        account.count("rows");
        const std::string& page = cells[*columns.to];
        const bool needsHost = page.starts_with('/') && !isPlaceholder(cellOf(cells, columns.host));
        const Row row{addressIn(cells[*columns.from]),
                      addressIn(needsHost ? std::string(cellOf(cells, columns.host)) + page : page),
                      columns.count ? parseCount(cells[*columns.count]).value_or(0) : 1, whole};
        const TimeReadings time = readDate(cellOf(cells, columns.date));
        if (const auto fault = faultOf(table, cells, columns, row); !fault.empty()) {
            const bool isNamed = !reasonToSkip(row.to.kind).empty() && row.to.name != noId &&
                                 !names_[row.to.name].empty();
            account.skip(fault, isNamed ? std::string(names_[row.to.name]) : table.place());
        } else if (columns.date && !time.isTime()) {
            account.skip("rows with no readable date", table.place());
        } else {
            rows_.push_back(row);
            if (columns.date) {
                dates.see(cells[*columns.date], time);
                times.push_back(time);
            }
        }
    }
    dates.requireSettled();
    table.warnOfJsonFaults(account);
    for (std::size_t i = 0; i < times.size(); ++i) {
        const auto time = times[i].in(dates.order());
        if (!time) {
            throw Error("{} has dates that are not in the order given. Check --date-order.",
                        file.name());
        }
        rows_[firstRow + i].days = {dayOf(*time), dayOf(*time)};
    }
}

std::uint32_t ReferrerCounts::givenSite() const {
    return sites_.find(siteNameOf(originOf(context_.options.site)));
}

std::uint32_t ReferrerCounts::siteOfPages() const {
    std::vector<std::uint64_t> views(sites_.size());
    std::uint64_t bare = 0;
    for (const Row& row : rows_) {
        (row.to.site == noId ? bare : views[row.to.site]) += row.count;
    }
    // Among bare paths, a few whole URLs are attempts to use the server as a proxy.
    if (std::ranges::all_of(views, [&](std::uint64_t count) { return count < bare; })) {
        return noId;
    }
    const std::uint32_t given = givenSite();
    return given != noId && views[given] > 0 ? given : highest(views);
}

/// Where the pages are bare paths, the site is the host whose referrers are those pages.
std::uint32_t ReferrerCounts::siteOfReferrers() const {
    std::vector<bool> isViewed(names_.size());
    for (const Row& row : rows_) {
        isViewed[row.to.name] = true;
    }
    std::vector<std::uint64_t> referrals(sites_.size());
    std::set<std::uint32_t> deep;
    std::set<std::uint32_t> all;
    bool hasBarePaths = false;
    for (const Row& row : rows_) {
        if (!mayRefer(row.from.kind) || row.from.site == noId) {
            hasBarePaths |= mayRefer(row.from.kind);
            continue;
        }
        // Every site has a front page, and browsers cut other sites' referrers down to it.
        const bool isDeep = names_[row.from.name] != "/" && row.from.kind != UrlKind::Search;
        referrals[row.from.site] += isDeep && isViewed[row.from.name] ? row.count : 0;
        if (!sendsVisitorsToEveryone(sites_[row.from.site])) {
            (isDeep ? deep : all).insert(row.from.site);
        }
    }
    const std::set<std::uint32_t>& likely = deep.empty() ? all : deep;
    if (highest(referrals) != noId || hasBarePaths || likely.empty()) {
        return highest(referrals);
    }
    if (likely.size() > 1) {
        throw Error("{}: its pages have no host, and it is not clear whether the site is {} or {}. "
                    "Import it again with the site's address (--site).",
                    firstFile_, sites_[*likely.begin()], sites_[*likely.rbegin()]);
    }
    return *likely.begin();
}

void ReferrerCounts::finish() {
    if (rows_.empty()) {
        return;
    }
    Account& account = context_.account;
    const std::uint32_t given = givenSite();
    const std::uint32_t served = siteOfPages();
    const std::uint32_t site = served != noId ? served : given != noId ? given : siteOfReferrers();
    if (site != noId && sites_[site] != unnamedHost) {
        const std::string& origin = origins_[site];
        context_.part.facts().address = origin.starts_with("//") ? "https:" + origin : origin;
        account.note(fmt::format("The site is taken to be {}; referrers on other hosts are "
                                 "arrivals. Name another with --site.",
                                 sites_[site]));
    }
    const auto isOwn = [&](const Address& address) {
        return address.site == noId || address.site == site;
    };
    Period period;
    std::uint64_t fromSearches = 0;
    bool leadsToSearch = false;
    for (const Row& row : rows_) {
        context_.job.checkpoint();
        const bool isClick = mayRefer(row.from.kind) && (isOwn(row.from) || row.from.site == given);
        if (!isOwn(row.to)) {
            account.skip("rows of other sites", sites_[row.to.site]);
        } else if (isClick && row.from.name == row.to.name) {
            account.skip("rows of reloads",
                         row.to.kind == UrlKind::Search ? "" : names_[row.to.name]);
        } else {
            account.count(isClick ? "rows of clicks on the site" : "rows of arrivals from outside");
            period.add(row.days);
            fromSearches += isClick && row.from.kind == UrlKind::Search ? row.count : 0;
            leadsToSearch |= row.to.kind == UrlKind::Search;
            context_.part.column(pairsColumn)
                .push(StoredPair{isClick ? context_.part.nameId(names_[row.from.name]) : noId,
                                 context_.part.nameId(names_[row.to.name]), row.days, row.count,
                                 row.to.kind == UrlKind::MayBeBackground ? MayBeBackground : 0U});
        }
    }
    if (account.readCount("rows of clicks on the site") == 0) {
        throw Error(
            "{}: no row leads from one page of the site to another, so it holds only totals "
            "of arrivals. Export the full referrer of each page (in Google Analytics, the "
            "dimension “Page referrer”), or name the site with --site.",
            firstFile_);
    }
    if (fromSearches > 0 && !leadsToSearch) {
        account.warn(
            fmt::format("{} has {} from the site's search, but no row that leads to a search, so "
                        "searches are not shown. Its pages may lack their queries: in Google "
                        "Analytics, export “Page location” in place of “Page path”.",
                        firstFile_, counted(fromSearches, "view")));
    }
    if (!period.isEmpty()) {
        context_.part.column(periodsColumn).push(period);
    }
}

} // namespace desirepath
