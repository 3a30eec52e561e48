#include "core/mentions/names/website_names.h"

#include "core/base/unicode.h"
#include "core/mentions/names/abbreviations.h"
#include "core/mentions/names/address_name.h"
#include "core/site/document_reader.h"

#include <fmt/format.h>

namespace desirepath {
namespace {

/// Either form of an abbreviation names the page as far as the two cover its title.
void addAbbreviations(std::vector<PageName>& names, std::string_view title, std::string_view text,
                      const TitleRuns& runs, Tokeniser& tokeniser) {
    constexpr std::size_t openingBytes = 3000;
    constexpr double leastCoverage = 0.3;
    const std::string opening = std::string(title) + "\n" + shortened(text, openingBytes);
    for (const auto& [letters, meaning] : abbreviationsIn(opening, tokeniser)) {
        const double coverage =
            runs.coverageBy(fmt::format("{} {}", letters, meaning), title, tokeniser);
        if (coverage >= leastCoverage) {
            names.push_back({letters, FromAbbreviation, coverage});
            names.push_back({meaning, FromAbbreviation, coverage});
        }
    }
}

} // namespace

void forEachOtherName(const Site& site, const SiteLanguages& languages, const TitleRuns& runs,
                      const Job& job, const std::function<void(PageId, const PageName&)>& take) {
    DocumentReader reader(site);
    Tokeniser tokeniser;
    for (const PageId page : inStoredOrder(site)) {
        job.checkpoint();
        if (site.hasFlag(page, NotATarget)) {
            continue;
        }
        tokeniser.setLanguage(languages.of(page));
        const std::string_view title = site.title(page);
        const bool hasTitle = title != site.key(page);
        std::vector<PageName> names;
        if (hasTitle) {
            names = runs.namesIn(title, tokeniser);
            addAbbreviations(names, title, reader.readOwn(page).text, runs, tokeniser);
        }
        const std::string address = nameInAddress(site.key(page));
        names.push_back(
            {address, FromAddress, hasTitle ? runs.coverageBy(address, title, tokeniser) : 1});
        for (const PageName& name : names) {
            take(page, name);
        }
    }
    for (std::size_t index = 0; index < site.parts().size(); ++index) {
        const Part& part = site.parts()[index];
        for (const StoredOtherName& other : part.otherNames()) {
            const PageId page = site.pageOfName(index, other.page);
            if (page != noPage && site.stored(page).part == index) {
                take(page, {std::string(part.label(other.name)), FromAuthor});
            }
        }
    }
}

} // namespace desirepath
