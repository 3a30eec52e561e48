#include "core/likeness/word_profiles.h"

#include "core/base/hash.h"
#include "core/base/hash_index.h"
#include "core/base/pipeline.h"
#include "core/base/unicode.h"
#include "core/likeness/site_languages.h"
#include "core/site/document_reader.h"
#include "core/storage/column_writer.h"

#include <array>
#include <cmath>
#include <numeric>

namespace desirepath {
namespace {

constexpr std::size_t pagesPerRun = 32;
constexpr std::size_t mostCountedPages = 8192;

struct WeightedWord {
    WordId word = 0;
    double weight = 0;
};

/// A byte at a time: comparing hashes would mislead the processor at every second step.
void sortWords(std::vector<WordId>& words) {
    std::vector<WordId> sorted(words.size());
    for (unsigned shift = 0; shift < 32 - termWeightBits; shift += 8) {
        std::array<std::uint32_t, 256> places{};
        for (const WordId word : words) {
            ++places[word >> shift & 255];
        }
        std::exclusive_scan(places.begin(), places.end(), places.begin(), 0U);
        for (const WordId word : words) {
            sorted[places[word >> shift & 255]++] = word;
        }
        words.swap(sorted);
    }
}

/// Ascending. Only the whole text keeps its repeats.
std::vector<WordId> wordsOf(std::string_view text, Excerpt excerpt, Tokeniser& tokeniser) {
    if (excerpt == Excerpt::WholeText) {
        std::vector<WordId> words = wordsInOrder(tokeniser.tokenise(text));
        sortWords(words);
        return words;
    }
    constexpr std::size_t enoughBytes = 2500;
    const std::size_t wanted = excerpt == Excerpt::OpeningWords ? 64 : 128;
    std::vector<WordId> words = wordsInOrder(tokeniser.tokenise(shortened(text, enoughBytes)));
    words.resize(std::min(words.size(), wanted));
    if (excerpt == Excerpt::OpeningPairs && !words.empty()) {
        for (std::size_t i = 0; i + 1 < words.size(); ++i) {
            words[i] = wordIdOf(hashCombine(words[i], words[i + 1]));
        }
        words.pop_back();
    }
    sortWords(words);
    words.erase(std::unique(words.begin(), words.end()), words.end());
    return words;
}

/// Reads the words of one page after another. Use one per thread.
class WordReader {
public:
    WordReader(const Site& site, const SiteLanguages& languages, Excerpt excerpt)
        : site_(site), languages_(languages), excerpt_(excerpt), documents_(site) {}

    /// As wordsOf, and none for a page that is neither source nor target on a website.
    std::vector<WordId> read(PageId page) {
        constexpr int timesTitleCounts = 3;
        const bool isWebsite = !site_.pageKeys().isWiki();
        if (isWebsite && site_.hasFlag(page, NotASource) && site_.hasFlag(page, NotATarget)) {
            return {};
        }
        std::string text = documents_.readOwn(page).text;
        if (isWebsite && excerpt_ == Excerpt::WholeText && site_.title(page) != site_.key(page)) {
            for (int time = 0; time < timesTitleCounts; ++time) {
                text.append("\n").append(site_.title(page));
            }
        }
        tokeniser_.setLanguage(languages_.of(page));
        return wordsOf(text, excerpt_, tokeniser_);
    }

private:
    const Site& site_;
    const SiteLanguages& languages_;
    Excerpt excerpt_;
    DocumentReader documents_;
    Tokeniser tokeniser_;
};

/// How few pages have each word, counted on runs of pages spread evenly over the site.
class WordRarity {
public:
    WordRarity(const Site& site, const SiteLanguages& languages, Excerpt excerpt,
               std::span<const PageId> pages, const Job& job)
        : isWiki_(site.pageKeys().isWiki()) {
        const std::size_t stride = pages.size() / mostCountedPages + 1;

        forEachChunk(pages.size(), pagesPerRun * stride, [&](std::size_t begin, std::size_t end) {
            WordReader reader(site, languages, excerpt);
            RowTable<WordId> found;
            for (const PageId page : pages.subspan(begin, std::min(pagesPerRun, end - begin))) {
                job.checkpoint();
                auto words = reader.read(page);
                if (!words.empty() || site.pageKeys().isWiki()) {
                    found.addRow(std::span(words.begin(), std::unique(words.begin(), words.end())));
                }
            }
            return [&, end, found = std::move(found)] {
                job.report("Counting words", end, pages.size());
                counted_ += found.size();
                for (const WordId word : found.values) {
                    if (++pagesWith_.insert(hashCombine(0, word), 0) == fewestForUsual) {
                        usual_.push_back(word);
                    }
                }
            };
        });
        for (std::size_t with = 1; with <= counted_ + 1; ++with) {
            byCount_.push_back(
                stride == 1 && with < 2 ? 0 : std::log(double(counted_ + 1) / double(with)));
        }
    }

    /// Ascending. None on a small site, where everyday words are rare too.
    std::vector<WordId> usualWords() const {
        constexpr std::size_t fewestPages = 1000;
        std::vector<WordId> words = counted_ < fewestPages ? std::vector<WordId>() : usual_;
        sortWords(words);
        return words;
    }

    /// On a website, which has its stubs, as much as a few of the rarest words weigh.
    double leastSquares() const {
        return isWiki_ ? 0 : 16 * std::pow(std::log(double(counted_ + 1) / 2), 2);
    }

