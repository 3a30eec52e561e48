#include "core/import/views/view_column_guess.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/logs/field_names.h"
#include "core/import/views/addresses.h"
#include "core/import/views/timestamps.h"
#include "core/import/views/url_rules.h"

#include <algorithm>

namespace desirepath {
namespace {

constexpr double mostCells = 0.7;

bool isUrlCell(std::string_view cell) {
    return !readTime(cell).isTime() && looksLikeUrl(withHostMark(std::string(cell)));
}

bool isMomentCell(std::string_view cell) {
    const TimeReadings time = readTime(cell);
    return time.isTime() && time.hasTimeOfDay;
}

bool isDateCell(std::string_view cell) {
    return readTime(cell).isTime();
}

bool isClockCell(std::string_view cell) {
    return cell.find(':') <= 2 && isMomentCell("2000-01-01 " + std::string(cell));
}

bool isStatusCell(std::string_view cell) {
    return statusIn(cell) && cell[0] >= '1' && cell[0] <= '5';
}

bool isMethodCell(std::string_view cell) {
    return isListed(cell, "GET POST HEAD PUT DELETE OPTIONS PATCH");
}

bool isRequestLineCell(std::string_view cell) {
    return cell.find(' ') != cell.npos && isMethodCell(cell.substr(0, cell.find(' ')));
}

bool isAddressCell(std::string_view cell) {
    return forwardedAddress(cell).has_value();
}

bool holdsSlash(std::string_view cell) {
    return cell.find('/') != cell.npos;
}

bool isAnyCell(std::string_view /*cell*/) {
    return true;
}

/// Guesses one role after another, each from the columns that are still free.
class ColumnGuesser : public ViewColumnGuess {
public:
    ColumnGuesser(InputFile& file, const ImportOptions& options)
        : file_(file),
          options_(options),
          table_(sampleTable(file)),
          isTaken_(table_.header.size()) {
        for (const std::string& name : table_.header) {
            const Field field = fieldNamed(name);
            fields_.push_back(field != Field::Ignored || name.find(' ') != name.npos
                                  ? field
                                  : fieldNamed(name.substr(name.rfind('.') + 1)));
        }
        guessVisitor();
        guessRequest();
        columns.views = matomoActions();
        if (columns.views.empty()) {
            guessView();
        }
        if (!hasVisitor() && options.value("visitor-column").empty()) {
            columns.visitor = lastFreeColumn();
        }
    }

private:
    using CellTest = bool (*)(std::string_view);

    ColumnIndex take(ColumnIndex column) {
        if (column) {
            isTaken_[*column] = true;
        }
        return column;
    }

    bool passes(std::size_t column, CellTest test) const {
        return !isTaken_[column] && table_.share(column, test) > mostCells;
    }

    /// The first of these names whose cells pass the test.
    ColumnIndex named(ColumnNames names, CellTest test = isAnyCell) {
        for (const std::string_view name : names) {
            if (const ColumnIndex column = table_.column({name}); column && passes(*column, test)) {
                return take(column);
            }
        }
        return std::nullopt;
    }

    /// A column whose name, or the last part of it, is one that logs have for the field.
    ColumnIndex logged(Field field, CellTest test = isAnyCell, bool mayBeEmpty = false) {
        for (std::size_t column = 0; column < isTaken_.size(); ++column) {
            if (!isTaken_[column] && fields_[column] == field &&
                (mayBeEmpty || passes(column, test))) {
                return take(column);
            }
        }
        return std::nullopt;
    }

    ColumnIndex onlyOneOf(CellTest test, std::string_view what) {
        std::vector<std::string> names;
        ColumnIndex found;
        for (std::size_t column = 0; column < isTaken_.size(); ++column) {
            if (passes(column, test)) {
                found = column;
                names.push_back('"' + table_.header[column] + '"');
            }
        }
        if (names.size() > 1) {
            doubt = fmt::format("{} could each be {}.", joined(names, " and "), what);
        }
        return names.size() == 1 ? take(found) : std::nullopt;
    }

    /// The only column left, if some of its values come again, as visitors do.
    ColumnIndex lastFreeColumn() const {
        if (std::ranges::count(isTaken_, false) != 1) {
            return std::nullopt;
        }
        const auto column = std::size_t(std::ranges::find(isTaken_, false) - isTaken_.begin());
        std::vector<std::string_view> values;
        values.reserve(table_.rows.size());
        for (const TableRow& row : table_.rows) {
            values.emplace_back(row[column]);
        }
        std::ranges::sort(values);
        // A name that was not recognised may as well be "country".
        const bool mayBeId = !table_.hasHeader || columnKey(table_.header[column]).ends_with("id");
        return mayBeId && std::ranges::adjacent_find(values) != values.end() ? ColumnIndex(column)
                                                                             : std::nullopt;
    }

    bool isChosen(const std::string& option) const { return !options_.value(option).empty(); }
    ColumnIndex chosen(const std::string& option) {
        return take(chosenColumn(file_, options_, option, std::nullopt));
    }

    void guessVisitor() {
        if (isChosen("visitor-column")) {
            columns.visitor = chosen("visitor-column");
            return;
        }
        columns.visitor =
            named({"visitor id", "visitor", "idvisitor", "user pseudo id", "client id",
                   "anonymous id", "domain userid", "distinct id", "fullvisitorid", "device id",
                   "cookie id", "besucher", "besucher id", "visiteur"});
        columns.session = named({"session id", "session", "visit id", "idvisit", "visit",
                                 "ga session id", "domain sessionid", "sitzung", "sid"});
        // An account's id is empty until the visitor signs in.
        if (!columns.visitor && !columns.session) {
            columns.visitor = named({"user id", "user", "uid", "client", "benutzer", "usuario"});
        }
        columns.address = named({"ip", "ip address", "client ip", "remote addr", "visit ip"});
        columns.address = columns.address ? columns.address : logged(Field::Client, isAddressCell);
    }

