#pragma once

#include "core/import/input_format.h"
#include "core/import/tables/column_choice.h"
#include "core/import/views/request.h"

namespace desirepath {

/// Where one page view stands in a row.
struct ViewCells {
    ColumnIndex url;
    ColumnIndex time;
    /// The kind of event, where rows of other events are mixed in.
    ColumnIndex event;
    ColumnIndex searchWords;
};

struct FieldColumn {
    Field field = Field::Ignored;
    ColumnIndex column;
    /// For the account: "the method".
    std::string_view role;
};

struct ViewColumns {
    /// One, except in Matomo's visit log, which has a whole visit in each row.
    std::vector<ViewCells> views;
    /// Where the date and the time of day stand apart.
    ColumnIndex date;
    ColumnIndex visitor;
    ColumnIndex session;
    ColumnIndex address;
    ColumnIndex agent;
    ColumnIndex referrer;
    ColumnIndex host;
    ColumnIndex status;
    /// Where the referrer stands in pieces.
    ColumnIndex referrerHost;
    ColumnIndex referrerQuery;
    /// The page that a script swapped out, which the referrer does not show.
    ColumnIndex previousPage;
    ColumnIndex bot;
    /// Other fields of a request.
    std::vector<FieldColumn> more;
};

/// Whether a cell in the column of events, which is called `column`, stands for a page view.
bool isPageViewEvent(std::string_view column, std::string_view cell);
/// The column that tells page views from other events.
ColumnIndex eventColumnOf(const TableSample& table);
/// Whether the file is a table of page views with ids for its visitors or sessions.
bool holdsVisitorIds(InputFile& file);

Fit fitAsViewTable(InputFile& file, const ImportOptions& options);
/// The user's choices, and for the rest a guess from names and contents. Throws AmbiguousTable
/// where that leaves the visitor, the time or the URL open.
ViewColumns viewColumnsOf(InputFile& file, const ImportOptions& options);
std::vector<FormatOption> viewColumnOptions();

} // namespace desirepath
