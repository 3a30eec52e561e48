#include "ui/deciding/target_search.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/mining/miner.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace desirepath {
namespace {

/// Without the end that inflection may change, so that "beans" finds Bean.
std::string_view roughStem(std::string_view word) {
    std::size_t end = std::max<std::size_t>(word.size(), 6) - 2;
    while (end < word.size() && isUtf8Continuation(word[end])) {
        ++end;
    }
    return word.substr(0, end);
}

/// Whether a word of the page's title or key begins as one of the phrase does.
bool beginsAWordOf(const Site& site, PageId page, const std::string& phrase) {
    const std::string name = folded(fmt::format(" {} {}", site.title(page), site.key(page)));
    const std::string words = folded(phrase);
    return std::ranges::any_of(split(words, ' '), [&](std::string_view word) {
        const std::string_view stem = roughStem(word);
        std::size_t at = name.find(stem, 1);
        while (at != name.npos && isAsciiAlnum(name[at - 1])) {
            at = name.find(stem, at + 1);
        }
        return at != name.npos;
    });
}

} // namespace

std::vector<PageId> targetsFor(const Miner& miner, const PageFinder& finder, PageId source,
                               const std::string& words, TextRange place) {
    constexpr std::size_t mostListed = 40;
    constexpr int mostWords = 6;
    constexpr std::size_t shortestWord = 3;
    const Site& site = miner.site();
    const std::string phrase = simplified(words);
    if (phrase.empty()) {
        return {};
    }
    const std::vector<NameMatch> whole = finder.match(phrase);
    std::vector<float> worth(site.pageCount());
    int searched = 0;
    for (const std::string_view word : split(phrase, ' ')) {
        if (word.size() < shortestWord || ++searched > mostWords) {
            continue;
        }
        const std::vector<NameMatch> matches = finder.match(roughStem(word));
        const auto misses = std::size_t(std::ranges::count(matches, NameMatch::None));
        // A word that few names have tells more.
        const float weight =
            std::log(float(matches.size() + 1) / float(matches.size() - misses + 1));
        for (PageId page = 0; page < matches.size(); ++page) {
            worth[page] += matches[page] == NameMatch::None ? 0 : weight;
        }
    }
    std::set<PageId> mentioned;
    for (const Mention& mention : miner.mentions().mentionsIn(source)) {
        if (place.overlaps({mention.begin, mention.end()}) &&
            mentioned.insert(mention.target).second) {
            worth[mention.target] += 10;
        }
    }
    std::vector<PageId> pages;
    for (PageId page = 0; page < site.pageCount(); ++page) {
        if (page != source && (worth[page] > 0 || whole[page] != NameMatch::None)) {
            pages.push_back(page);
        }
    }
    const auto last = pages.begin() + std::ptrdiff_t(std::min(pages.size(), mostListed));
    std::ranges::partial_sort(pages, last, {}, [&](PageId page) {
        return std::tuple(whole[page] != NameMatch::Whole, site.role(page), whole[page],
                          -worth[page], site.title(page).size(), page);
    });
    pages.erase(last, pages.end());
    if (!place.isEmpty()) {
        // Nobody who links "bean" means the Caribbean Sea.
        std::erase_if(pages, [&](PageId page) {
            return !mentioned.contains(page) && !beginsAWordOf(site, page, phrase);
        });
    }
    return pages;
}

} // namespace desirepath
