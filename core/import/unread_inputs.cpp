#include "core/import/unread_inputs.h"

#include "core/base/text.h"
#include "core/import/files/line_reader.h"
#include "core/import/markdown/source_paths.h"
#include "core/import/path_tables/pair_columns.h"
#include "core/import/tables/ambiguous_table.h"

#include <algorithm>

namespace desirepath {
namespace {

bool isFromDokuWiki(InputFile& file) {
    const auto liesIn = [&](std::string_view folder) {
        return file.name().find(folder) != std::string::npos;
    };
    if (file.fileName().ends_with(".changes")) {
        return liesIn("meta/") && file.sample().find('\t') != std::string_view::npos;
    }
    if (!file.fileName().ends_with(".txt") || (!liesIn("pages/") && !liesIn("attic/"))) {
        return false;
    }
    const std::string_view text = trimmed(file.sample());
    const std::string_view heading = trimmed(text.substr(0, text.find('\n')));
    return heading.starts_with("=====") && heading.ends_with("==") &&
           heading.find_first_not_of('=') != heading.npos;
}

bool isFromVercelsDashboard(InputFile& file) {
    const std::string_view start = file.head().substr(0, 1000);
    return start.substr(0, start.find('\n')).find("vercelCache") != start.npos &&
           !sampleTable(file).dialect.isJson && sampleTable(file).column({"requestPath"});
}

/// A line that fills the rest of the sample hides the format. If it is past the limit, say that.
void refuseIfLineIsEndless(InputFile& file) {
    if (file.isWholeInput() && !file.sample().empty()) {
        LineReader lines(file);
        for (auto ends = std::ranges::count(file.sample(), '\n'); ends >= 0; --ends) {
            lines.next();
        }
    }
}

} // namespace

bool readsTables(const InputFormat& format) {
    return std::ranges::count(format.options, "COLUMN", &FormatOption::valueName) > 0;
}

std::string formatList(const std::vector<InputFormat>& formats, std::string InputFormat::*field) {
    std::vector<std::string> names;
    names.reserve(formats.size());
    for (const InputFormat& format : formats) {
        names.push_back(format.*field);
    }
    return joined(names, ", ");
}

bool UnreadInputs::skipIfKnown(InputFile& file, const ImportOptions& options) {
    if (isFromDokuWiki(file)) {
        throw Error("{} is part of a DokuWiki data folder, whose markup is not read. Import the "
                    "wiki's address to crawl it, or a WARC file of it.",
                    file.name());
    }
    std::string_view advice;
    if (file.head().starts_with("ZIM\x04")) {
        advice = "a ZIM file, which is not read. Unpack it with \"zimdump dump\" and import the "
                 "folder, or import the wiki's XML dump.";
    } else if (file.head().substr(0, 300).find("<hibernate-generic") != std::string_view::npos) {
        advice = "Confluence's XML export, which is not read. Export the space as HTML, and import "
                 "that.";
    } else if (file.isWholeInput() && isMarkdownFile(file.fileName())) {
        advice = "one page of Markdown. Import the folder that holds all the pages.";
    } else if (isFromVercelsDashboard(file) && options.value("visitor-column").empty()) {
        advice = "an export from Vercel's dashboard, which names neither visitors nor referrers, "
                 "and so shows no paths. Set up a drain for the logs or for Web Analytics, and "
                 "import its JSON.";
    } else {
        return false;
    }
    account_.skip("files that are not read", file.name());
    account_.warn(fmt::format("{} is {}", file.name(), advice));
    return true;
}

void UnreadInputs::turnDown(InputFile& file, std::string_view kind, const std::string& complaint) {
    account_.skip(kind, file.name());
    if (!unplacedTable_) {
        unplacedTable_ = std::make_exception_ptr(Error(complaint));
    }
}

void UnreadInputs::passOver(InputFile& file) {
    if (file.head().starts_with("PAR1")) {
        return turnDown(file, "Parquet files",
                        fmt::format("{} is a Parquet file, which is not read. Save it as CSV, "
                                    "for example with: duckdb -c \"COPY (FROM 'in.parquet') TO "
                                    "'out.csv'\"",
                                    file.name()));
    }
    if (const std::string complaint = complaintOfTotals(file); !complaint.empty()) {
        return turnDown(file, "tables of totals for each page", complaint);
    }
    const TableSample& table = sampleTable(file);
    refuseIfLineIsEndless(file);
    const bool isTable = table.isRegular && (table.hasHeader || table.rows.size() > 1);
    const std::string name = asciiLower(file.fileName());
    if (name.find("error.log") != name.npos || name.find("error_log") != name.npos) {
        return account_.skip("error logs", file.name());
    }
    if (!isTable &&
        (table.header.size() < 2 || !(name.ends_with(".csv") || name.ends_with(".tsv")))) {
        return account_.skip("files of no known format", file.name());
    }
    account_.skip("tables of no known kind", file.name());
    if (!unplacedTable_) {
        TableQuestion kind{std::string(formatQuestion), "Kind of table"};
        for (const InputFormat& format : formats_) {
            if (readsTables(format)) {
                kind.choices.push_back(format.name);
            }
        }
        unplacedTable_ = std::make_exception_ptr(AmbiguousTable(
            file, "It is a table, but its columns do not tell of what.", {std::move(kind)}));
    }
}

void UnreadInputs::refuse(const std::string& location) const {
    if (unplacedTable_) {
        std::rethrow_exception(unplacedTable_);
    }
    std::vector<std::string> reasons;
    for (const Tally& tally : account_.skipped()) {
        if (tally.label != "empty files") {
            reasons.push_back(fmt::format("{}: {}", tally.label, grouped(tally.count)));
        }
    }
    const std::string why = reasons.empty() ? "" : " (" + joined(reasons, "; ") + ")";
    if (!account_.warnings().empty()) {
        throw Error("{} holds nothing usable{}. {}", location, why,
                    joined(account_.warnings(), " "));
    }
    if (reasons.empty() && account_.read().empty()) {
        throw Error("{} is empty. Check that it was copied or downloaded whole.", location);
    }
    throw Error("{} holds nothing usable{}. Check that it is the right input; these can be "
                "read: {}.",
                location, why, formatList(formats_, &InputFormat::label));
}

} // namespace desirepath
