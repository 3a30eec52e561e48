#include "core/import/tables/table_splitting.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

#include <algorithm>
#include <map>

namespace desirepath {
namespace {

constexpr std::size_t sampledRows = 100;
constexpr std::size_t deepestHeader = 30;

bool isUsualColumnName(std::string_view cell) {
    constexpr std::string_view names =
        " source target from to src dst destination anchor anchortext text type url page path paths"
        " count n weight prev curr referrer referer time timestamp date datetime session visitor"
        " user id step title clicks sessionid userid visitorid visitid sourceurl targeturl fromurl"
        " tourl destinationurl sourcepage targetpage linksource linktarget pageurl pagepath quelle"
        " ziel game gameid pathid fromnodeid tonodeid ";
    return cell.size() < 40 && !isValue(cell) && isListed(columnKey(cell), names);
}

bool isRemark(const TableRow& row) {
    return row[0].starts_with('#') && (usualNames(row) < 2 || row[0].find(':') != row[0].npos);
}

/// Whether all lines are like "     12 text", as `uniq -c` pads them.
bool hasLeadingCounts(std::string_view text) {
    auto lines = split(text, '\n');
    lines.resize(std::clamp<std::size_t>(lines.size() - 1, 1, sampledRows));
    return std::ranges::any_of(lines, [](auto line) { return line.starts_with(' '); }) &&
           std::ranges::all_of(lines, [](auto line) {
               return leadingCountLength(line) > 0 || trimmed(line).empty();
           });
}

Splitting splitSample(std::string_view text, bool isWhole, TableDialect dialect, std::size_t line) {
    Splitting result{dialect};
    TableRow cells;
    std::map<std::size_t, std::size_t> widths;
    while (!text.empty() && result.rows.size() < sampledRows) {
        const auto length = splitRow(text, isWhole, result.dialect, cells);
        if (!length) {
            break;
        }
        const std::size_t firstLine = line;
        line += std::size_t(std::ranges::count(text.substr(0, *length - 1), '\n')) + 1;
        text.remove_prefix(*length);
        if (!holdsNoData(cells) && !(result.rows.empty() && isRemark(cells))) {
            result.rows.push_back({cells, firstLine, line});
            ++widths[cells.size()];
        }
    }
    for (const auto& [width, count] : widths) {
        if (width > 1 && count >= result.regularRows) {
            result.width = width;
            result.regularRows = count;
        }
    }
    const auto first = std::ranges::find(result.rows, result.width,
                                         [](const SampledRow& row) { return row.cells.size(); });
    if (first != result.rows.end()) {
        result.regularity = double(result.regularRows) / double(result.rows.end() - first);
    }
    return result;
}

} // namespace

std::size_t filledCells(const TableRow& row) {
    return row.size() - std::size_t(std::ranges::count(row, std::string_view()));
}

bool isValue(std::string_view cell) {
    const auto digits = std::size_t(std::ranges::count_if(cell, isAsciiDigit));
    return looksLikeUrl(cell) || digits * 2 > cell.size() || parseNumber(cell);
}

std::size_t usualNames(const TableRow& row) {
    return std::ranges::any_of(row, isValue)
               ? 0
               : std::size_t(std::ranges::count_if(row, isUsualColumnName));
}

const SampledRow* namedHeader(const Splitting& splitting) {
    const SampledRow* best = nullptr;
    std::size_t most = 1;
    for (std::size_t i = 0; i < std::min(splitting.rows.size(), deepestHeader); ++i) {
        const TableRow& cells = splitting.rows[i].cells;
        // Titles such as "Time" and "Date" may well meet in a row of data further down.
        const auto runsOn = [&](std::size_t row) {
            return filledCells(splitting.rows[row].cells) >= filledCells(cells) &&
                   splitting.rows[row].nextLine == splitting.rows[row + 1].firstLine;
        };
        const bool followsData = i > 1 && runsOn(i - 1) && runsOn(i - 2);
        if (const std::size_t names = usualNames(cells); names > most && !followsData) {
            best = &splitting.rows[i];
            most = names;
        }
    }
    return best;
}

Splitting bestSplitting(std::string_view text, bool isWhole) {
    const std::string_view firstLine = text.substr(0, text.find('\n'));
    const std::string declared = asciiLower(replaced(firstLine.substr(0, 16), "\"", ""));
    if (declared.starts_with("sep=") && declared.size() > 4 && firstLine.size() < text.size()) {
        return splitSample(text.substr(firstLine.size() + 1), isWhole, {declared[4]}, 1);
    }
    Splitting best = splitSample(text, isWhole, {}, 0);
    const bool countFirst = hasLeadingCounts(text);
    const bool namesOneColumn = !best.rows.empty() && best.rows[0].cells[0].size() < 8 &&
                                columnKey(best.rows[0].cells[0]).starts_with("path") &&
                                isUsualColumnName(best.rows[0].cells[0]);
    std::size_t bestScore = 0;
    for (const char separator : {'\t', ';', ',', '|', ' '}) {
        if (text.find(separator) == text.npos || (separator == ' ' && bestScore > 0)) {
            continue;
        }
        Splitting other = splitSample(text, isWhole, {separator, true, countFirst}, 0);
        const bool named = other.width > 1 && namedHeader(other) != nullptr;
        const auto splitRows =
            std::size_t(std::ranges::count_if(other.rows, [&](const SampledRow& row) {
                return row.cells.size() > (countFirst ? 2 : 1);
            }));
        const bool plausible = separator == ' '
                                   ? other.regularRows == other.rows.size() && other.width <= 4
                                   : named || splitRows * 2 >= other.rows.size();
        const std::size_t score = other.regularRows + splitRows + (named ? 2 * sampledRows : 0);
        if (plausible && score > bestScore && (named || !namesOneColumn)) {
            bestScore = score;
            best = std::move(other);
        }
    }
    return best;
}

} // namespace desirepath
