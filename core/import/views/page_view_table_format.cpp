#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/logs/line_parser.h"
#include "core/import/tables/column_notes.h"
#include "core/import/tables/table_reader.h"
#include "core/import/views/date_order_finder.h"
#include "core/import/views/view_collector.h"
#include "core/import/views/view_columns.h"

namespace desirepath {
namespace {

std::vector<FieldColumn> fieldsOf(const ViewColumns& columns) {
    std::vector<FieldColumn> fields{{Field::Visitor, columns.visitor, "the visitor"},
                                    {Field::Session, columns.session, "the session"},
                                    {Field::Client, columns.address, "the address"},
                                    {Field::Agent, columns.agent, "the user agent"},
                                    {Field::Host, columns.host, "the host"},
                                    {Field::Status, columns.status, "the status"},
                                    {Field::Referrer, columns.referrer, "the referrer"}};
    fields.insert(fields.end(), columns.more.begin(), columns.more.end());
    std::erase_if(fields, [](const FieldColumn& each) { return !each.column; });
    return fields;
}

/// Empty for the words that exports write in place of nothing.
std::string_view cellAt(const TableRow& row, ColumnIndex column) {
    const std::string_view cell = column ? std::string_view(row[*column]) : "";
    const bool isNothing = cell.size() <= 9 && (isListed(cell, "NULL null \\N NaN NA N/A None -") ||
                                                cell == "(not set)");
    return isNothing ? "" : cell;
}

void readPackedViews(std::string_view packed, const std::vector<FieldColumn>& fields,
                     DateOrder order, ViewBatch& batch) {
    for (ByteReader reader(packed); !reader.atEnd();) {
        LoggedRequest request;
        for (const FieldColumn& each : fields) {
            request.set(each.field, reader.text());
        }
        request.set(Field::Url, reader.text());
        if (!request[Field::RequestLine].empty()) {
            splitRequestLine(request);
        }
        if (const auto time = readTime(reader.text()).in(order)) {
            batch.add(request, *time);
        } else {
            batch.account().skip("rows whose date is not in the order given");
        }
    }
}

/// Reads one table. Views wait on disk for as long as the order in its dates is unknown.
class ViewTableFile {
public:
    ViewTableFile(InputFile& file, const ReadContext& context, ViewCollector& views)
        : account_(context.account),
          views_(views),
          columns_(viewColumnsOf(file, context.options)),
          fields_(fieldsOf(columns_)),
          table_(file),
          dates_(file, context.options.value("date-order")),
          waiting_(context.scratchFolder) {}

    void read() {
        constexpr std::size_t batchSize = 1 << 20;
        tellOfColumns();
        try {
            for (TableRow row; table_.next(row);) {
                account_.count("rows");
                for (const ViewCells& view : columns_.views) {
                    addView(row, view);
                }
                if (packed_.bytes().size() >= batchSize) {
                    submit();
                }
            }
        } catch (const CutOff& cutOff) {
            account_.warn(fmt::format("{} The rows before the damage were read.", cutOff.what()));
        }
        dates_.requireSettled();
        table_.warnOfJsonFaults(account_);
        submit();
        views_.endFile(falls_ > rises_);
    }

private:
    void tellOfColumns() const {
        std::vector<ColumnRole> roles{{columns_.date, "the date"},
                                      {columns_.bot, "the mark of a bot"},
                                      {columns_.referrerHost, "the referrer's host"},
                                      {columns_.referrerQuery, "the referrer's query"},
                                      {columns_.previousPage, "the page before"}};
        for (const FieldColumn& each : fields_) {
            roles.push_back({each.column, each.role});
        }
        for (const ViewCells& view : columns_.views) {
            roles.insert(roles.end(), {{view.url, "the page"},
                                       {view.time, "the time"},
                                       {view.event, "the kind of event"},
                                       {view.searchWords, "the words of a search"}});
        }
        noteColumns(table_.sample(), roles, account_);
    }

    std::string referrerIn(const TableRow& row) const {
        if (const auto previous = cellAt(row, columns_.previousPage); !previous.empty()) {
            return std::string(previous);
        }
        std::string url(cellAt(row, columns_.referrer));
        if (url.empty() || url.starts_with('/')) {
            url.insert(0, cellAt(row, columns_.referrerHost));
        }
        url = withHostMark(url.empty() || url.find('/') != url.npos ? url : url + "/");
        const std::string_view query = cellAt(row, columns_.referrerQuery);
        return query.empty() ? url : url.append(query.starts_with('?') ? "" : "?").append(query);
    }

