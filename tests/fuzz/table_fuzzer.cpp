// Imports any bytes as a file of traffic (CSV, JSON, a workbook or a hosted log), derives its
// paths, and checks that what is shown is valid UTF-8. Configure as for access_log_fuzzer, and seed
// it with tests/core/import/traffic/cases. A workbook's checksums stop most changes to it, so an
// input that begins with "<row" is taken for the rows of a sheet.

#include "core/base/unicode.h"
#include "core/import/importer.h"
#include "core/import/visits/derive_visits.h"
#include "tests/support/workbook_file.h"

#include <cstdlib>

namespace desirepath {
namespace {

void importAsTraffic(std::string_view bytes) {
    const TempFolder folder;
    const std::string file =
        folder.write("input", bytes.starts_with("<row") ? workbookWithRows(bytes) : bytes);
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

} // namespace
} // namespace desirepath

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const desirepath::TempFolder keys;
    qputenv("DESIREPATH_KEY_FILE", (keys / "key").c_str());
    try {
        desirepath::importAsTraffic({reinterpret_cast<const char*>(data), size});
    } catch (const desirepath::Error&) {
        // Refusing bad input is right.
    }
    return 0;
}
