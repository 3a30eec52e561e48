#include "core/mentions/mention_index_builder.h"

#include "core/base/pipeline.h"
#include "core/mentions/anchor_dictionary.h"
#include "core/mentions/mention_gate.h"
#include "core/mentions/page_languages.h"
#include "core/site/document_reader.h"
#include "core/storage/column_writer.h"

namespace desirepath {
namespace {

// Which phrases are anchors is known only when every page is counted. So the first pass puts each
// page's occurrences aside on disk, and the second sifts those, not the text.
class MentionIndexBuilder {
public:
    MentionIndexBuilder(const Site& site, const PageLikeness& likeness, const fs::path& output,
                        const Job& job)
        : site_(site),
          likeness_(likeness),
          isWebsite_(!site.pageKeys().isWiki()),
          job_(job),
          file_(output),
          scratch_(output.parent_path()),
          occurrences_(scratch_),
          extents_(site.pageCount()),
          textLengths_(site.pageCount()),
          chunk_(std::clamp<std::size_t>(site.pageCount() / 256, 8, 512)) {}

    void build(const AnchorSettings& settings) {
        RowTable<Anchor> anchors;
        std::vector<bool> titles;
        {
            job_.report("Collecting anchors");
            AnchorDictionary dictionary(site_, likeness_, settings, job_);
            scan(dictionary);
            anchors = dictionary.anchors();
            titles = dictionary.titlePhrases();
            writeAnchors(dictionary, anchors);
            if (isWebsite_ && site_.hasText()) {
                gate_.emplace(dictionary.ownNames(), likeness_.nearPages(job_));
            }
        }
        sift(anchors, titles);
        file_.add("textLengths", textLengths_);
        file_.commitWithoutSync();
    }

private:
    struct ScannedPage {
        PageId page;
        std::uint32_t textLength;
        PageUsage usage;
        std::vector<Occurrence> occurrences;
    };

    void scan(AnchorDictionary& dictionary) {
        const std::vector<PageId> pages = inStoredOrder(site_);
        const SiteLanguages& languages = likeness_.languages();
        forEachChunk(pages.size(), chunk_, [&](std::size_t begin, std::size_t end) {
            DocumentReader reader(site_);
            Tokeniser tokeniser;
            std::vector<ScannedPage> scanned;
            for (const PageId page : std::span(pages).subspan(begin, end - begin)) {
                job_.checkpoint();
                const bool isSource = !isWebsite_ || !site_.hasFlag(page, NotASource);
                if (!isSource && site_.hasFlag(page, NotATarget)) {
                    continue;
                }
                const Document document = reader.readOwn(page);
                tokeniser.setLanguage(languages.of(page));
                const auto& tokens = tokeniser.tokenise(document.text);
                const auto matches = dictionary.matcher().find(document.text, tokens);
                auto occurrences = placeMatches(document, matches, tokens, tokeniser, isWebsite_);
                PageUsage usage = dictionary.usageOn(page, document, matches, occurrences);
                occurrences.resize(isSource ? occurrences.size() : 0);
                if (isWebsite_) {
                    markLinkedWords(occurrences);
                }
                scanned.push_back({page, std::uint32_t(document.text.size()), std::move(usage),
                                   std::move(occurrences)});
            }
            return [&, end, scanned = std::move(scanned)] {
                job_.report("Finding mentions", end, pages.size());
                for (const ScannedPage& result : scanned) {
                    const std::string_view bytes = bytesOf<Occurrence>(result.occurrences);
                    dictionary.count(result.page, result.usage);
                    textLengths_[result.page] = result.textLength;
                    extents_[result.page] = {occurrences_.size(), bytes.size()};
                    occurrences_.append(bytes);
                }
            };
        });
    }