    void addView(const TableRow& row, const ViewCells& view) {
        const std::string_view event = cellAt(row, view.event);
        if (&view != columns_.views.data() && cellAt(row, view.time).empty()) {
            return;
        }
        const bool isSearch = event == "search" && view.searchWords;
        if (!isSearch && view.event && !isPageViewEvent(table_.header()[*view.event], event)) {
            return account_.skip("events other than page views", table_.place());
        }
        if (const auto bot = cellAt(row, columns_.bot);
            !bot.empty() && !isListed(asciiLower(bot), "0 false no f")) {
            return account_.skip(botReason, table_.place());
        }
        std::string text(cellAt(row, columns_.date));
        text.append(text.empty() ? "" : " ").append(cellAt(row, view.time));
        const TimeReadings time = readTime(text);
        if (!time.isTime()) {
            return account_.skip("rows with no readable time", table_.place());
        }
        const std::string visitor =
            fmt::format("{}{}{}", cellAt(row, columns_.visitor), cellAt(row, columns_.session),
                        cellAt(row, columns_.address));
        if (visitor.empty()) {
            return account_.skip("rows with no visitor or session", table_.place());
        }
        refuseRounded(cellAt(row, columns_.visitor));
        refuseRounded(cellAt(row, columns_.session));
        dates_.see(text, time);
        noteDirection(time.dayFirst.value_or(time.monthFirst.value_or(0)));
        for (const FieldColumn& each : fields_) {
            packed_.text(each.field == Field::Referrer ? referrerIn(row)
                                                       : std::string(cellAt(row, each.column)));
        }
        packed_.text(isSearch ? "/search?q=" + percentEncoded(cellAt(row, view.searchWords))
                              : withHostMark(std::string(cellAt(row, view.url))));
        packed_.text(text);
    }

    /// Such ids would merge different visitors without a trace.
    void refuseRounded(std::string_view id) const {
        if (id.find("E+") != id.npos && id.size() <= 12 && parseNumber(replaced(id, ",", "."))) {
            throw Error("{}: a spreadsheet has rounded the ids to numbers such as 1.23E+15, so "
                        "they no longer tell visitors apart. Export the table again, and import it "
                        "without saving it from a spreadsheet.",
                        table_.place());
        }
    }

    /// Steps within a visit are short, and those between visitors say nothing about direction.
    void noteDirection(std::int64_t time) {
        constexpr std::int64_t shortStep = 10 * 60'000;
        const std::int64_t step = time - std::exchange(lastTime_, time);
        rises_ += step > 0 && step < shortStep ? 1 : 0;
        falls_ += step < 0 && step > -shortStep ? 1 : 0;
    }

    void submit() {
        if (dates_.isOpen()) {
            waiting_.append(packed_.take());
            waitingEnds_.push_back(waiting_.size());
            return;
        }
        std::uint64_t begin = 0;
        for (const std::uint64_t end : std::exchange(waitingEnds_, {})) {
            submitPacked(waiting_.read(begin, end - begin));
            begin = end;
        }
        submitPacked(packed_.take());
    }

    void submitPacked(std::string packed) {
        // A server's log, saved as a table, is still a log.
        const bool isLog =
            columns_.status && (columns_.agent || !(columns_.visitor || columns_.session));
        views_.submit({.isTable = !isLog, .hasAgents = isLog && columns_.agent},
                      [packed = std::move(packed), fields = fields_, order = dates_.order()](
                          ViewBatch& batch) { readPackedViews(packed, fields, order, batch); });
    }

    Account& account_;
    ViewCollector& views_;
    const ViewColumns columns_;
    const std::vector<FieldColumn> fields_;
    TableReader table_;
    DateOrderFinder dates_;
    ByteWriter packed_;
    Spool waiting_;
    std::vector<std::uint64_t> waitingEnds_;
    std::int64_t lastTime_ = 0;
    std::uint64_t rises_ = 0;
    std::uint64_t falls_ = 0;
};

class ViewTableReader : public Reader {
public:
    explicit ViewTableReader(const ReadContext& context) : context_(context), views_(context) {}

    void read(InputFile& file) override { ViewTableFile(file, context_, views_).read(); }
    void finish() override { views_.finish(); }

private:
    const ReadContext& context_;
    ViewCollector views_;
};

} // namespace

InputFormat pageViewTableFormat() {
    std::vector<FormatOption> options = viewColumnOptions();
    options.push_back({"date-order",
                       "Order in dates",
                       "How to read 5/6/2015, where no date in the table settles it",
                       "",
                       {"day-first", "month-first"}});
    for (FormatOption& option : viewOptions()) {
        options.push_back(std::move(option));
    }
    return {"page-views", "Page-view table", fitAsViewTable, makeReader<ViewTableReader>,
            std::move(options)};
}

} // namespace desirepath
