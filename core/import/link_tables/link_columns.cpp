#include "core/import/link_tables/link_columns.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

#include <algorithm>

namespace desirepath {
namespace {

FormatOption anchorColumnOption() {
    return {"anchor-column", "Link text column", "A link table's column of link texts, or none",
            "COLUMN"};
}

bool holdsWebPages(const TableSample& table, std::size_t column) {
    return table.share(column, namesWebPage) > 0.7;
}

bool holdsWords(const TableSample& table, std::size_t column) {
    return table.share(column, [](std::string_view cell) {
        return std::size_t(std::ranges::count_if(cell, isAsciiDigit)) * 2 < cell.size() &&
               cell.size() < 200;
    }) > 0.7;
}

/// Two columns of pages, and perhaps one of words, under names that say nothing.
bool isLinksByShape(const TableSample& table) {
    const std::size_t width = table.header.size();
    if (!table.isRegular || width < 2 || width > 3 || table.column({"referrer", "referer"})) {
        return false;
    }
    if (holdsWebPages(table, 0) && holdsWebPages(table, 1)) {
        return width == 2 || (holdsWords(table, 2) && !holdsWebPages(table, 2));
    }
    if (width > 2 || table.hasHeader || !holdsWords(table, 0) || !holdsWords(table, 1)) {
        return false;
    }
    // Titles could be anything, unless some page stands at both ends of a link.
    const auto sources = sampledCells(table, 0);
    return std::ranges::any_of(
        table.rows, [&](const TableRow& row) { return std::ranges::count(sources, row[1]) > 0; });
}

LinkColumns guessLinkColumns(const TableSample& table) {
    LinkColumns columns{
        .source = sourceColumnOf(table),
        .target = targetColumnOf(table),
        .anchor = table.column({"anchor", "anchor text", "link text", "link anchor", "text",
                                "label", "ankertext", "anker", "ancre", "ancla"}),
        .type = table.column({"type", "link type", "typ", "tipo"}),
        .position = table.column({"link position", "position", "location", "link location"}),
        .status = table.column(
            {"status code", "target http status code", "target status", "target page http code"}),
        .inContent = table.column({"content", "is content"}),
        .lost = table.column({"lost"})};
    if (columns.target && !columns.source) {
        columns.source = table.column({"referring url", "page url", "url", "page", "address"});
    }
    if (!columns.source && !columns.target && isLinksByShape(table)) {
        columns = {0, 1, table.header.size() > 2 ? ColumnIndex(2) : std::nullopt};
        columns.byOrder = true;
    }
    return columns;
}

} // namespace

bool mayBeLinkTable(std::string_view path) {
    const std::string name = asciiLower(path);
    return name.find(".csv") != name.npos || name.find(".tsv") != name.npos ||
           name.ends_with(".txt");
}

Fit linkTableFit(InputFile& file, const ImportOptions& options) {
    const TableSample& table = sampleTable(file);
    if (table.header.size() < 2) {
        return Fit::No;
    }
    const LinkColumns columns = guessLinkColumns(table);
    if (columns.source && columns.target) {
        const bool isText = file.fileName().ends_with(".txt") && !file.isWholeInput();
        // Beside a site's pages, a style sheet or a script can have that shape by chance.
        const std::string ending = asciiLower(fs::path(file.fileName()).extension().native());
        if (columns.byOrder && !file.isWholeInput() && !ending.empty() &&
            !isListed(ending, ".csv .tsv .tab .txt .dat .edges .edgelist")) {
            return Fit::No;
        }
        return columns.byOrder && isText && !holdsWebPages(table, 0) ? Fit::No : Fit::Likely;
    }
    const bool named = !options.value(sourceColumnOption().name).empty();
    return named && (table.isRegular || file.isWholeInput()) ? Fit::Likely : Fit::No;
}

LinkColumns linkColumnsOf(InputFile& file, const ImportOptions& options) {
    const TableSample& table = sampleTable(file);
    if (table.header.size() < 2) {
        throw Error("{} is not a link table: that has a column of sources and one of targets. "
                    "Check that it is the right file.",
                    file.name());
    }
    if (table.column({"verdict"}) && options.format.empty()) {
        throw Error("{} lists decisions on links, not links that exist. Read it with the command "
                    "\"review --from\".",
                    file.name());
    }
    LinkColumns columns = guessLinkColumns(table);
    if (!table.hasHeader && !columns.source && table.header.size() == 2) {
        columns = {.source = 0, .target = 1, .byOrder = true};
    }
    columns.byOrder = columns.byOrder && options.value(sourceColumnOption().name).empty();
    columns.source = chosenColumn(file, options, sourceColumnOption(), columns.source);
    columns.target = chosenColumn(file, options, targetColumnOption(), columns.target);
    columns.anchor = chosenColumn(file, options, anchorColumnOption(), columns.anchor);
    if (!columns.source || !columns.target || columns.source == columns.target) {
        throw AmbiguousTable(
            file, "It is not clear which columns hold the two ends of a link.",
            {columnQuestion(table, sourceColumnOption(), columns.source.value_or(0)),
             columnQuestion(table, targetColumnOption(), columns.target.value_or(1)),
             columnQuestion(table, anchorColumnOption(), columns.anchor, false)});
    }
    return columns;
}

std::vector<FormatOption> linkTableOptions() {
    return {sourceColumnOption(), targetColumnOption(), anchorColumnOption()};
}

} // namespace desirepath
