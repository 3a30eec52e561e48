#pragma once

#include "core/import/tables/table_sample.h"

namespace desirepath {

/// One thing that the user can settle about a table.
struct TableQuestion {
    /// The FormatOption that takes the answer, in ImportOptions::values or as `--OPTION ANSWER`.
    /// The answer to formatQuestion goes into ImportOptions::format instead.
    std::string option;
    std::string label;
    /// The answers, as they are to be given.
    std::vector<std::string> choices;
    /// One of the choices, or empty.
    std::string guess;
    /// An optional question about a column takes noColumn for an answer too.
    bool required = true;
    /// Whether the choices are the table's columns, in their order.
    bool asksForColumn = false;
};

inline constexpr std::string_view formatQuestion = "as";
inline constexpr std::string_view noColumn = "none";

/// What the window needs to show a table in which the user assigns columns or picks a reading.
struct TablePreview {
    std::string file;
    /// Why the table could not be read as it is, in a sentence or two.
    std::string reason;
    TableRow header;
    std::vector<TableRow> rows;
    std::vector<TableQuestion> questions;
};

/// A table that can be read once the user has answered some questions. Its message names the flags.
class AmbiguousTable : public Error {
public:
    AmbiguousTable(InputFile& file, std::string reason, std::vector<TableQuestion> questions);

    const TablePreview& preview() const { return *preview_; }

private:
    explicit AmbiguousTable(std::shared_ptr<const TablePreview> preview);

    std::shared_ptr<const TablePreview> preview_;
};

} // namespace desirepath
