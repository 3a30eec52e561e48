#include "core/likeness/near_pages.h"

#include "core/base/hash.h"
#include "core/base/hash_index.h"
#include "core/base/pipeline.h"
#include "core/likeness/site_languages.h"
#include "core/likeness/subject.h"
#include "core/storage/column_writer.h"

#include <cmath>

namespace desirepath {
namespace {

struct ScoredPage {
    PageId page = noPage;
    float score = 0;
};

void keepBest(std::vector<ScoredPage>& pages, std::size_t most) {
    const auto end = pages.begin() + std::ptrdiff_t(std::min(most, pages.size()));
    std::partial_sort(pages.begin(), end, pages.end(), [](ScoredPage a, ScoredPage b) {
        return std::tie(b.score, a.page) < std::tie(a.score, b.page);
    });
    pages.erase(end, pages.end());
}

/// Sums scores by page.
class PageTally {
public:
    void add(PageId page, float score) {
        const auto at = index_.insert(hashCombine(0, page), std::uint32_t(pages.size()));
        (at < pages.size() ? pages[at] : pages.emplace_back(ScoredPage{page})).score += score;
    }
    float of(PageId page) const {
        const auto at = index_.find(hashCombine(0, page));
        return at == HashIndex::absent ? 0 : pages[at].score;
    }

    std::vector<ScoredPage> pages;

private:
    HashIndex index_;
};

class NearPageFinder {
public:
    NearPageFinder(const Site& site, const WordProfiles& profiles, const Job& job)
        : site_(site),
          profiles_(profiles),
          languages_(site),
          termsPerPage_(site.pageCount() > 50'000 ? 12 : 48) {
        indexWords(job);
    }

    std::vector<ScoredPage> nearestTo(PageId target) const {
        constexpr std::size_t mostCompared = 3 * NearPages::perPage;
        // Below this, two pages have no more in common than a few everyday words.
        constexpr float leastScore = 0.01F;
        const PageTally byLinks = neighboursOf(target);
        PageTally rough = byLinks;
        for (const Term term : tellingTermsOf(target)) {
            const std::uint32_t row = rowOfWord_.find(hashCombine(0, wordOf(term)));
            const float weight = float(termWeight(term)) / (fullTermWeight * fullTermWeight);
            for (const ScoredPage entry :
                 row == HashIndex::absent ? std::span<const ScoredPage>() : pagesWith_[row]) {
                rough.add(entry.page, weight * entry.score);
            }
        }
        std::vector<ScoredPage> near = std::move(rough.pages);
        std::erase_if(near, [&](ScoredPage other) {
            return other.page == target || !canBeSource(other.page) ||
                   languages_.of(other.page) != languages_.of(target);
        });
        keepBest(near, mostCompared);
        const Subject subject(profiles_.termsOf(target));
        for (ScoredPage& other : near) {
            other.score =
                float(subject.similarityTo(profiles_.termsOf(other.page))) + byLinks.of(other.page);
        }
        std::erase_if(near, [](ScoredPage other) { return other.score < leastScore; });
        keepBest(near, NearPages::perPage);
        return near;
    }

private:
    bool canBeSource(PageId page) const {
        return site_.hasFlag(page, HasText) && !site_.hasFlag(page, NotASource);
    }

    std::vector<Term> tellingTermsOf(PageId page) const {
        std::vector<Term> terms(profiles_.termsOf(page).begin(), profiles_.termsOf(page).end());
        const auto end = terms.begin() + std::ptrdiff_t(std::min(termsPerPage_, terms.size()));
        std::ranges::partial_sort(terms, end, std::greater(),
                                  [](Term term) { return std::rotr(term, termWeightBits); });
        terms.erase(end, terms.end());
        return terms;
    }