    /// Only the phrases that are anchors are kept, under new numbers.
    void writeAnchors(const AnchorDictionary& dictionary, const RowTable<Anchor>& anchors) {
        std::vector<Anchor> stored;
        RowTable<char> texts;
        std::vector<PhraseCounts> counts;
        std::vector<std::uint64_t> keys;
        Tokeniser tokeniser;
        for (std::size_t phrase = 0; phrase < anchors.size(); ++phrase) {
            for (const Anchor& anchor : anchors[phrase]) {
                stored.emplace_back(anchor).phrase = std::uint32_t(counts.size());
            }
            if (!anchors[phrase].empty()) {
                const auto text = dictionary.phraseTexts()[phrase];
                texts.addRow(text);
                counts.push_back(dictionary.phraseCounts()[phrase]);
                tokeniser.setLanguage(likeness_.languages().of(anchors[phrase][0].target));
                keys.push_back(phraseKey(tokeniser.tokenise(bytesOf(text))));
            }
        }
        file_.add("anchors", stored);
        file_.addRows("phraseTexts", texts);
        file_.add("phraseCounts", counts);
        file_.add("phraseKeys", keys);
        file_.addRows("anchorsOf",
                      RowTable<std::uint32_t>::collect(site_.pageCount(), [&](const auto& add) {
                          for (std::uint32_t index = 0; index < stored.size(); ++index) {
                              add(stored[index].target, index);
                          }
                      }));
    }

    std::vector<Occurrence> occurrencesOn(PageId page) const {
        const std::string bytes = occurrences_.read(extents_[page].offset, extents_[page].size);
        std::vector<Occurrence> occurrences(bytes.size() / sizeof(Occurrence));
        bytes.copy(reinterpret_cast<char*>(occurrences.data()), bytes.size());
        return occurrences;
    }

    void sift(const RowTable<Anchor>& anchors, const std::vector<bool>& titles) {
        const PageLanguages languages(site_);
        Spool mentions(scratch_);
        std::vector<std::uint64_t> offsets{0};
        RowTable<PageId> unlinkedTargets;
        std::vector<std::uint32_t> linkedCounts(site_.pageCount());
        const auto keep = [&](PageId source, std::span<const Mention> found) {
            mentions.append(bytesOf(found));
            offsets.push_back(offsets.back() + found.size());
            const auto linked = site_.outlinks(source);
            PageId previous = noPage;
            for (const Mention& mention : found) {
                if (std::exchange(previous, mention.target) == mention.target) {
                    continue;
                }
                if (std::ranges::binary_search(linked, mention.target)) {
                    ++linkedCounts[mention.target];
                } else {
                    unlinkedTargets.values.push_back(mention.target);
                }
            }
            unlinkedTargets.endRow();
        };
        forEachChunk(site_.pageCount(), chunk_, [&](std::size_t begin, std::size_t end) {
            RowTable<Mention> found;
            for (auto page = PageId(begin); page < end; ++page) {
                auto onPage = mentionsAmong(occurrencesOn(page), page, anchors, titles);
                // The words of a navigation link are no place for another link.
                std::erase_if(onPage, [&](const Mention& mention) {
                    return ((mention.flags & IsLink) != 0 && !site_.links(page, mention.target)) ||
                           !languages.canMention(page, mention.target) ||
                           (gate_ && !gate_->allows(page, anchors.values[mention.anchor]));
                });
                found.addRow(onPage);
            }
            return [&, begin, found = std::move(found)] {
                job_.report("Indexing mentions", begin, site_.pageCount());
                for (std::size_t row = 0; row < found.size(); ++row) {
                    keep(PageId(begin + row), found[row]);
                }
            };
        });
        file_.addRows("mentions", offsets, mentions);
        file_.addRows("unlinked", transposed(unlinkedTargets, site_.pageCount()));
        file_.add("linkedCounts", linkedCounts);
    }

    const Site& site_;
    const PageLikeness& likeness_;
    bool isWebsite_;
    std::optional<MentionGate> gate_;
    const Job& job_;
    ColumnWriter file_;
    fs::path scratch_;
    Spool occurrences_;
    std::vector<Extent> extents_;
    std::vector<std::uint32_t> textLengths_;
    std::size_t chunk_;
};

} // namespace

void buildMentionIndex(const Site& site, const AnchorSettings& settings, const fs::path& output,
                       const Job& job) {
    buildMentionIndex(site, PageLikeness(site, Cache(output.parent_path())), settings, output, job);
}

void buildMentionIndex(const Site& site, const PageLikeness& likeness,
                       const AnchorSettings& settings, const fs::path& output, const Job& job) {
    MentionIndexBuilder(site, likeness, output, job).build(settings);
}

} // namespace desirepath
