// MediaWiki's XML dumps and the files of Special:Export.

#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/import/files/text_shelf.h"
#include "core/import/input_format.h"
#include "core/import/mediawiki/disambiguation.h"
#include "core/import/mediawiki/wikitext_links.h"
#include "core/import/parts/survey_columns.h"

#include <algorithm>

namespace desirepath {
namespace {

constexpr const char* namespaceOption = "namespace";
/// Only a wiki with the extension Translate has it.
constexpr int translationsNamespace = 1198;

struct WikiArticle {
    std::string title;
    std::string wikitext;
};

class MediaWikiReader : public Reader {
public:
    explicit MediaWikiReader(const ReadContext& context)
        : context_(context), heldBack_(context.scratchFolder) {}

    void read(InputFile& file) override {
        if (!isWikiDump(file.sample())) {
            throw Error("{} is not a MediaWiki dump: it does not begin with <mediawiki>. Check "
                        "that it is the right file.",
                        file.name());
        }
        std::uint64_t pages = 0;
        withoutText_ = 0;
        latest_.reset();
        const DumpEnd end = readDump(
            file, {.site = [&](const WikiSite& site) { adopt(site, file); },
                   .revision = [&](const DumpPage&, DumpRevision& each) { keepIfLatest(each); },
                   .pageEnd =
                       [&](const DumpPage& page) {
                           ++pages;
                           readPage(page, std::exchange(latest_, {}).value_or(DumpRevision()));
                       }});
        if (end == DumpEnd::CutOff) {
            context_.account.warn(fmt::format(
                "{} is cut off or damaged. The {} before that point were read. Download it again "
                "to get the rest.",
                file.name(), counted(pages, "whole page")));
        }
        if (pages > 0 && withoutText_ == pages) {
            context_.account.warn(fmt::format(
                "{} is a stub dump: it lists pages and revisions, but not their text. Download "
                "the file named pages-articles instead.",
                file.name()));
        }
    }

    void finish() override {
        submitBatch();
        pipeline_.finish();
        signs_.settle();
        knowsAllTitles_ = true;
        if (site_) {
            site_->oddTitles = std::move(oddTitles_);
            std::ranges::sort(titleHashes_);
            site_->hasArticle = [this](std::string_view title) {
                return std::ranges::binary_search(titleHashes_, hashBytes(title));
            };
        }
        for (const WikiArticle& redirect : guessedRedirects_) {
            readRedirect(redirect.title, redirect.wikitext);
        }
        for (std::size_t i = 0; i < heldBack_.size(); ++i) {
            context_.job.report("Reading lists of links", i, heldBack_.size());
            const std::string packed = heldBack_[i];
            ByteReader fields(packed);
            enqueue({std::string(fields.text()), std::string(fields.text())});
        }
        submitBatch();
        pipeline_.finish();
        if (PartWriter& part = context_.part; context_.account.readCount("articles") > 0) {
            part.column(coverageColumn)
                .push(StoredCoverage{.frontPage = part.labelId(site_->base)});
        }
        if (context_.account.readCount("articles") == 0 && otherNamespaces_ > 0) {
            context_.account.warn("The dump holds no articles. If the wiki keeps its content in "
                                  "another namespace, name it (--namespace).");
        }
    }

private:
    void adopt(const WikiSite& site, InputFile& file) {
        if (site_) {
            const auto differ = [](const std::string& one, const std::string& other) {
                return !one.empty() && !other.empty() && one != other;
            };
            if (differ(site.database, site_->database) || differ(site.language, site_->language)) {
                throw Error("{} is from another wiki than {}. Import each wiki into a project of "
                            "its own.",
                            file.name(), firstFile_);
            }
            if (site.base.empty() || !site_->base.empty()) {
                return;
            }
            submitBatch();
            pipeline_.finish(); // its tasks read the site that is about to be replaced
        }
        site_ = site;
        firstFile_ = file.name();
        context_.part.facts() = site.facts();
        for (const std::string& name : context_.options.all(namespaceOption)) {
            const auto number = parseInteger(name);
            const auto found =
                site.namespaceCalled(number ? site.namespaceName(int(*number)) : name);
            if (!found && number != 0) {
                throw Error("{} has no namespace \"{}\" (--namespace). Give a name or number from "
                            "the list at the top of the file.",
                            file.name(), name);
            }
            site_->articleNamespaces.insert(found.value_or(MainNamespace));
        }
    }

    void keepIfLatest(DumpRevision& revision) {
        if (latest_) {
            context_.account.skip("older revisions");
        }
        if (!latest_ || revision.time >= latest_->time) {
            latest_ = std::move(revision);
        }
    }

