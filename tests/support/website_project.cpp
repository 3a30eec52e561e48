#include "tests/support/website_project.h"

#include "core/mentions/snippet.h"
#include "core/project/project_import.h"
#include "core/site/document_reader.h"
#include "tests/support/website_part.h"

namespace desirepath {

void WebsiteProject::writePage(std::string_view file, std::string_view title, std::string_view body,
                               std::string_view head) const {
    folder_.write("site/" + std::string(file), webPage(title, body, head));
}

void WebsiteProject::removePage(std::string_view file) const {
    fs::remove(folder_ / "site" / file);
}

Miner WebsiteProject::import() const {
    importIntoProject(folder_ / "project", {{folder_ / "site", {.site = "https://example.org"}}},
                      {});
    return project().load();
}

std::string suggestedPlace(const Miner& miner, std::string_view source, std::string_view target) {
    const PageId from = miner.site().pageOfKey(source);
    const PageId to = miner.site().pageOfKey(target);
    if (from == noPage || to == noPage) {
        throw Error("{} or {} is no page.", source, target);
    }
    if (!miner.isCandidate(from, to)) {
        return {};
    }
    const Mention best = miner.mentionsOf(from, to).at(0);
    Snippet snippet =
        snippetAround(DocumentReader(miner.site()).read(from).text, best.begin, best.end());
    return snippet.text.insert(snippet.end, "]").insert(snippet.begin, "[");
}

} // namespace desirepath
