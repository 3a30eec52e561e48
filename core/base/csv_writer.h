#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace desirepath {

using TextSink = std::function<void(std::string_view)>;

/// Writes RFC 4180. A file should begin with byteOrderMark, so that Excel reads it as UTF-8.
class CsvWriter {
public:
    explicit CsvWriter(TextSink sink) : sink_(std::move(sink)) {}

    /// Untrusted text: a cell that a spreadsheet would run as a formula is made inert.
    CsvWriter& text(std::string_view cell);
    /// A number, already formatted, or nothing.
    CsvWriter& number(std::string_view cell);
    void endRow();
    void textRow(const std::vector<std::string>& cells);
    /// Hands over the rows still buffered. Call it after the last row.
    void flush();

private:
    void beginCell();

    TextSink sink_;
    std::string buffer_;
    bool rowIsEmpty_ = true;
};

/// The text that CsvWriter::text was given for a cell read back from its output.
std::string_view withoutFormulaGuard(std::string_view cell);

} // namespace desirepath
