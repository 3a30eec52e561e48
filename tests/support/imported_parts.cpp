#include "tests/support/imported_parts.h"

#include "core/import/importer.h"

namespace desirepath {

std::vector<Part> importParts(const TempFolder& folder, const std::string& location,
                              const ImportOptions& options) {
    const fs::path own = folder / ".parts";
    createFolder(own);
    std::vector<Part> parts;
    for (const fs::path& file : importInput(location, options, {own, own / "resume", own}, {})) {
        parts.emplace_back(file);
    }
    return parts;
}

Document documentOf(const Part& part, std::string_view name) {
    for (const StoredPage& page : part.pages()) {
        if (part.names()[page.name] == name && (page.flags & HasText) != 0) {
            return Part::documentAt(part.textBlock(page.text.block), page.text.offset);
        }
    }
    return {};
}

} // namespace desirepath
