#include "core/import/html/website_writer.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/html/page_addresses.h"
#include "core/import/html/page_content.h"
#include "core/import/html/section_links.h"
#include "core/import/html/template_slots.h"
#include "core/import/parts/stored_heading.h"
#include "core/import/parts/survey_columns.h"

#include <algorithm>
#include <set>
#include <unordered_set>

namespace desirepath {
namespace {

/// An index, a table of contents or a list of tags: its words are no running text.
bool isListOfLinks(const PageRecord& record) {
    constexpr std::size_t fewestLinks = 30;
    std::size_t links = 0;
    std::size_t linked = 0;
    for (const LinkRecord& link : record.links) {
        links += link.navigation ? 0 : 1;
        linked += link.end - link.begin;
    }
    return links >= fewestLinks && 2 * linked >= record.content.text.size();
}

/// Pages that site generators and servers add, which nobody writes or means to link to.
bool isGenerated(const PageRecord& record) {
    std::string_view name = std::string_view(record.name).substr(record.name.rfind('/') + 1);
    name = name.substr(0, name.find('.'));
    return name.starts_with("genindex") || record.title.starts_with("Index of /") ||
           record.title.starts_with("Directory listing for /") ||
           isListed(name, " bookindex py-modindex sitemap 404 ");
}

void addHeadingsOfNextPage(const std::vector<PageHeading>& headings, PartWriter& part) {
    const auto page = std::uint32_t(part.column("pages").size() / sizeof(StoredPage));
    for (const auto& [begin, end, level, id] : headings) {
        part.column(std::string(StoredHeading::column))
            .push(StoredHeading{page, begin, end, level, part.labelId(id)});
    }
}

class WebsiteWriter {
public:
    WebsiteWriter(const PageCollection& pages, const WebsiteLayout& layout,
                  const ReadContext& context)
        : pages_(pages),
          layout_(layout),
          context_(context),
          addresses_(pages, layout, context),
          slots_(pages),
          sections_(context.part) {}

    void run() {
        writeFacts();
        Pipeline pipeline;
        for (std::size_t i = 0; i < pages_.size(); ++i) {
            context_.job.report("Telling content from navigation", i, pages_.size());
            if (!addresses_.keyOf(i).empty()) {
                pipeline.submit([this, i] { return prepare(i); });
            }
        }
        for (const auto& copy : addresses_.copies()) {
            context_.job.checkpoint();
            pipeline.submit([this, &copy] { return prepareCopy(copy.first, copy.second); });
        }
        pipeline.finish();
        sections_.write();
        if (!context_.part.isEmpty()) {
            context_.part.column(coverageColumn)
                .push(StoredCoverage{.tellsBrokenLinks = layout_.isMissing ? 1U : 0U});
        }
    }

private:
    void writeFacts() {
        SiteFacts& facts = context_.part.facts();
        facts.naming = Naming::Urls;
        facts.name = pages_.titles().siteName();
        facts.language = pages_.titles().language();
        facts.address = toString({layout_.root.scheme, layout_.root.host, layout_.root.port, ""});
    }

    std::string titleOf(std::size_t index, const HtmlHead& head) const {
        const PageTitles& titles = pages_.titles();
        std::string title = titles.titleOf(head);
        const bool isOwn =
            !titles.isOfSite(head.title) || (title == head.heading && title != head.title);
        if ((!title.empty() && isOwn) || addresses_.keyOf(index) == canonicalPath(layout_.root)) {
            return title;
        }
        const LinkRecord& linked = head.linkedHeading;
        const auto url = addresses_.onSite(baseOf(head, addresses_.urlOf(index)), linked.target);
        if (!linked.target.empty() && url && canonicalPath(*url) == addresses_.keyOf(index)) {
            return linked.anchor;
        }
        return titleFromAddress(addresses_.keyOf(index));
    }

    /// An AMP page that is its own canonical page is the only form there is.
    bool isMarkedAsCopy(std::size_t index, const HtmlHead& head) const {
        const auto canonical = addresses_.declared(index, &HtmlHead::canonical);
        return (head.isAmp && !canonical) || head.isMarkedAsCopy ||
               (!head.canonical.empty() && !canonical && !layout_.root.host.empty());
    }

    void describe(std::size_t index, const HtmlHead& head, PageRecord& record) const {
        record.name = addresses_.keyOf(index);
        record.title = titleOf(index, head);
        record.language = head.primaryLanguage();
        record.file = head.file;
        record.postId = head.postId;
        record.otherNames = head.otherNames;
        record.categories = head.tags;
        const auto canonical = addresses_.declared(index, &HtmlHead::canonical);
        const Url url = canonical && canonicalPath(*canonical) == record.name
                            ? *canonical
                            : addresses_.urlOf(index);
        if (url.path != record.name) {
            record.url = toString(url);
        }
        record.flags |= head.noIndex ? NotATarget : 0U;
        record.flags |= head.isMarkedAsList ? MarkedAsList : 0U;
        record.flags |= isMarkedAsCopy(index, head) ? MarkedAsCopy : 0U;
        record.flags |= isListOfLinks(record) ? NotASource : 0U;
        record.flags |= isGenerated(record) ? NotASource | NotATarget : 0U;
        if (const std::string& top = layout_.root.path;
            head.tags.empty() && url.path.starts_with(top)) {
            const std::string below = url.path.substr(top.size());
            if (const std::size_t slash = below.find('/'); slash != std::string::npos) {
                record.categories = {
                    canonicalPath({.path = "/" + below.substr(0, slash)}).substr(1)};
            }
        }
    }

