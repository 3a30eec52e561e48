#include "core/import/markdown/source_writer.h"

#include "core/base/text.h"
#include "core/import/html/website_writer.h"
#include "core/import/markdown/source_links.h"
#include "core/import/markdown/source_text.h"

#include <algorithm>

namespace desirepath {
namespace {

/// Themes put a title or a menu's label into the page as it is, so its entities and elements are
/// markup. An element must be closed, which "Vec<T>" is not.
std::string shownTitle(const std::string& written) {
    const std::size_t close = written.find("</");
    const bool hasElement =
        close != written.npos &&
        written.find("<" + written.substr(close + 2, written.find('>', close) - close - 2)) < close;
    constexpr std::size_t longestTitle = 500;
    if (written.size() > longestTitle ||
        (!hasElement && written.find(';', written.find('&')) == written.npos)) {
        return written;
    }
    std::string shown;
    for (const HtmlBlock& block :
         parseHtmlPage("<p>" + (hasElement ? written : replaced(written, "<", "&lt;"))).blocks) {
        shown += replaced(replaced(block.content.text, "\u00a0", " "), lineSeparator, " ") + " ";
    }
    return trimmed(shown).empty() ? written : simplified(shown);
}

class SourceWriter {
public:
    SourceWriter(const SourceProject& project, std::vector<SourcePage> pages,
                 const SourceTexts& textOf, const ReadContext& context)
        : site_(project.generator->site()),
          pages_(withRedirects(std::move(pages))),
          textOf_(textOf),
          context_(context),
          layout_{rootOfSite(site_.address, context.options.site)},
          links_(project, pages_, layout_.root),
          collection_(context.scratchFolder) {}

    void run() {
        if (layout_.root.host.empty()) {
            findHost();
        }
        Pipeline pipeline;
        for (std::size_t i = 0; i < pages_.size(); ++i) {
            context_.job.report("Reading Markdown", i, pages_.size());
            pipeline.submit([this, i] { return prepare(pages_[i]); });
        }
        pipeline.finish();
        constexpr std::size_t tooFewToTell = 20;
        if (const auto lost = context_.account.skippedCount(unresolvedLinks);
            lost > tooFewToTell && 2 * lost > ownLinks_) {
            context_.account.warn(
                "Most links between the pages lead to none of them, so their addresses may be "
                "wrong. Give a pattern (--address-pattern), or import the built site.");
        } else {
            layout_.isMissing = [this](const std::string& key) { return links_.isMissing(key); };
        }
        writeWebsite(collection_, layout_, context_);
    }

private:
    static std::vector<SourcePage> withRedirects(std::vector<SourcePage> pages) {
        std::set<std::string> taken;
        for (const SourcePage& page : pages) {
            taken.insert(pathFrom("", page.address));
        }
        std::vector<SourcePage> redirects;
        for (const SourcePage& page : pages) {
            const std::string own = pathFrom("", page.address);
            for (const std::string& old : page.oldAddresses) {
                const std::string path = pathFrom(old.starts_with('/') ? "" : parentOf(own), old);
                if (taken.insert(path).second) {
                    redirects.push_back(
                        {.address = "/" + path, .redirect = "/" + percentEncoded(own, "/")});
                }
            }
        }
        std::ranges::move(redirects, std::back_inserter(pages));
        return pages;
    }

    /// The site is the one whose addresses in the text are mostly those of these very pages.
    void findHost() {
        struct Votes {
            Url site;
            std::set<std::string> pages;
            std::set<std::string> others;
        };
        std::map<std::string, Votes> votes;
        for (const SourcePage& page : pages_) {
            context_.job.checkpoint();
            const std::string text = page.file.empty() ? "" : textOf_(page);
            for (std::size_t at = text.find("http"); at != text.npos; at = text.find("http", at)) {
                const std::size_t begin = std::exchange(at, text.find_first_of(" \n)>\"'", at));
                if (const auto url = parseUrl(text.substr(begin, at - begin));
                    url && url->path != "/") {
                    Votes& site = votes[siteOf(*url)];
                    site.site = {url->scheme, url->host, url->port, layout_.root.path};
                    (links_.isPage(*url) ? site.pages : site.others).insert(url->path);
                }
            }
        }
        std::size_t most = 2;
        for (const auto& [name, site] : votes) {
            if (site.pages.size() > most && 4 * site.pages.size() > site.others.size()) {
                most = site.pages.size();
                layout_.root = site.site;
            }
        }
        if (!layout_.root.host.empty()) {
            context_.account.note(fmt::format("The site was taken to be {}, as links to it lead to "
                                              "these pages. If that is wrong, name it (--site).",
                                              siteOf(layout_.root)));
        }
    }

