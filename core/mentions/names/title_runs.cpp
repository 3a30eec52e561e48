#include "core/mentions/names/title_runs.h"

#include "core/base/unicode.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace desirepath {

TitleRuns::TitleRuns(const Site& site, const SiteLanguages& languages, const Job& job) {
    Tokeniser tokeniser;
    for (PageId page = 0; page < site.pageCount(); ++page) {
        job.checkpoint();
        if (site.hasFlag(page, NotATarget)) {
            continue;
        }
        ++titles_;
        tokeniser.setLanguage(languages.of(page));
        std::set<std::uint64_t> seen;
        for (const NameWord& word : nameWordsOf(site.title(page), tokeniser)) {
            titlesWith_.insert(word.hash, 0) += seen.insert(word.hash).second ? 1 : 0;
        }
    }
}

std::vector<double> TitleRuns::sharesOf(std::span<const NameWord> title) const {
    std::vector<double> shares;
    double sum = 0;
    for (const NameWord& word : title) {
        const std::uint32_t found = titlesWith_.find(word.hash);
        const double with = found == HashIndex::absent ? 1 : found;
        const double rarity = std::log((double(titles_) + 1) / (with + 0.5));
        const double weight = word.kind == NameWord::Kind::Telling ? 1
                              : word.kind == NameWord::Kind::Vague ? 0.3
                                                                   : 0;
        sum += shares.emplace_back(weight * std::max(rarity, 0.0));
    }
    for (double& share : shares) {
        share /= sum == 0 ? 1 : sum;
    }
    return shares;
}

std::vector<PageName> TitleRuns::namesIn(std::string_view title, Tokeniser& tokeniser) const {
    constexpr std::size_t longestRun = 6;
    constexpr std::size_t longestTitle = 24;
    constexpr double leastCoverage = 0.1;
    // A title in capitals is still mentioned in small letters.
    const std::string plain =
        isAllCapitals(title) && title.find(' ') != title.npos ? folded(title) : std::string(title);
    const std::vector<NameWord> words = nameWordsOf(plain, tokeniser);
    const std::vector<double> shares = sharesOf(words);
    std::vector<PageName> names;
    for (std::size_t first = 0; first < std::min(words.size(), longestTitle); ++first) {
        if (words[first].kind == NameWord::Kind::Function ||
            words[first].joint == NameWord::Joint::Hyphen) {
            continue;
        }
        double coverage = 0;
        bool tells = false;
        for (std::size_t last = first; last < std::min(words.size(), first + longestRun); ++last) {
            if (last > first && words[last].joint == NameWord::Joint::Break) {
                break;
            }
            coverage += shares[last];
            tells = tells || words[last].kind == NameWord::Kind::Telling;
            const bool goesOn =
                last + 1 < words.size() && words[last + 1].joint == NameWord::Joint::Hyphen;
            if (tells && !goesOn && words[last].kind != NameWord::Kind::Function &&
                coverage >= leastCoverage) {
                names.push_back(
                    {plain.substr(words[first].begin, words[last].end - words[first].begin),
                     FromTitlePart, coverage});
            }
        }
    }
    return names;
}

void TitleRuns::placeInTitle(NameTraits& traits, std::string_view text, std::string_view title,
                             Tokeniser& tokeniser) {
    const std::vector<NameWord> given = nameWordsOf(text, tokeniser);
    const std::vector<NameWord> words = nameWordsOf(title, tokeniser);
    const auto run = std::ranges::search(words, given, {}, &NameWord::hash, &NameWord::hash);
    const auto tells = [](const NameWord& word) { return word.kind == NameWord::Kind::Telling; };
    const auto isJoined = [](const NameWord& word) { return word.joint != NameWord::Joint::Break; };
    // Words that are not from the title are a name of their own.
    traits.beginsPhrase = run.empty() || !isJoined(run.front()) || !tells(*(run.begin() - 1));
    traits.endsPhrase = run.end() == words.end() || !isJoined(*run.end()) || !tells(*run.end());
    const auto subject = std::ranges::find_if(words, tells);
    traits.isSubject = run.empty() || subject >= run.begin() ||
                       std::none_of(subject + 1, run.begin() + 1, [&](const NameWord& word) {
                           return word.kind == NameWord::Kind::Function || !isJoined(word);
                       });
    traits.wordShare = run.empty()
                           ? traits.coverage
                           : in255ths(double(std::ranges::count_if(run, tells)) /
                                      std::max(1.0, double(std::ranges::count_if(words, tells))));
}

double TitleRuns::coverageBy(std::string_view text, std::string_view title,
                             Tokeniser& tokeniser) const {
    const std::vector<NameWord> given = nameWordsOf(text, tokeniser);
    const std::vector<NameWord> words = nameWordsOf(title, tokeniser);
    const std::vector<double> shares = sharesOf(words);
    double coverage = 0;
    for (std::size_t i = 0; i < words.size(); ++i) {
        coverage += std::ranges::count(given, words[i].hash, &NameWord::hash) > 0 ? shares[i] : 0;
    }
    return coverage;
}

} // namespace desirepath