    void prefetch(std::span<const WordId> words) const {
        for (const WordId word : words) {
            pagesWith_.prefetch(hashCombine(0, word));
        }
    }

    /// 0 for a word that no second page has, since it makes no two pages alike.
    double operator()(WordId word) const {
        const std::uint32_t found = pagesWith_.find(hashCombine(0, word));
        return byCount_[found == HashIndex::absent ? 0 : found - 1];
    }

private:
    static constexpr std::uint32_t fewestForUsual = 3;

    bool isWiki_;
    HashIndex pagesWith_;
    std::vector<WordId> usual_;
    std::size_t counted_ = 0;
    std::vector<double> byCount_;
};

std::vector<Term> profileOf(const std::vector<WordId>& words, Excerpt excerpt,
                            const WordRarity& rarity) {
    rarity.prefetch(words);
    std::vector<WeightedWord> weighted;
    weighted.reserve(words.size());
    for (auto run = words.begin(); run != words.end();) {
        const auto next = std::find_if(run, words.end(), [&](WordId word) { return word != *run; });
        if (const double weight = rarity(*run); weight > 0) {
            weighted.push_back(
                {*run, next == run + 1 ? weight : (1 + std::log(double(next - run))) * weight});
        }
        run = next;
    }
    if (weighted.size() > wordsPerProfile) {
        std::ranges::nth_element(weighted, weighted.begin() + wordsPerProfile,
                                 [](const WeightedWord& a, const WeightedWord& b) {
                                     return std::tie(b.weight, a.word) < std::tie(a.weight, b.word);
                                 });
        weighted.resize(wordsPerProfile);
        std::ranges::sort(weighted, {}, &WeightedWord::word);
    }
    // One rare word in common must not make two short texts alike.
    double squares = excerpt == Excerpt::WholeText ? rarity.leastSquares() : 20;
    for (const WeightedWord& entry : weighted) {
        squares += entry.weight * entry.weight;
    }
    std::vector<Term> terms;
    terms.reserve(weighted.size());
    for (const WeightedWord& entry : weighted) {
        const auto weight = std::lround(entry.weight / std::sqrt(squares) * fullTermWeight);
        terms.push_back(entry.word << termWeightBits | std::uint32_t(weight));
    }
    return terms;
}

void writeProfiles(const Site& site, Excerpt excerpt, const fs::path& path, const Job& job) {
    const std::vector<PageId> pages = inStoredOrder(site);
    const SiteLanguages languages(site);
    const WordRarity rarity(site, languages, excerpt, pages, job);
    Spool terms(path.parent_path());
    std::vector<std::uint64_t> offsets{0};
    forEachChunk(pages.size(), 2 * pagesPerRun, [&](std::size_t begin, std::size_t end) {
        WordReader reader(site, languages, excerpt);
        RowTable<Term> found;
        for (const PageId page : std::span(pages).subspan(begin, end - begin)) {
            job.checkpoint();
            found.addRow(profileOf(reader.read(page), excerpt, rarity));
        }
        return [&, end, found = std::move(found)] {
            job.report("Finding each page's subject", end, pages.size());
            terms.append(bytesOf<Term>(found.values));
            for (std::size_t row = 0; row < found.size(); ++row) {
                offsets.push_back(offsets.back() + found[row].size());
            }
        };
    });
    ColumnWriter file(path);
    file.add("rowOfPage", rowsOfPages(pages));
    file.add("usualWords", rarity.usualWords());
    file.addRows("terms", offsets, terms);
    file.commitWithoutSync();
}

} // namespace

std::vector<WordId> wordsInOrder(std::span<const Token> tokens) {
    std::vector<WordId> words;
    words.reserve(tokens.size());
    std::uint64_t hash = 0;
    for (const Token& token : tokens) {
        hash = token.beginsWord ? token.hash : hashCombine(hash, token.hash);
        if (token.isWord && token.endsWord && !token.isFunctionWord) {
            words.push_back(wordIdOf(hash));
        }
    }
    return words;
}

double cosineFrom(std::uint32_t sum) {
    return std::min(1.0, double(sum) / (fullTermWeight * fullTermWeight));
}

std::vector<std::uint32_t> rowsOfPages(std::span<const PageId> pages) {
    std::vector<std::uint32_t> rows(pages.size());
    for (std::uint32_t row = 0; row < pages.size(); ++row) {
        rows[pages[row]] = row;
    }
    return rows;
}

WordProfiles WordProfiles::fetch(const Site& site, Excerpt excerpt, const Cache& cache,
                                 const Job& job) {
    constexpr std::array names{"best-words", "best-opening-words", "best-opening-pairs"};
    return WordProfiles(
        cache.fetch(names[std::size_t(excerpt)], hashCombine(site.fingerprint(), 3),
                    [&](const fs::path& path) { writeProfiles(site, excerpt, path, job); }));
}

double WordProfiles::similarity(PageId a, PageId b) const {
    const auto first = termsOf(a);
    const auto second = termsOf(b);
    std::uint32_t sum = 0;
    for (std::size_t i = 0, j = 0; i < first.size() && j < second.size();) {
        const WordId left = wordOf(first[i]);
        const WordId right = wordOf(second[j]);
        sum += left == right ? termWeight(first[i]) * termWeight(second[j]) : 0;
        i += std::size_t(left <= right);
        j += std::size_t(right <= left);
    }
    return cosineFrom(sum);
}

} // namespace desirepath
