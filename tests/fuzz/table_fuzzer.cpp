// Imports any bytes as a file of traffic (CSV, JSON, a workbook or a hosted log), derives its
// paths, and checks that what is shown is valid UTF-8. Configure as for access_log_fuzzer, and seed
// it with tests/core/import/traffic/cases. A workbook's checksums stop most changes to it, so an
// input that begins with "<row" is taken for the rows of a sheet.

#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/files/input_walker.h"
#include "core/import/importer.h"
#include "core/import/logs/line_parser.h"
#include "core/import/path_tables/pair_columns.h"
#include "core/import/path_tables/path_columns.h"
#include "core/import/tables/table_reader.h"
#include "core/import/views/view_columns.h"
#include "core/import/visits/derive_visits.h"
#include "tests/support/workbook_file.h"

#include <cstdlib>

namespace desirepath {
namespace {

void readRows(std::string_view bytes) {
    MemoryStream memory{std::string(bytes)};
    PeekableStream stream(memory);
    InputFile file(stream, {"input", "input"});
    LineParser parser(nullptr);
    for (const std::string_view line : split(file.sample(), '\n')) {
        parser.read(line);
    }
    pairTableFit(file, {});
    pathTableFit(file, {});
    fitAsViewTable(file, {});
    TableReader table(file);
    for (TableRow row; table.next(row);) {
        if (row.size() < table.header().size()) {
            std::abort();
        }
    }
}

void readSheet(std::string_view rows) {
    const TempFolder folder;
    Account account;
    walkInput(folder.write("input", workbookWithRows(rows)), {}, account, {},
              [](InputFile& sheet) { sheet.readAllText(); });
}

void importAsTraffic(std::string_view bytes) {
    const TempFolder folder;
    const std::string file = folder.write("input", bytes);
    std::vector<Part> parts;
    for (const fs::path& part : importInput(file, {}, {folder.path(), folder.path()}, {})) {
        parts.emplace_back(part);
    }
    if (const auto visits = deriveVisits(parts, "", {}, folder / "visits", {})) {
        parts.push_back(*visits);
    }
    for (const Part& part : parts) {
        for (std::size_t name = 0; name < part.names().size(); ++name) {
            if (!isValidUtf8(part.names()[name])) {
                std::abort();
            }
        }
    }
}

void readAsTraffic(std::string_view bytes) {
    bytes.starts_with("<row") ? readSheet(bytes) : readRows(bytes);
    // A whole import takes a hundred times as long.
    if (hashBytes(bytes) % 64 == 0) {
        importAsTraffic(bytes);
    }
}

} // namespace
} // namespace desirepath

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const desirepath::TempFolder keys;
    qputenv("DESIREPATH_KEY_FILE", (keys / "key").c_str());
    try {
        desirepath::readAsTraffic({reinterpret_cast<const char*>(data), size});
    } catch (const desirepath::Error&) {
        // Refusing bad input is right.
    }
    return 0;
}