    void readPage(const DumpPage& page, DumpRevision revision) {
        Account& account = context_.account;
        titleHashes_.push_back(hashBytes(page.title));
        if (page.namespaceNumber == MainNamespace &&
            page.title.find_first_of(":/") != page.title.npos &&
            site_->target(asciiLower(page.title), page.title).isGuess) {
            oddTitles_.insert(page.title);
        }
        if (!site_->namespaceName(translationsNamespace).empty() &&
            revision.text.find("<translate") != std::string::npos) {
            translated_.insert(page.title);
        }
        if (revision.state == RevisionText::LeftOut) {
            ++withoutText_;
            account.skip("pages whose text is not in the dump", page.title);
        } else if (!site_->articleNamespaces.contains(page.namespaceNumber)) {
            ++otherNamespaces_;
            signs_.learn(page, revision.text, *site_);
            account.skip("pages in other namespaces", page.title);
        } else if (revision.state == RevisionText::TooLarge) {
            account.skip(fmt::format("pages larger than {} MiB", largestPage >> 20), page.title);
        } else if (page.title.empty() || revision.model != "wikitext") {
            account.skip("pages that are not wikitext or have no title", page.title);
        } else if (const auto target = redirectOf(page, revision.text)) {
            readRedirect(page.title, *target);
        } else if (DisambiguationSigns::mayNeedLearning(revision.text) ||
                   !originalOfTranslation(page.title).empty()) {
            holdBack({page.title, std::move(revision.text)});
        } else {
            enqueue({page.title, std::move(revision.text)});
        }
    }

    void holdBack(const WikiArticle& article) {
        heldBack_.add(ByteWriter().text(article.title).text(article.wikitext).bytes());
    }

    static std::optional<std::string> redirectOf(const DumpPage& page, std::string_view wikitext) {
        if (!page.redirectTitle.empty()) {
            return page.redirectTitle;
        }
        // A redirect to another wiki is not always marked.
        const bool possible =
            page.isRedirect.value_or(true) || asciiLower(wikitext.substr(0, 9)) == "#redirect";
        return possible ? redirectTarget(wikitext) : std::nullopt;
    }

    void readRedirect(const std::string& title, const std::string& written) {
        const WikiTarget target = site_->target(written);
        if (target.isGuess && !knowsAllTitles_) {
            guessedRedirects_.push_back({title, written});
        } else if (target.kind == WikiTargetKind::Article) {
            context_.part.addRedirect(title, target.title);
            context_.account.count("redirects");
        } else {
            context_.account.skip("redirects to other namespaces or wikis", title);
        }
    }

    void enqueue(WikiArticle article) {
        constexpr std::size_t batchSize = 256 << 10;
        batchBytes_ += article.title.size() + article.wikitext.size();
        batch_.push_back(std::move(article));
        if (batchBytes_ >= batchSize) {
            submitBatch();
        }
    }

    void submitBatch() {
        batchBytes_ = 0;
        pipeline_.submit([this,
                          articles = std::exchange(batch_, {})]() mutable -> Pipeline::Delivery {
            std::vector<WikitextPage> pages;
            pages.reserve(articles.size());
            for (const WikiArticle& article : articles) {
                pages.push_back(renderWikitext(article.wikitext, article.title, *site_));
            }
            return [this, pages = std::move(pages), articles = std::move(articles)]() mutable {
                for (std::size_t i = 0; i < pages.size(); ++i) {
                    pages[i].hasGuess && !knowsAllTitles_ ? holdBack(articles[i]) : store(pages[i]);
                }
            };
        });
    }

    void store(WikitextPage& page) {
        context_.account.count("articles");
        context_.account.count("links", page.record.links.size());
        if (page.annotations > 0) {
            context_.account.count("annotations of Semantic MediaWiki", page.annotations);
        }
        if (translated_.contains(originalOfTranslation(page.record.name))) {
            page.record.flags |= MarkedAsCopy;
            context_.account.count("generated translations among the articles");
        }
        if (signs_.marks(page)) {
            page.record.flags |= NotATarget;
            context_.account.count("disambiguation pages among the articles");
        }
        context_.part.addPage(std::move(page.record));
    }

    const ReadContext& context_;
    std::optional<WikiSite> site_;
    std::string firstFile_;
    std::optional<DumpRevision> latest_;
    std::uint64_t withoutText_ = 0;
    std::uint64_t otherNamespaces_ = 0;
    DisambiguationSigns signs_;
    std::set<std::string> oddTitles_;
    std::vector<std::uint64_t> titleHashes_;
    /// The pages whose subpages, such as "/de", are generated.
    std::set<std::string, std::less<>> translated_;
    bool knowsAllTitles_ = false;
    /// Each with its target as written.
    std::vector<WikiArticle> guessedRedirects_;
    /// Articles that wait for the templates and titles, which may come after them.
    TextShelf heldBack_;
    std::vector<WikiArticle> batch_;
    std::size_t batchBytes_ = 0;
    Pipeline pipeline_;
};

} // namespace

InputFormat mediawikiFormat() {
    return {
        .name = "mediawiki",
        .label = "MediaWiki dump",
        .recognise =
            [](InputFile& file, const ImportOptions&) {
                return isWikiDump(file.sample()) ? Fit::Certain : Fit::No;
            },
        .createReader = makeReader<MediaWikiReader>,
        .options = {{namespaceOption, "Namespace",
                     "Read this namespace of a wiki as articles too; may be repeated", "NAME"}}};
}

} // namespace desirepath