    /// Those of its links within the site whose target's key passes the test, menus included.
    std::vector<LinkRecord> linksIn(const HtmlPage& page, const Url& base,
                                    const std::function<bool(const std::string&)>& passes) const {
        std::vector<LinkRecord> links;
        for (const HtmlBlock& block : page.blocks) {
            for (const LinkRecord& link : block.links) {
                const auto url = link.target.starts_with('#')
                                     ? std::nullopt
                                     : addresses_.onSite(base, link.target);
                if (std::string key = url ? canonicalPath(*url) : ""; url && passes(key)) {
                    const std::string words =
                        block.content.text.substr(link.begin, link.end - link.begin);
                    links.push_back({.target = std::move(key),
                                     .anchor = simplified(words.empty() ? link.anchor : words)});
                }
            }
        }
        return links;
    }

    /// Taken from the blocks, because a record does not keep the words of its menus.
    std::vector<LinkRecord> brokenLinksIn(const HtmlPage& page, const PageRecord& record,
                                          const Url& base) const {
        std::unordered_set<std::string> missing;
        for (const LinkRecord& link : record.links) {
            if (addresses_.leadsNowhere(link.target)) {
                missing.insert(link.target);
            }
        }
        return missing.empty()
                   ? std::vector<LinkRecord>()
                   : linksIn(page, base, [&](const auto& key) { return missing.contains(key); });
    }

    Pipeline::Delivery prepareCopy(std::size_t index, const std::string& name) const {
        const HtmlPage page = pages_.page(index);
        std::set<std::string> targets;
        for (const LinkRecord& link : linksIn(page, baseOf(page.head, addresses_.urlOf(index)),
                                              [](const auto&) { return true; })) {
            targets.insert(addresses_.isPage(link.target) ? link.target
                                                          : addresses_.fileBehind(link.target));
        }
        targets.erase("");
        return [&part = context_.part, &name, targets = std::move(targets)] {
            for (const std::string& target : targets) {
                part.column(linksOfCopiesColumn)
                    .push(StoredLink{part.nameId(name), part.nameId(target)});
            }
        };
    }

    Pipeline::Delivery prepare(std::size_t index) {
        HtmlPage page = pages_.page(index);
        const Url base = baseOf(page.head, addresses_.urlOf(index));
        std::vector<std::string> aliases;
        Account left;
        const auto nameOf = [&](const std::string& href) -> std::optional<std::string> {
            const auto url = href.starts_with('#') ? std::nullopt : addresses_.onSite(base, href);
            if (!url) {
                if (!href.starts_with('#') && resolveUrl(base, href)) {
                    left.skip("links to other sites", href);
                }
                return std::nullopt;
            }
            std::string key = canonicalPath(*url);
            if (!addresses_.fileBehind(key).empty()) {
                aliases.push_back(key);
            } else if (!addresses_.isPage(key) && isAssetPath(url->path)) {
                left.skip("links to pictures and downloads", key);
                return std::nullopt;
            }
            return key;
        };
        std::vector<bool> navigation = pages_.repetition().navigationOf(page);
        slots_.markTrimmings(page, navigation);
        for (std::size_t i = 0; i < navigation.size(); ++i) {
            const HtmlBlock& block = page.blocks[i];
            const bool isTrimming = block.place == BlockPlace::Trimming;
            navigation[i] = navigation[i] || isTrimming;
            if (navigation[i] && !trimmed(block.content.text).empty()) {
                left.skip(isTrimming ? "pieces of bylines, tag rows, side boxes and hidden text"
                                     : "pieces of menus, footers and repeated text",
                          block.content.text);
            }
        }
        PageRecord record = contentOf(page, navigation, nameOf);
        if (const auto links = std::ranges::count(record.links, true, &LinkRecord::navigation)) {
            left.count("links in menus, footers and side boxes", std::uint64_t(links));
        }
        describe(index, page.head, record);
        std::vector<LinkRecord> broken = brokenLinksIn(page, record, base);
        return [this, record = std::move(record), aliases = std::move(aliases),
                headings = headingsOf(page, navigation), broken = std::move(broken),
                left = std::move(left)]() mutable {
            for (const std::string& alias : aliases) {
                if (writtenAliases_.insert(alias).second) {
                    context_.part.addRedirect(alias, addresses_.fileBehind(alias));
                }
            }
            context_.account.count("pages");
            context_.account.merge(left);
            sections_.add(record);
            addHeadingsOfNextPage(headings, context_.part);
            const std::string name = record.name;
            PartWriter& part = context_.part;
            part.addPage(std::move(record));
            for (const LinkRecord& link : broken) {
                part.column(brokenLinksColumn)
                    .push(StoredLink{part.nameId(name), part.nameId(link.target),
                                     part.labelId(link.anchor)});
            }
        };
    }

    const PageCollection& pages_;
    const WebsiteLayout& layout_;
    const ReadContext& context_;
    const PageAddresses addresses_;
    const TemplateSlots slots_;
    SectionLinks sections_;
    std::unordered_set<std::string> writtenAliases_;
};

} // namespace

std::optional<Url> rootAt(std::string_view address) {
    const bool lacksScheme = address.find("://") == address.npos && !address.starts_with('/');
    const auto url = parseUrl((lacksScheme ? "https://" : "") + std::string(address));
    if (!url) {
        return std::nullopt;
    }
    // A link that begins with two slashes would lead to another host.
    Url root{url->scheme, url->host, url->port};
    for (const std::string_view step : split(url->path, '/')) {
        root.path.append(step).append(step.empty() ? "" : "/");
    }
    return root;
}

void writeWebsite(const PageCollection& pages, const WebsiteLayout& layout,
                  const ReadContext& context) {
    WebsiteWriter(pages, layout, context).run();
}

} // namespace desirepath