    void indexWords(const Job& job) {
        constexpr std::size_t pagesPerWord = 64;
        RowTable<Term> telling;
        for (PageId page = 0; page < site_.pageCount(); ++page) {
            job.checkpoint();
            for (const Term term : canBeSource(page) ? tellingTermsOf(page) : std::vector<Term>()) {
                rowOfWord_.insert(hashCombine(0, wordOf(term)), std::uint32_t(rowOfWord_.size()));
                telling.values.push_back(term);
            }
            telling.endRow();
        }
        const auto all = RowTable<ScoredPage>::collect(rowOfWord_.size(), [&](const auto& add) {
            for (PageId page = 0; page < site_.pageCount(); ++page) {
                for (const Term term : telling[page]) {
                    add(rowOfWord_.find(hashCombine(0, wordOf(term))),
                        ScoredPage{page, float(termWeight(term))});
                }
            }
        });
        for (std::size_t row = 0; row < all.size(); ++row) {
            std::vector<ScoredPage> pages(all[row].begin(), all[row].end());
            keepBest(pages, pagesPerWord);
            pagesWith_.addRow(pages);
        }
    }

    /// What links add to a cosine: a link from the target, and links to or from the same pages.
    /// A page with many links says little by any one of them.
    PageTally neighboursOf(PageId target) const {
        constexpr std::size_t mostLinks = 30;
        constexpr float perLink = 0.1F;
        PageTally tally;
        const auto addAll = [&](std::span<const PageId> pages, float weight) {
            for (const PageId page : pages.first(pages.size() > mostLinks ? 0 : pages.size())) {
                tally.add(page, weight / std::sqrt(float(pages.size())));
            }
        };
        const auto out = site_.outlinks(target);
        const auto in = site_.inlinks(target);
        addAll(out, perLink);
        for (const PageId page : out.first(std::min(out.size(), mostLinks))) {
            addAll(site_.inlinks(page), perLink / 2 / std::sqrt(float(out.size())));
        }
        for (const PageId page : in.first(std::min(in.size(), mostLinks))) {
            if (site_.role(page) == PageRole::Article) {
                addAll(site_.outlinks(page), perLink / 2 / std::sqrt(float(in.size())));
            }
        }
        return tally;
    }

    const Site& site_;
    const WordProfiles& profiles_;
    SiteLanguages languages_;
    std::size_t termsPerPage_;
    HashIndex rowOfWord_;
    RowTable<ScoredPage> pagesWith_;
};

void writeNearPages(const Site& site, const WordProfiles& profiles, const fs::path& path,
                    const Job& job) {
    const NearPageFinder finder(site, profiles, job);
    RowTable<PageId> sources;
    std::vector<float> scores;
    forEachChunk(site.pageCount(), 64, [&](std::size_t begin, std::size_t end) {
        RowTable<ScoredPage> found;
        for (auto page = PageId(begin); page < end; ++page) {
            job.checkpoint();
            found.addRow(site.hasFlag(page, NotATarget) ? std::vector<ScoredPage>()
                                                        : finder.nearestTo(page));
        }
        return [&, end, found = std::move(found)] {
            job.report("Finding related pages", end, site.pageCount());
            for (std::size_t row = 0; row < found.size(); ++row) {
                for (const auto [page, score] : found[row]) {
                    sources.values.push_back(page);
                    scores.push_back(score);
                }
                sources.endRow();
            }
        };
    });
    ColumnWriter file(path);
    file.addRows("sources", sources);
    file.addRows("scores", sources.offsets, scores);
    file.addRows("targets", transposed(sources, site.pageCount()));
    file.commitWithoutSync();
}

} // namespace

NearPages NearPages::fetch(const Site& site, const WordProfiles& profiles, const Cache& cache,
                           const Job& job) {
    return NearPages(cache.fetch("near", hashCombine(site.fingerprint(), 2), [&](const auto& path) {
        writeNearPages(site, profiles, path, job);
    }));
}

double NearPages::leadOf(PageId source, PageId target) const {
    constexpr std::size_t compared = 5;
    constexpr double slight = 0.03;
    const auto scores = scores_[target];
    const std::size_t rank = rankOf(source, target);
    return rank == perPage ? 0
                           : (scores[rank] + slight) /
                                 ((scores.size() > compared ? scores[compared] : 0) + slight);
}

std::size_t NearPages::rankOf(PageId source, PageId target) const {
    const auto sources = sourcesFor(target);
    const auto found = std::ranges::find(sources, source);
    return found == sources.end() ? perPage : std::size_t(found - sources.begin());
}

} // namespace desirepath
