#include "core/ranking/best/mention_contexts.h"

#include "core/base/hash.h"
#include "core/base/pipeline.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/likeness/subject.h"
#include "core/site/document_reader.h"
#include "core/storage/column_writer.h"

#include <QChar>

#include <cmath>

namespace desirepath {
namespace {

constexpr std::size_t bytesAround = 150;
constexpr std::uint32_t bytesToCompany = 100;
constexpr std::ptrdiff_t companyOnEachSide = 3;

bool hasCapitalAt(std::string_view text, std::size_t offset) {
    return offset < text.size() && QChar::isUpper(nextCharacter(text, offset));
}

/// Whether the text ends in a capitalised word and a space, and no sentence begins with that word.
bool endsInName(std::string_view before) {
    constexpr std::size_t longestWords = 48;
    before.remove_prefix(before.size() - std::min(before.size(), longestWords));
    if (before.size() < 2 || before.back() != ' ') {
        return false;
    }
    before.remove_suffix(1);
    const bool endsInLetter = isAsciiAlnum(before.back()) || isUtf8Continuation(before.back());
    const std::size_t gap = before.find_last_of(" \n");
    return endsInLetter && gap != before.npos && gap > 0 && before[gap] == ' ' &&
           before[gap - 1] != '.' && hasCapitalAt(before, gap + 1);
}

bool isInLongerName(std::string_view text, const Mention& mention) {
    const std::string_view after = text.substr(mention.end());
    const bool goesOn =
        (after.starts_with(' ') || after.starts_with('-')) && hasCapitalAt(after, 1);
    return hasCapitalAt(text, mention.begin) &&
           (goesOn || endsInName(text.substr(0, mention.begin)));
}

/// Describes the mentions on one page.
class ContextReader {
public:
    ContextReader(PageId page, std::string_view text, std::span<const Mention> mentions,
                  const WordProfiles& profiles, Tokeniser& tokeniser)
        : page_(page),
          text_(text),
          profiles_(profiles),
          tokens_(tokeniser.tokenise(text)),
          inTextOrder_(mentions.begin(), mentions.end()) {
        std::ranges::stable_sort(inTextOrder_, {}, &Mention::begin);
    }

    MentionContext contextOf(std::span<const Mention> ofTarget) const {
        double standalone = 0;
        double capitalised = 0;
        for (const Mention& mention : ofTarget) {
            standalone += isInLongerName(text_, mention) ? 0 : 1;
            capitalised += hasCapitalAt(text_, mention.begin) ? 1 : 0;
        }
        const Subject target(profiles_.termsOf(ofTarget[0].target));
        return {in255ths(std::sqrt(subjectFit(ofTarget[0], target) / 4)),
                in255ths(std::sqrt(companyFit(ofTarget[0], target))),
                in255ths(standalone / double(ofTarget.size())),
                in255ths(capitalised / double(ofTarget.size())), beginsTerm(ofTarget[0])};
    }

private:
    double subjectFit(const Mention& mention, const Subject& target) const {
        const auto from = [&](std::size_t offset) {
            return std::ranges::lower_bound(tokens_, offset, {}, &Token::begin);
        };
        std::vector<Token> around(
            from(mention.begin - std::min<std::size_t>(mention.begin, bytesAround)),
            from(mention.begin));
        around.insert(around.end(), from(mention.end()), from(mention.end() + bytesAround));
        return target.weightOf(wordsInOrder(around));
    }

    bool beginsTerm(const Mention& mention) const {
        const auto next = std::ranges::lower_bound(tokens_, mention.end(), {}, &Token::begin);
        const auto tellsOf = [&](PageId page) {
            return std::ranges::binary_search(profiles_.termsOf(page), wordIdOf(next->hash), {},
                                              wordOf);
        };
        return (mention.flags & BeforeWord) != 0 && next != tokens_.end() &&
               ((tellsOf(page_) && tellsOf(mention.target)) ||
                profiles_.isOutlandish(wordIdOf(next->hash)));
    }

