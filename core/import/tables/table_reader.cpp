#include "core/import/tables/table_reader.h"

#include "core/import/files/line_reader.h"

#include <algorithm>

namespace desirepath {

TableReader::TableReader(InputFile& file)
    : file_(file), sample_(sampleTable(file)), dialect_(sample_.dialect) {
    if (file.sample().empty() && file.head().size() > 4) {
        throw Error("{} is not a text file. Save the table as CSV, and import that.", file.name());
    }
    if (dialect_.isJson) {
        json_.emplace();
        for (const std::string& name : header()) {
            columnsByName_.emplace(name, columnsByName_.size());
        }
    }
    for (TableRow line; linesRead_ < sample_.linesAbove && nextRow({.quoted = false}, line);) {
    }
}

void TableReader::readMore() {
    text_.erase(0, std::exchange(position_, 0));
    if (text_.size() > longestLine) {
        refuseLongLine(file_, linesRead_ + 1);
    }
    // Doubling keeps the work linear, since an unfinished row is split again from its start.
    const std::size_t wanted = std::min(2 * text_.size(), longestLine);
    while (!ended_ && text_.size() <= wanted) {
        ended_ = !file_.readText(text_);
    }
}

bool TableReader::nextRow(TableDialect dialect, TableRow& cells) {
    while (!ended_ || position_ < text_.size()) {
        const std::string_view rest = std::string_view(text_).substr(position_);
        if (const auto length = splitRow(rest, ended_, dialect, cells)) {
            rowLine_ = linesRead_ + 1;
            linesRead_ += std::uint64_t(std::ranges::count(rest.substr(0, *length), '\n'));
            rowWasEnded_ = rest[*length - 1] == '\n';
            position_ += *length;
            return true;
        }
        readMore();
    }
    return false;
}

bool TableReader::nextRecord(TableRow& cells) {
    while (records_.empty()) {
        const std::string_view rest = std::string_view(text_).substr(position_);
        if (rest.empty() && ended_) {
            return false;
        }
        if (const auto length =
                rest.empty() ? std::nullopt : json_->split(rest, ended_, records_)) {
            rowLine_ = linesRead_ + 1;
            linesRead_ += std::uint64_t(std::ranges::count(rest.substr(0, *length), '\n'));
            position_ += *length;
            std::ranges::reverse(records_);
        } else {
            readMore();
        }
    }
    cells.assign(header().size(), {});
    if (records_.back().empty() && brokenRecord_.empty()) {
        brokenRecord_ = place();
    }
    for (JsonCell& cell : records_.back()) {
        if (const auto found = columnsByName_.find(cell.name); found == columnsByName_.end()) {
            if (lateKey_.empty() && namesTraffic(cell.name) &&
                !column({cell.name.substr(cell.name.rfind('.') + 1)})) {
                lateKey_ = fmt::format("{}: the key \"{}\"", place(), cell.name);
            }
        } else if (cells[found->second].empty()) {
            cells[found->second] = std::move(cell.value);
        }
    }
    records_.pop_back();
    return true;
}

void TableReader::warnOfJsonFaults(Account& account) const {
    if (!brokenRecord_.empty()) {
        account.warn(brokenRecord_ +
                     ": the record is not valid JSON, or lists too many views. Such "
                     "records count as empty rows. Export the file again.");
    }
    if (!lateKey_.empty()) {
        account.warn(lateKey_ + " was not used, because the first records lack it. If it matters, "
                                "move a record that has it to the top, and import the file again.");
    }
}

bool TableReader::next(std::vector<std::string>& cells) {
    if (json_) {
        return nextRecord(cells);
    }
    while (nextRow(dialect_, cells)) {
        if (!holdsNoData(cells) && cells != header()) {
            cells.resize(std::max(cells.size(), header().size()));
            return true;
        }
    }
    return false;
}

std::string TableReader::place() const {
    return fmt::format("{}, line {}", file_.name(), rowLine_);
}

} // namespace desirepath
