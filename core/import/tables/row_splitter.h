#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace desirepath {

struct TableDialect {
    /// A line feed where the table has one column.
    char separator = '\n';
    /// False where a quotation mark is a character like any other.
    bool quoted = true;
    /// Each row begins with a count between spaces, as `uniq -c` writes it.
    bool countFirst = false;
    /// It is read by JsonRows, and not by splitRow.
    bool isJson = false;
};

/// The length of the spaces, digits and one more space that begin a line of `uniq -c`; or 0.
std::size_t leadingCountLength(std::string_view line);

/// Splits the first row of `text` into trimmed cells and returns the bytes that it took, or nothing
/// if the row may go on past the text. A quotation mark that does not enclose a whole cell is text.
std::optional<std::size_t> splitRow(std::string_view text, bool textIsWhole, TableDialect dialect,
                                    std::vector<std::string>& cells);

} // namespace desirepath
