#include "core/base/csv_writer.h"

#include "core/base/text.h"

namespace desirepath {
namespace {

// Leading apostrophes are looked through, so that guarding can be undone without ambiguity.
bool needsGuard(std::string_view cell) {
    const std::size_t first = cell.find_first_not_of("' \n");
    return first != cell.npos && std::string_view("=+-@\t\r").find(cell[first]) != cell.npos;
}

} // namespace

void CsvWriter::beginCell() {
    if (!rowIsEmpty_) {
        buffer_ += ',';
    }
    rowIsEmpty_ = false;
}

CsvWriter& CsvWriter::text(std::string_view cell) {
    beginCell();
    const std::string_view guard = needsGuard(cell) ? "'" : "";
    // Semicolons and tabs are quoted too: some spreadsheets would start a new cell there.
    const bool padded = trimmed(cell).size() != cell.size();
    if (padded || cell.find_first_of(",;\t\"\r\n") != cell.npos) {
        buffer_.append("\"").append(guard).append(replaced(cell, "\"", "\"\"")).append("\"");
    } else {
        buffer_.append(guard).append(cell);
    }
    return *this;
}

CsvWriter& CsvWriter::number(std::string_view cell) {
    beginCell();
    buffer_.append(cell);
    return *this;
}

void CsvWriter::endRow() {
    buffer_ += "\r\n";
    rowIsEmpty_ = true;
    if (buffer_.size() >= 1 << 16) {
        flush();
    }
}

void CsvWriter::textRow(const std::vector<std::string>& cells) {
    for (const std::string& cell : cells) {
        text(cell);
    }
    endRow();
}

void CsvWriter::flush() {
    sink_(buffer_);
    buffer_.clear();
}

std::string_view withoutFormulaGuard(std::string_view cell) {
    return cell.starts_with('\'') && needsGuard(cell) ? cell.substr(1) : cell;
}

} // namespace desirepath
