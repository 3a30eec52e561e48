#include "core/ranking/best/passage_fits.h"

#include "core/base/hash.h"
#include "core/base/pipeline.h"
#include "core/mining/passage_finder.h"
#include "core/site/document_reader.h"
#include "core/storage/column_writer.h"

namespace desirepath {
namespace {

std::vector<PageId> targetsToFit(const Corpus& corpus, const NearPages& near, PageId source) {
    std::vector<PageId> targets(near.targetsFor(source).begin(), near.targetsFor(source).end());
    std::ranges::transform(corpus.mentions.mentionsIn(source), std::back_inserter(targets),
                           &Mention::target);
    std::ranges::sort(targets);
    targets.erase(std::unique(targets.begin(), targets.end()), targets.end());
    return targets;
}

void writePassageFits(const Corpus& corpus, const fs::path& path, const Job& job) {
    const NearPages& near = corpus.likeness->nearPages(job);
    const WordProfiles& profiles = corpus.likeness->profiles(job);
    const std::vector<PageId> pages = inStoredOrder(corpus.site);
    RowTable<PassageFit> fits;
    forEachChunk(pages.size(), 64, [&](std::size_t begin, std::size_t end) {
        DocumentReader documents(corpus.site);
        PassageFinder finder(corpus.site, corpus.likeness->languages(), profiles);
        RowTable<PassageFit> found;
        for (const PageId page : std::span(pages).subspan(begin, end - begin)) {
            job.checkpoint();
            const std::vector<PageId> targets = targetsToFit(corpus, near, page);
            if (!targets.empty()) {
                finder.open(page, documents.readOwn(page));
            }
            for (const PageId target : targets) {
                const auto mentions = corpus.mentions.mentionsOf(page, target);
                const FittingPassage passage = mentions.empty()
                                                   ? finder.bestFor(target)
                                                   : finder.at(mentions[0].begin, target);
                found.values.push_back({target, in255ths(std::sqrt(passage.subjectFit / 4)),
                                        in255ths(passage.titleCoverage),
                                        in255ths(passage.titleCoverageOfPage),
                                        in255ths(passage.titleOverlap), in255ths(passage.nameShare),
                                        in255ths(passage.sharedTitleWeight),
                                        in255ths(std::sqrt(passage.titleSimilarity)),
                                        in255ths(passage.newTitleCoverage), passage.titleHasTitle,
                                        passage.isFullSentence});
            }
            found.endRow();
        }
        return [&, end, found = std::move(found)] {
            job.report("Finding places for links", end, pages.size());
            for (std::size_t row = 0; row < found.size(); ++row) {
                fits.addRow(found[row]);
            }
        };
    });
    ColumnWriter file(path);
    file.add("rowOfPage", rowsOfPages(pages));
    file.addRows("fits", fits);
    file.commitWithoutSync();
}

} // namespace

PassageFits PassageFits::fetch(const Corpus& corpus, const Cache& cache, const Job& job) {
    const std::uint64_t key =
        hashCombine(hashCombine(corpus.site.fingerprint(), corpus.mentions.fingerprint()), 3);
    return PassageFits(cache.fetch(
        "best-passages", key, [&](const fs::path& path) { writePassageFits(corpus, path, job); }));
}

PassageFit PassageFits::between(PageId source, PageId target) const {
    const auto found =
        std::ranges::equal_range(fits_[rowOfPage_[source]], target, {}, &PassageFit::target);
    return found.empty() ? PassageFit{} : found.front();
}

} // namespace desirepath
