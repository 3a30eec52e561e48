#include "core/project/written_links.h"

namespace desirepath {
namespace {

/// Empty for a page that no input brought with its links.
std::string importTimeOf(const Manifest& manifest, const Site& site, PageId page) {
    if (page == noPage || !site.hasFlag(page, HasLinks)) {
        return {};
    }
    const std::string file = site.parts()[site.stored(page).part].file().path().filename();
    const auto input = std::ranges::find(manifest.inputs, file, &InputEntry::file);
    return input == manifest.inputs.end() ? "" : input->importedAt;
}

} // namespace

WrittenLinks writtenLinksOf(const Project& project, const Site& site) {
    const Manifest manifest = Manifest::load(project.folder());
    WrittenLinks links;
    for (const MadeLink& made : madeLinksIn(project.openReview().database())) {
        const PageId source = site.pageOfKey(made.source);
        const bool isMissing = importTimeOf(manifest, site, source) > made.madeAt &&
                               !site.links(source, site.pageOfKey(made.target));
        links[presentKeys(site, {made.source, made.target})] = {made, isMissing};
    }
    return links;
}

LinkProgress progressOf(const Site& site, const Decision& decision, const WrittenLink* written) {
    return isDone(site, decision) ? LinkProgress::Done
           : written == nullptr   ? LinkProgress::ToMake
           : written->isMissing   ? LinkProgress::Missing
                                  : LinkProgress::Made;
}

} // namespace desirepath