    void guessRequest() {
        columns.agent = named({"user agent", "http user agent", "ua", "raw user agent"});
        columns.agent = columns.agent ? columns.agent : logged(Field::Agent, holdsSlash);
        columns.host = named({"proxy host", "hostname", "host", "page urlhost", "domain"});
        columns.host = columns.host ? columns.host : logged(Field::Host);
        if (!columns.host && table_.column({"path"})) {
            columns.host = named({"origin"}, isUrlCell);
        }
        columns.status = logged(Field::Status, isStatusCell);
        columns.bot = named({"bot", "is bot"});
        columns.more = {
            {Field::Method, logged(Field::Method, isMethodCell), "the method"},
            {Field::RequestLine, logged(Field::RequestLine, isRequestLineCell), "the request"},
            {Field::ForwardedFor, logged(Field::ForwardedFor, isAddressCell),
             "the forwarded address"},
            {Field::Query, logged(Field::Query, isAnyCell, true), "the query"},
            {Field::ContentType, logged(Field::ContentType, holdsSlash), "the type of content"}};
    }

    void guessReferrer() {
        // Matomo gives only the referrer with which a visit began.
        if (table_.column({"idvisit"})) {
            take(table_.column({"referrer url", "referer url"}));
            return;
        }
        columns.referrer = take(table_.column(
            {"referrer", "referer", "page referrer", "referrer url", "referer url", "http referer",
             "previous page", "previous page path", "referring url", "referrer path", "ref"}));
        columns.referrer =
            columns.referrer ? columns.referrer : logged(Field::Referrer, isAnyCell, true);
        if (columns.referrer) {
            columns.previousPage = take(table_.column({"prev pageview pathname"}));
        }
        if (columns.referrer && columns.referrer == table_.column({"referrer path"})) {
            columns.referrerHost = take(table_.column({"referrer domain", "referrer host"}));
            columns.referrerQuery = take(table_.column({"referrer query"}));
        }
    }

    void guessView() {
        ViewCells view{chosen("url-column"), chosen("time-column")};
        columns.referrer = chosen("referrer-column");
        if (!isChosen("referrer-column")) {
            guessReferrer();
        }
        const ColumnNames urlNames{"page location", "page url", "url",   "page path",
                                   "path",          "page",     "uri",   "request uri",
                                   "action url",    "location", "seite", "url path",
                                   "pathname",      "2path"};
        view.url = view.url ? view.url : named({"current url", "proxy path"}, isUrlCell);
        view.url = view.url ? view.url : named(urlNames, isUrlCell);
        view.url = view.url ? view.url : logged(Field::Url, isUrlCell);
        view.url =
            view.url
                ? view.url
                : std::ranges::find(columns.more, Field::RequestLine, &FieldColumn::field)->column;
        view.url = view.url ? view.url : onlyOneOf(isUrlCell, "the page's URL");

        const ColumnNames timeNames{
            "event timestamp", "timestamp",      "server time", "event time",
            "datetime",        "time",           "ts",          "viewed at",
            "created at",      "derived tstamp", "date",        "zeit"};
        view.time = view.time ? view.time : named(timeNames, isMomentCell);
        view.time = view.time ? view.time : logged(Field::Time, isMomentCell);
        view.time = view.time ? view.time : named({"time", "zeit", "uhrzeit"}, isClockCell);
        view.time = view.time ? view.time : onlyOneOf(isMomentCell, "the time of the view");
        if (!view.time && doubt.empty()) {
            view.time = onlyOneOf(isClockCell, "the time of the view");
        }
        if (view.time && table_.share(*view.time, isClockCell) > mostCells) {
            columns.date = named({"date", "day", "datum"}, isDateCell);
            columns.date = columns.date ? columns.date : onlyOneOf(isDateCell, "the date");
            view.time = columns.date ? view.time : std::nullopt;
        }
        view.event = take(eventColumnOf(table_));
        view.searchWords = take(table_.column({"siteSearchKeyword"}));
        columns.views.push_back(view);
    }

    std::vector<ViewCells> matomoActions() {
        std::vector<ViewCells> actions;
        const auto column = [&](std::string_view field) {
            return take(table_.column({fmt::format("actionDetails {} {}", actions.size(), field),
                                       fmt::format("{} actionDetails {}", field, actions.size())}));
        };
        while (column("url") && column("timestamp")) {
            actions.push_back(
                {column("url"), column("timestamp"), column("type"), column("siteSearchKeyword")});
        }
        return actions;
    }

    InputFile& file_;
    const ImportOptions& options_;
    const TableSample& table_;
    std::vector<bool> isTaken_;
    /// What each column would be in a log.
    std::vector<Field> fields_;
};

bool anyColumnHolds(const TableSample& table, bool (*test)(std::string_view)) {
    for (std::size_t column = 0; column < table.header.size(); ++column) {
        if (table.share(column, test) > mostCells) {
            return true;
        }
    }
    return false;
}

} // namespace

ViewColumnGuess guessViewColumns(InputFile& file, const ImportOptions& options) {
    ColumnGuesser guesser(file, options);
    return {std::move(guesser.columns), std::move(guesser.doubt)};
}

bool holdsUrls(const TableSample& table) {
    return anyColumnHolds(table, isUrlCell) || anyColumnHolds(table, isRequestLineCell);
}

bool holdsTimes(const TableSample& table) {
    return anyColumnHolds(table, isDateCell) || anyColumnHolds(table, isClockCell);
}

} // namespace desirepath
