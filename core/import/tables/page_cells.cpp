#include "core/import/tables/page_cells.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/word_list.h"
#include "core/import/views/timestamps.h"

#include <algorithm>
#include <cmath>

namespace desirepath {
namespace {

bool startsWithHost(std::string_view cell) {
    const std::string_view host = cell.substr(0, cell.find('/'));
    const std::size_t dot = host.rfind('.');
    const auto fitsHost = [](char c) {
        return isAsciiLower(c) || isAsciiDigit(c) || c == '.' || c == '-';
    };
    return dot != host.npos && dot > 0 && host.size() - dot > 2 && isAsciiLower(host.back()) &&
           std::ranges::all_of(host, fitsHost) &&
           (host.size() < cell.size() || host.starts_with("www."));
}

bool namesOtherNumbers(std::string_view name) {
    const std::string key = columnKey(name);
    return key.empty() ||
           isListed(key, "nr no row day hour week month year session visit visitor user") ||
           std::ranges::any_of(split("id index rank depth level position size length bytes status "
                                     "code step steps links weight score rating duration time "
                                     "seconds",
                                     ' '),
                               [&](std::string_view ending) { return key.ends_with(ending); });
}

/// Dates, statuses or the numbers of the rows.
bool holdsOtherNumbers(const std::vector<std::string>& cells) {
    const auto all = [&](const auto& test) { return std::ranges::all_of(cells, test); };
    std::int64_t next = parseInteger(cells[0]).value_or(-1);
    return all([](auto& cell) { return cell.size() >= 8 && readTime(cell).isTime(); }) ||
           (cells.size() > 2 &&
            (all([](auto& cell) {
                 return isListed(cell, "200 301 302 304 307 308 403 404 500");
             }) ||
             (next <= 1 && all([&](auto& cell) { return parseInteger(cell) == next++; }))));
}

} // namespace

bool isPlaceholder(std::string_view cell) {
    const bool isBracketed = cell.size() > 2 && cell.starts_with('(') &&
                             cell.find(')') + 1 == cell.size() && !isAsciiUpper(cell[1]) &&
                             !isAsciiDigit(cell[1]) && cell[1] != ' ';
    return isBracketed || isListed(cell, "- NULL null \\N NaN N/A $direct");
}

bool holdsPages(const TableSample& table, std::size_t column) {
    std::size_t pages = 0;
    std::size_t others = 0;
    for (const TableRow& row : table.rows) {
        const std::string& cell = row[column];
        // A referrer may be a bare host, an app, or a word such as "direct".
        if (namesWebPage(cell) && !(cell.starts_with("www.") && cell.find('/') == cell.npos)) {
            ++pages;
        } else if (!cell.empty() && !isPlaceholder(cell) && cell.find("://") == cell.npos &&
                   !startsWithHost(cell + "/")) {
            ++others;
        }
    }
    return pages > others;
}

bool namesWebPage(std::string_view cell) {
    return looksLikeUrl(cell) || startsWithHost(cell) || cell.ends_with(".html") ||
           cell.ends_with(".htm") || cell.ends_with(".php");
}

std::string pageNameOf(std::string_view cell, Naming naming) {
    if (naming == Naming::Urls) {
        const bool hasScheme = cell.substr(0, cell.find_first_of("/?#")).find(':') != cell.npos;
        const char* prefix = startsWithHost(cell) ? "https://" : "/";
        return looksLikeUrl(cell) || hasScheme ? std::string(cell) : prefix + std::string(cell);
    }
    std::string title = cell.find('%') == cell.npos ? std::string(cell) : percentDecoded(cell);
    if (!isValidUtf8(title)) {
        title = cell;
    }
    std::ranges::replace_if(
        title, [](unsigned char c) { return c == '_' || c < ' '; }, ' ');
    return simplified(title);
}

Naming TableNaming::settle(const std::vector<std::string>& pages, InputFile& file,
                           SiteFacts& facts) {
    if (pages.empty()) {
        return facts.naming;
    }
    const auto urls = std::size_t(std::ranges::count_if(pages, namesWebPage));
    const Naming naming = 2 * urls >= pages.size() ? Naming::Urls : Naming::Titles;
    if (firstFile_.empty()) {
        firstFile_ = file.name();
    } else if (naming != facts.naming) {
        throw Error("{} and {} name pages differently, one by URL and one by title. Import them "
                    "one at a time.",
                    firstFile_, file.name());
    }
    return facts.naming = naming;
}

std::optional<std::uint32_t> parseCount(std::string_view written) {
    std::string plain; // folding makes full-width digits and no-break spaces plain
    const std::string_view cell = isAscii(written) ? written : plain = folded(written);
    if (cell.find_first_of("eE") != cell.npos) {
        const double number = parseNumber(replaced(cell, ",", ".")).value_or(-1);
        const bool isWhole = number >= 0 && number == std::floor(number);
        return isWhole ? std::optional(std::uint32_t(std::min<double>(number, UINT32_MAX)))
                       : std::nullopt;
    }
    std::uint64_t count = 0;
    std::size_t digits = 0;
    for (std::size_t at = 0; at < cell.size();) {
        const char32_t c = nextCharacter(cell, at);
        const std::string_view rest = cell.substr(at);
        const std::size_t group = std::min(rest.find_first_not_of("0123456789"), rest.size());
        if (c >= '0' && c <= '9') {
            count = std::min<std::uint64_t>(count * 10 + (c - '0'), UINT32_MAX);
            ++digits;
        } else if (digits > 0 && (c == '.' || c == ',') && (rest == "0" || rest == "00")) {
            break;
        } else if (digits == 0 || group != 3 || count == 0 ||
                   std::u32string_view(U",.' ’").find(c) == std::string_view::npos) {
            return std::nullopt;
        }
    }
    return digits > 0 ? std::optional(std::uint32_t(count)) : std::nullopt;
}

bool isCount(std::string_view cell) {
    return parseCount(cell).has_value();
}

std::vector<std::string> sampledCells(const TableSample& table, std::size_t column) {
    std::vector<std::string> cells;
    for (const TableRow& row : table.rows) {
        if (!row[column].empty()) {
            cells.push_back(row[column]);
        }
    }
    return cells;
}

std::string_view cellOf(const TableRow& row, ColumnIndex column) {
    return column ? std::string_view(row[*column]) : "";
}

ColumnIndex sourceColumnOf(const TableSample& table) {
    return table.column({"source url",
                         "source page",
                         "source title",
                         "from url",
                         "url from",
                         "from page",
                         "page from",
                         "link source",
                         "referring page url",
                         "referring page",
                         "linking page",
                         "prev title",
                         "source",
                         "from",
                         "src",
                         "prev",
                         "previous page",
                         "previous page path",
                         "from node id",
                         "origin",
                         "quelle",
                         "von",
                         "origen",
                         "origine",
                         "origem",
                         "источник"});
}

ColumnIndex targetColumnOf(const TableSample& table) {
    return table.column({"target url", "target page", "target title", "destination url", "to url",
                         "url to", "to page", "page to", "linked page", "curr title",
                         // Screaming Frog's "Target" is the link's attribute of that name.
                         "destination", "link target", "target", "to", "dst", "dest", "curr",
                         "next page", "to node id", "link url", "href", "ziel", "nach", "cible",
                         "destino", "destinazione", "цель"});
}

ColumnIndex countColumnOf(const TableSample& table) {
    // As columnKey spells them.
    constexpr std::string_view names =
        "count n views pageviews screenpageviews nbhits aufrufe seitenaufrufe vues pagesvues "
        "vistas visualizaciones visualizações visualizzazioni weergaven wyświetlenia zobrazení "
        "visningar visninger görüntüleme просмотры перегляди 表示回数 조회수 浏览次数 瀏覽 weight "
        "clicks klicks clics hits requests eventcount ereignisanzahl cnt total visitors visits "
        "sessions sitzungen players games users activeusers totalusers nutzer aktivenutzer "
        "uniquepageviews frequency freq anzahl";
    for (const std::string_view name : split(names, ' ')) {
        if (const ColumnIndex column = table.column({name})) {
            return column;
        }
    }
    return std::nullopt;
}

std::vector<std::size_t> countableColumns(const TableSample& table) {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < table.header.size(); ++column) {
        if (table.share(column, isCount) > 0.8 && !namesOtherNumbers(table.header[column]) &&
            !holdsOtherNumbers(sampledCells(table, column))) {
            columns.push_back(column);
        }
    }
    return columns;
}

FormatOption sourceColumnOption() {
    return {"source-column", "Source column",
            "A link or clickstream table's column of the pages that link, by name or number",
            "COLUMN"};
}

FormatOption targetColumnOption() {
    return {"target-column", "Target column",
            "Its column of the pages linked to, or a path table's column of intended targets",
            "COLUMN"};
}

FormatOption countColumnOption() {
    return {"count-column", "Count column",
            "The column that says how often a path or click was made, or none", "COLUMN"};
}

ColumnIndex chosenColumn(InputFile& file, const ImportOptions& options, const FormatOption& option,
                         ColumnIndex guess) {
    return chosenColumn(file, options, option.name, guess);
}

TableQuestion columnQuestion(const TableSample& table, const FormatOption& option,
                             ColumnIndex guess, bool required) {
    return columnQuestion(table, option.name, option.label, guess, required);
}

} // namespace desirepath
