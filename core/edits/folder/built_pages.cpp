#include "core/edits/folder/built_pages.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/edits/destination.h"
#include "core/import/html/html_encoding.h"
#include "core/import/html/page_content.h"
#include "core/import/markdown/source_paths.h"

namespace desirepath {

/// Reads the addresses of one page.
struct BuiltPages::Reader {
    const BuiltPages& pages;
    PageId page;
    Url base;
    PageNames names;

    PageId pageAt(const std::string& address) const {
        const auto url = address.starts_with('#') ? std::nullopt : resolveUrl(base, address);
        return url ? pageServedAt(pages.site_, *url) : noPage;
    }

    void teach(const HtmlPage& html, bool fromMenus, LinkHabits& habits) const {
        for (const HtmlBlock& block : html.blocks) {
            for (const LinkRecord& link : block.links) {
                const PageId target = pageAt(link.target);
                const bool isContent =
                    block.place <= BlockPlace::Unmarked && pages.site_.links(page, target);
                if (target != noPage && (isContent || fromMenus)) {
                    habits.learn({.text = link.target}, false, names, pages.namesOf(target));
                }
            }
        }
    }
};

BuiltPages::BuiltPages(const Site& site, const fs::path& folder, FileFinder& files, const Job& job)
    : site_(site), files_(files) {
    constexpr std::size_t sampleSize = 40;
    LinkHabits ofMenus;
    for (const PageId page : sampleOfLinkingPages(site, sampleSize)) {
        job.checkpoint();
        try {
            const std::string own = files.placeOfOwnFile(page);
            const fs::path file =
                folder / (own.empty() || isMarkdownFile(own) ? files.fileAtAddressOf(page) : own);
            const HtmlPage html = parseHtmlPage(decodeHtml(readPageFile(file), {}, {}));
            const Reader reader = readerOf(page, html);
            reader.teach(html, false, habits_);
            reader.teach(html, true, ofMenus);
        } catch (const Error&) {
            // It only teaches nothing. A page that is to get a link tells its own trouble.
        }
    }
    if (habits_.isEmpty()) {
        habits_ = std::move(ofMenus);
    }
}

PageNames BuiltPages::namesOf(PageId page) const {
    PageNames names = servedNamesOf(site_, page);
    names.file = files_.ownFileOf(page);
    // Its address may be declared without the slash that a server adds.
    if (withoutExtension(lastPartOf(names.file)) == "index" && !names.base.ends_with('/') &&
        lastPartOf(names.base) != lastPartOf(names.file)) {
        names.base += '/';
    }
    return names;
}

BuiltPages::Reader BuiltPages::readerOf(PageId page, const HtmlPage& html) const {
    PageNames names = namesOf(page);
    Url url = parseUrl(site_.url(page)).value_or(Url());
    url.path = percentEncoded(names.base, "/");
    const Url base = baseOf(html.head, url);
    names.base = percentDecoded(base.path);
    return {*this, page, base, std::move(names)};
}

std::shared_ptr<const Syntax> BuiltPages::syntaxOf(PageId page, std::string_view source) const {
    const HtmlPage html = parseHtmlPage(source);
    const Reader reader = readerOf(page, html);
    LinkHabits own;
    reader.teach(html, false, own);
    const auto addressesOf = [this, reader, own](const LinkTarget& target) {
        // A relative address is right wherever the folder is served.
        const std::vector<LinkStyle> usual{{.spelling = Spelling::RelativePath},
                                           {.spelling = Spelling::Path}};
        std::vector<std::string> addresses;
        for (const WrittenAddress& address :
             habits_.addressesOf(reader.names, namesOf(target.page), target.section, own, usual)) {
            addresses.push_back(address.text);
        }
        return addresses;
    };
    return htmlSyntax(HtmlKind::Page, {addressesOf, [reader](const std::string& address) {
                                           return reader.pageAt(address);
                                       }});
}

PageNames servedNamesOf(const Site& site, PageId page) {
    const Url url = parseUrl(site.url(page)).value_or(Url());
    const std::string path = percentDecoded(url.path);
    return {.path = path,
            .query = url.query.empty() ? "" : "?" + url.query,
            .base = path,
            .title = std::string(site.title(page))};
}

PageId pageServedAt(const Site& site, const Url& url) {
    if (!url.host.empty() && site.facts().address.empty()) {
        return noPage;
    }
    const auto key = site.pageKeys().keyOf(toString(url), Naming::Urls);
    const PageId page = key ? site.pageOfKey(*key) : noPage;
    // Many servers answer "/about" with about.html.
    return page != noPage || !key ? page : site.pageOfKey(*key + ".html");
}

std::vector<PageId> sampleOfLinkingPages(const Site& site, std::size_t most) {
    std::vector<PageId> pages;
    for (const bool needsLinks : {true, false}) {
        const bool isWanted = pages.empty();
        for (PageId page = 0; isWanted && page < site.pageCount(); ++page) {
            if (site.hasFlag(page, HasText) &&
                (!needsLinks ||
                 (site.role(page) == PageRole::Article && !site.outlinks(page).empty()))) {
                pages.push_back(page);
            }
        }
    }
    std::vector<PageId> sample(std::min(most, pages.size()));
    for (std::size_t i = 0; i < sample.size(); ++i) {
        sample[i] = pages[i * pages.size() / sample.size()];
    }
    return sample;
}

} // namespace desirepath