    double companyFit(const Mention& mention, const Subject& target) const {
        const auto here =
            std::ranges::equal_range(inTextOrder_, mention.begin, {}, &Mention::begin);
        const auto first =
            here.begin() - std::min(companyOnEachSide, here.begin() - inTextOrder_.begin());
        const auto last = here.end() + std::min(companyOnEachSide, inTextOrder_.end() - here.end());
        double best = 0;
        for (const Mention& other : std::span(first, last)) {
            const std::uint32_t distance =
                std::max(other.begin, mention.begin) - std::min(other.begin, mention.begin);
            if (other.target != mention.target && distance > 0 && distance < bytesToCompany) {
                best = std::max(best, target.similarityTo(profiles_.termsOf(other.target)));
            }
        }
        return best;
    }

    PageId page_;
    std::string_view text_;
    const WordProfiles& profiles_;
    const std::vector<Token>& tokens_;
    std::vector<Mention> inTextOrder_;
};

struct ContextRows {
    RowTable<PageId> targets;
    std::vector<MentionContext> contexts;

    void add(const ContextReader& reader, std::span<const Mention> mentions) {
        for (auto run = mentions.begin(); run != mentions.end();) {
            const auto next =
                std::ranges::upper_bound(run, mentions.end(), run->target, {}, &Mention::target);
            targets.values.push_back(run->target);
            contexts.push_back(reader.contextOf({run, next}));
            run = next;
        }
    }
};

void writeContexts(const Corpus& corpus, const WordProfiles& profiles, const fs::path& path,
                   const Job& job) {
    const std::vector<PageId> pages = inStoredOrder(corpus.site);
    Spool targets(path.parent_path());
    Spool contexts(path.parent_path());
    std::vector<std::uint64_t> offsets{0};
    const SiteLanguages languages(corpus.site);
    forEachChunk(pages.size(), 64, [&](std::size_t begin, std::size_t end) {
        DocumentReader documents(corpus.site);
        Tokeniser tokeniser;
        ContextRows found;
        for (const PageId page : std::span(pages).subspan(begin, end - begin)) {
            job.checkpoint();
            if (const auto mentions = corpus.mentions.mentionsIn(page); !mentions.empty()) {
                const Document document = documents.read(page);
                tokeniser.setLanguage(languages.of(page));
                found.add(ContextReader(page, document.text, mentions, profiles, tokeniser),
                          mentions);
            }
            found.targets.endRow();
        }
        return [&, end, found = std::move(found)] {
            job.report("Reading around the mentions", end, pages.size());
            targets.append(bytesOf<PageId>(found.targets.values));
            contexts.append(bytesOf<MentionContext>(found.contexts));
            for (std::size_t row = 0; row < found.targets.size(); ++row) {
                offsets.push_back(offsets.back() + found.targets[row].size());
            }
        };
    });
    ColumnWriter file(path);
    file.add("rowOfPage", rowsOfPages(pages));
    file.addRows("targets", offsets, targets);
    file.addRows("contexts", offsets, contexts);
    file.commitWithoutSync();
}

} // namespace

MentionContexts MentionContexts::fetch(const Corpus& corpus, const WordProfiles& profiles,
                                       const Cache& cache, const Job& job) {
    const std::uint64_t key =
        hashCombine(hashCombine(corpus.site.fingerprint(), corpus.mentions.fingerprint()), 3);
    return MentionContexts(cache.fetch("best-contexts", key, [&](const fs::path& path) {
        writeContexts(corpus, profiles, path, job);
    }));
}

MentionContext MentionContexts::between(PageId source, PageId target) const {
    const auto targets = targetsOf(source);
    const auto found = std::ranges::lower_bound(targets, target);
    return found != targets.end() && *found == target
               ? contexts_[rowOfPage_[source]][std::size_t(found - targets.begin())]
               : MentionContext{};
}

} // namespace desirepath
