#include "core/import/tables/table_sample.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/tables/json_rows.h"
#include "core/import/tables/table_splitting.h"

#include <algorithm>
#include <map>

namespace desirepath {
namespace {

constexpr std::size_t wideSampleSize = 2 << 20;

/// The first row that is no title: a title fills fewer cells than the rows below it.
const SampledRow* firstFullRow(const Splitting& splitting) {
    std::vector<std::size_t> filled;
    filled.reserve(splitting.rows.size());
    for (const SampledRow& row : splitting.rows) {
        filled.push_back(filledCells(row.cells));
    }
    std::ranges::sort(filled);
    const std::size_t usual = filled[filled.size() / 2];
    const bool ragged = splitting.regularity < 0.8 || filled[filled.size() / 4] < usual;
    const std::size_t needed = std::min(usual, ragged ? 2 : usual / 2 + 1);
    return &*std::ranges::find_if(
        splitting.rows, [&](const SampledRow& row) { return filledCells(row.cells) >= needed; });
}

/// Whether a row differs in kind from those below it.
bool headsColumns(const TableRow& row, const TableSample& below) {
    if (std::ranges::any_of(row, isValue)) {
        return false;
    }
    for (std::size_t column = 0; column < row.size(); ++column) {
        if (!row[column].empty() && below.share(column, isValue) > 0.8) {
            return true;
        }
    }
    return usualNames(row) * 2 > filledCells(row);
}

void indexColumns(TableSample& table) {
    std::multimap<std::ptrdiff_t, std::size_t> nested;
    for (std::size_t column = 0; column < table.header.size(); ++column) {
        const std::string& name = table.header[column];
        table.columnsByKey.try_emplace(columnKey(name), column);
        if (name.find('.') != name.npos && name.find(' ') == name.npos) {
            nested.emplace(std::ranges::count(name, '.'), column);
        }
    }
    for (const auto& [depth, column] : nested) {
        const std::string& name = table.header[column];
        table.columnsByKey.try_emplace(columnKey(name.substr(name.rfind('.'))), column);
    }
}

/// The columns are the keys of the first records.
TableSample sampleJson(const TextStart& start) {
    constexpr std::size_t mostRecords = 1000;
    constexpr std::size_t mostColumns = 1000;
    std::vector<JsonRow> records;
    JsonRows json;
    for (std::string_view rest = start.text; !rest.empty() && records.size() < mostRecords;) {
        rest.remove_prefix(json.split(rest, start.isWhole, records).value_or(rest.size()));
    }
    TableSample table{.dialect = {.isJson = true}, .hasHeader = true, .isRegular = true};
    std::unordered_map<std::string, std::size_t> columns;
    for (const JsonRow& record : records) {
        TableRow& row = table.rows.emplace_back();
        for (const JsonCell& cell : record) {
            if (columns.size() < mostColumns &&
                columns.try_emplace(cell.name, columns.size()).second) {
                table.header.push_back(cell.name);
            }
            row.resize(columns.size());
            if (const auto found = columns.find(cell.name);
                found != columns.end() && row[found->second].empty()) {
                row[found->second] = cell.value;
            }
        }
    }
    for (TableRow& row : table.rows) {
        row.resize(columns.size());
    }
    indexColumns(table);
    return columns.empty() ? TableSample() : table;
}

TableSample sampleText(std::string_view text, bool isWhole) {
    const std::string_view start = trimmed(text);
    if (start.empty() || start.starts_with('<') || start.starts_with('{')) {
        return {};
    }
    const Splitting splitting = bestSplitting(text, isWhole);
    if (splitting.rows.empty()) {
        return {};
    }
    const SampledRow* named = namedHeader(splitting);
    const SampledRow* top = named != nullptr ? named : firstFullRow(splitting);
    const auto fromTop = std::size_t(&splitting.rows.back() - top) + 1;
    TableSample table{.dialect = splitting.dialect,
                      .isRegular = 10 * splitting.regularRows >= 9 * fromTop};
    std::size_t width = top->cells.size();
    for (const SampledRow& row : splitting.rows) {
        if (&row > top) {
            table.rows.push_back(row.cells);
            width = std::max(width, row.cells.size());
        }
    }
    table.hasHeader = named != nullptr || headsColumns(top->cells, table);
    table.linesAbove = table.hasHeader ? top->nextLine : top->firstLine;
    if (table.hasHeader) {
        table.header = top->cells;
    } else {
        table.rows.insert(table.rows.begin(), top->cells);
        const auto reaches = [&](const TableRow& row) {
            return row.size() >= width && !row[width - 1].empty();
        };
        while (std::ranges::none_of(table.rows, reaches)) {
            --width; // each line ends in a separator
        }
        for (std::size_t column = 1; column <= width; ++column) {
            table.header.push_back(fmt::format("Column {}", column));
        }
    }
    for (TableRow& row : table.rows) {
        row.resize(std::max(row.size(), table.header.size()));
    }
    indexColumns(table);
    return table;
}

bool hasKeyOfTraffic(std::string_view json) {
    for (std::size_t end = json.find("\":"); end != json.npos; end = json.find("\":", end + 1)) {
        const std::string_view before = json.substr(0, end);
        if (namesTraffic(before.substr(before.rfind('"') + 1, 100))) {
            return true;
        }
    }
    return false;
}

/// Matomo's visit log has some twenty columns for each page of its longest visit.
bool mayBeVeryWide(InputFile& file) {
    constexpr std::ptrdiff_t enoughLines = 10;
    const std::string name = asciiLower(file.fileName());
    return (file.isWholeInput() || name.ends_with(".csv") || name.ends_with(".tsv")) &&
           !file.headIsWhole() && !file.sample().empty() &&
           std::ranges::count(file.sample(), '\n') < enoughLines;
}

} // namespace

std::string columnKey(std::string_view name) {
    std::string key = isAscii(name) ? asciiLower(name) : folded(name);
    std::erase_if(key,
                  [](char c) { return static_cast<unsigned char>(c) < 0x80 && !isAsciiAlnum(c); });
    return key;
}

bool looksLikeUrl(std::string_view cell) {
    const std::string start = asciiLower(cell.substr(0, 8));
    return start.starts_with('/') || start.starts_with("http://") || start.starts_with("https://");
}

bool namesTraffic(std::string_view name) {
    const std::string key = columnKey(name);
    return std::ranges::any_of(
        split("referrer referer useragent sessionid visitorid idvisit pseudoid distinctid", ' '),
        [&](std::string_view word) { return key.find(word) != key.npos; });
}

bool holdsNoData(const TableRow& row) {
    const auto isRule = [](const std::string& cell) {
        return cell.empty() || (cell.size() > 2 && cell.find_first_not_of("-+=:") == cell.npos);
    };
    return std::ranges::all_of(row, isRule) || (row[0].starts_with('#') && filledCells(row) == 1);
}

std::optional<std::size_t> TableSample::column(ColumnNames names) const {
    for (const std::string_view name : names) {
        if (const auto found = columnsByKey.find(columnKey(name)); found != columnsByKey.end()) {
            return found->second;
        }
    }
    return std::nullopt;
}

double TableSample::share(std::size_t column, bool (*test)(std::string_view)) const {
    double filled = 0;
    double passed = 0;
    for (const TableRow& row : rows) {
        if (column < row.size() && !row[column].empty()) {
            ++filled;
            passed += test(row[column]) ? 1 : 0;
        }
    }
    return filled > 0 ? passed / filled : 0;
}

const TableSample& sampleTable(InputFile& file) {
    std::any& memo = file.tableMemo();
    if (!memo.has_value() && opensJsonRecords(file.sample())) {
        // A site's folder is full of JSON that is no table of its traffic.
        const bool isWanted = file.isWholeInput() || hasKeyOfTraffic(file.sample());
        memo = isWanted ? sampleJson(file.longSample(wideSampleSize)) : TableSample();
    } else if (!memo.has_value() && mayBeVeryWide(file)) {
        const TextStart start = file.longSample(wideSampleSize);
        memo = sampleText(start.text, start.isWhole);
    } else if (!memo.has_value()) {
        memo = sampleText(file.sample(), file.headIsWhole());
    }
    return std::any_cast<const TableSample&>(memo);
}

} // namespace desirepath