    void describe(const SourcePage& source, HtmlHead& head) const {
        const bool usesHeading = !head.heading.empty() && !site_.titlesAreFileNames;
        head.title = !source.title.empty() ? shownTitle(source.title)
                     : !head.title.empty() ? head.title
                     : usesHeading         ? head.heading
                                           : shownTitle(source.fallbackTitle);
        head.siteName = site_.title;
        head.language = !source.language.empty() ? source.language
                        : !head.language.empty() ? head.language
                                                 : site_.language;
        head.file = source.file;
        head.tags = source.tags;
        head.otherNames.resize(source.otherNames.size());
        std::ranges::transform(source.otherNames, head.otherNames.begin(), shownTitle);
        std::erase(head.otherNames, head.title);
        // A list that the generator makes up is known only so that links and logs find it.
        head.noIndex |= source.file.empty();
        head.isMarkedAsList |= source.file.empty();
    }

    Pipeline::Delivery prepare(const SourcePage& source) {
        SourceText text;
        try {
            if (!source.file.empty()) {
                text =
                    readSourceText(textOf_(source), syntaxOfSource(source, site_), site_.settings);
                settleHeadingIds(text.page, site_.slugStyle);
            }
        } catch (const PagePastLimit& error) {
            return [this, &source, error] {
                skipPagePastLimit(context_.account, source.file, error.what());
            };
        }
        Account account;
        std::size_t ownLinks = 0;
        account.skip("shortcodes and template tags, which were not run", source.file,
                     text.unknownTags);
        for (HtmlBlock& block : text.page.blocks) {
            for (LinkRecord& link : block.links) {
                link.target = links_.resolve(link.target, source, account);
                const auto url = link.target.starts_with('#')
                                     ? std::nullopt
                                     : resolveUrl(layout_.root, link.target);
                ownLinks += url && siteOf(*url) == siteOf(layout_.root) ? 1 : 0;
            }
        }
        describe(source, text.page.head);
        if (!source.redirect.empty()) {
            text.page.head.refresh = links_.resolve(source.redirect, source, account);
        }
        return [this, &source, ownLinks, account = std::move(account),
                page = PackedPage(text.page)]() mutable {
            context_.account.merge(account);
            ownLinks_ += ownLinks;
            collection_.add(std::move(page));
            layout_.addresses.push_back(links_.servedAt(source));
        };
    }

    const SourceSite& site_;
    const std::vector<SourcePage> pages_;
    const SourceTexts& textOf_;
    const ReadContext& context_;
    WebsiteLayout layout_;
    const SourceLinks links_;
    PageCollection collection_;
    std::size_t ownLinks_ = 0;
};

} // namespace

Url rootOfSite(const std::string& own, const std::string& given) {
    Url root = rootAt(given.empty() ? own : given).value_or(Url());
    root.path = root.path == "/" ? rootAt(own).value_or(Url()).path : root.path;
    return root;
}

SourceSyntax syntaxOfSource(const SourcePage& page, const SourceSite& site) {
    if (isHtmlFile(page.file)) {
        return SourceSyntax::Html;
    }
    return site.isMdx || extensionOf(page.file) == "mdx" ? SourceSyntax::Mdx
                                                         : SourceSyntax::Markdown;
}

void writeSources(const SourceProject& project, std::vector<SourcePage> pages,
                  const SourceTexts& textOf, const ReadContext& context) {
    SourceWriter(project, std::move(pages), textOf, context).run();
}

} // namespace desirepath
