#include "core/likeness/site_languages.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/likeness/function_words.h"
#include "core/likeness/tokeniser.h"
#include "core/site/document_reader.h"

#include <unordered_map>

namespace desirepath {
namespace {

std::string codeOf(std::string_view tag) {
    const std::string code = asciiLower(tag.substr(0, tag.find_first_of("-_")));
    return code == "nb" || code == "nn" ? "no" : code;
}

/// The language whose function words a sample of the pages has most of, if that is beyond doubt.
std::string languageWritten(const Site& site, std::span<const PageId> pages, std::string declared) {
    // Neighbouring languages share many small words, so one that the table lacks is believed.
    if (!declared.empty() && functionWordsOf(declared).empty()) {
        return declared;
    }
    constexpr std::size_t sampledPages = 12;
    constexpr std::size_t sampledBytes = 2000;
    constexpr std::size_t fewestHits = 12;
    std::unordered_map<std::uint64_t, std::size_t> counts;
    std::size_t words = 0;
    DocumentReader reader(site);
    Tokeniser tokeniser;
    for (std::size_t i = 0; i < pages.size(); i += pages.size() / sampledPages + 1) {
        const std::string text = shortened(reader.readOwn(pages[i]).text, sampledBytes);
        for (const Token& token : tokeniser.tokenise(text)) {
            ++counts[token.hash];
            words += token.isWord ? 1 : 0;
        }
    }
    const auto hitsOf = [&](std::string_view language) {
        std::size_t hits = 0;
        for (const std::string_view word : split(functionWordsOf(language), ' ')) {
            hits += counts[hashOfWord(word)];
        }
        return hits;
    };
    std::size_t toBeat = std::max({fewestHits, words / 8, 2 * hitsOf(declared)});
    for (const FunctionWords& entry : allFunctionWords()) {
        if (const std::size_t hits = hitsOf(entry.language); hits > toBeat) {
            toBeat = hits;
            declared = entry.language;
        }
    }
    return declared.empty() ? "en" : declared;
}

} // namespace

SiteLanguages::SiteLanguages(const Site& site) {
    std::vector<std::string> codes{codeOf(site.facts().language)};
    for (std::size_t index = 0; index < site.parts().size(); ++index) {
        const Part& part = site.parts()[index];
        for (const StoredLanguage& entry : part.languages()) {
            const PageId page = site.pageOfName(index, entry.page);
            if (page == noPage || site.stored(page).part != index) {
                continue;
            }
            const std::string code = codeOf(part.label(entry.language));
            const auto found = std::size_t(std::ranges::find(codes, code) - codes.begin());
            if (found <= UINT8_MAX) {
                codes.resize(std::max(codes.size(), found + 1), code);
                ofPage_.resize(site.pageCount());
                ofPage_[page] = std::uint8_t(found);
            }
        }
    }
    std::vector<std::vector<PageId>> pages(codes.size());
    for (PageId page = 0; page < site.pageCount(); ++page) {
        if (site.hasFlag(page, HasText) && !site.hasFlag(page, NotASource)) {
            pages[ofPage_.empty() ? 0 : ofPage_[page]].push_back(page);
        }
    }
    for (std::size_t i = 0; i < codes.size(); ++i) {
        const std::string code = languageWritten(site, pages[i], codes[i]);
        // An English wiki keeps the paper's anchors, which are matched as they are written.
        all_.push_back({code, code != "en" || !site.pageKeys().isWiki()});
    }
}

} // namespace desirepath
