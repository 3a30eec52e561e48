#include "core/import/html/website_writer.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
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
          site_(siteOf(layout.root)),
          slots_(pages),
          sections_(context.part) {}

    void run() {
        writeFacts();
        findOwners();
        findCanonicals();
        chooseNames();
        Pipeline pipeline;
        for (std::size_t i = 0; i < pages_.size(); ++i) {
            context_.job.report("Telling content from navigation", i, pages_.size());
            if (!names_[i].empty()) {
                pipeline.submit([this, i] { return prepare(i); });
            }
        }
        for (const auto& copy : copies_) {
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
    Url urlOf(std::size_t page) const {
        // The dot keeps a path that begins with two slashes from reading as a host.
        return resolveUrl(layout_.root, "/." + layout_.addresses[page]).value_or(layout_.root);
    }

    std::optional<Url> onSite(const Url& base, std::string_view href) const {
        auto url = resolveUrl(base, href);
        if (!url) {
            return url;
        }
        const std::string site = siteOf(*url);
        if (std::ranges::count(layout_.otherSites, site) > 0) {
            return Url{layout_.root.scheme, layout_.root.host, layout_.root.port, url->path,
                       url->query};
        }
        return site == site_ ? url : std::nullopt;
    }

    std::optional<Url> declared(std::size_t page, std::string HtmlHead::*field) const {
        const HtmlHead& head = pages_.head(page);
        return (head.*field).empty() ? std::nullopt
                                     : onSite(baseOf(head, urlOf(page)), head.*field);
    }

    void writeFacts() {
        SiteFacts& facts = context_.part.facts();
        facts.naming = Naming::Urls;
        facts.name = pages_.titles().siteName();
        facts.language = pages_.titles().language();
        facts.address = toString({layout_.root.scheme, layout_.root.host, layout_.root.port, ""});
    }

    void findOwners() {
        names_.resize(pages_.size());
        for (std::size_t i = 0; i < pages_.size(); ++i) {
            if (layout_.addresses[i].empty()) {
                continue;
            }
            std::string key = canonicalPath(urlOf(i));
            const auto [owner, isNew] = owners_.try_emplace(key, i);
            if (!isNew) {
                context_.account.skip("further copies of a page", layout_.addresses[i]);
                if (pages_.head(owner->second).refresh.empty()) {
                    continue;
                }
                names_[std::exchange(owner->second, i)].clear();
            }
            names_[i] = std::move(key);
        }
    }

    /// Fills `forwards_` from meta refreshes and canonical links.
    void findCanonicals() {
        std::unordered_map<std::string, std::size_t> claims;
        for (std::size_t i = 0; i < pages_.size(); ++i) {
            const auto canonical = declared(i, &HtmlHead::canonical);
            if (canonical && pages_.head(i).refresh.empty() && !names_[i].empty() &&
                canonicalPath(*canonical) != names_[i] && urlOf(i).query.empty()) {
                ++claims[canonicalPath(*canonical)];
            }
        }
        std::erase_if(claims, [&](const auto& claim) {
            return claim.second < 3 || 2 * claim.second <= owners_.size();
        });
        for (const auto& [key, count] : claims) {
            context_.account.warn(fmt::format(
                "{} name {} as their canonical address. That looks like a mistake in the site's "
                "template, so they were kept as pages of their own.",
                counted(count, "page"), key));
        }
        for (std::size_t i = 0; i < pages_.size(); ++i) {
            auto target = declared(i, &HtmlHead::refresh);
            if (!target && !pages_.head(i).refresh.empty() && !names_[i].empty()) {
                context_.account.skip("redirects to other sites", std::exchange(names_[i], {}));
            }
            target = target ? target : declared(i, &HtmlHead::canonical);
            if (const std::string key = target ? canonicalPath(*target) : names_[i];
                !names_[i].empty() && key != names_[i] && !claims.contains(key)) {
                forwards_[names_[i]] = key;
            }
        }
    }

    /// The key itself if the chain is a loop.
    std::string endOfChain(const std::string& key) const {
        constexpr int longestChain = 20;
        const std::string* at = &key;
        for (int step = 0; step <= longestChain; ++step) {
            const auto next = forwards_.find(*at);
            if (next == forwards_.end()) {
                return *at;
            }
            at = &next->second;
        }
        return key;
    }

    /// A copy gives way to its canonical page, or stands in for it if that was not read.
    void chooseNames() {
        for (std::size_t i = 0; i < pages_.size(); ++i) {
            if (!forwards_.contains(names_[i])) {
                continue;
            }
            const std::string key = std::exchange(names_[i], {});
            const std::string target = endOfChain(key);
            const bool isRefresh = !pages_.head(i).refresh.empty();
            if (target != key) {
                context_.part.addRedirect(key, target);
                context_.account.count(isRefresh ? "redirects" : "other addresses of a page");
            } else if (isRefresh) {
                context_.account.skip("redirects that lead in a circle", key);
            }
            if (!isRefresh && (target == key || owners_.try_emplace(target, i).second)) {
                names_[i] = target;
            } else if (!isRefresh) {
                copies_.emplace(i, key);
            }
        }
    }

    /// Many servers answer "/about" with about.html.
    std::string fileBehind(const std::string& key) const {
        if (!owners_.contains(key)) {
            for (const char* ending : {".html", ".htm"}) {
                if (owners_.contains(key + ending)) {
                    return key + ending;
                }
            }
        }
        return {};
    }

    std::string titleOf(std::size_t index, const HtmlHead& head) const {
        const PageTitles& titles = pages_.titles();
        std::string title = titles.titleOf(head);
        const bool isOwn =
            !titles.isOfSite(head.title) || (title == head.heading && title != head.title);
        if ((!title.empty() && isOwn) || names_[index] == canonicalPath(layout_.root)) {
            return title;
        }
        const LinkRecord& linked = head.linkedHeading;
        const auto url = onSite(baseOf(head, urlOf(index)), linked.target);
        if (!linked.target.empty() && url && canonicalPath(*url) == names_[index]) {
            return linked.anchor;
        }
        return titleFromAddress(names_[index]);
    }

    /// An AMP page that is its own canonical page is the only form there is.
    bool isMarkedAsCopy(std::size_t index, const HtmlHead& head) const {
        const auto canonical = declared(index, &HtmlHead::canonical);
        return (head.isAmp && !canonical) || head.isMarkedAsCopy ||
               (!head.canonical.empty() && !canonical && !site_.empty());
    }

    void describe(std::size_t index, const HtmlHead& head, PageRecord& record) const {
        record.name = names_[index];
        record.title = titleOf(index, head);
        record.language = head.primaryLanguage();
        record.file = head.file;
        record.postId = head.postId;
        record.otherNames = head.otherNames;
        record.categories = head.tags;
        const auto canonical = declared(index, &HtmlHead::canonical);
        const Url url =
            canonical && canonicalPath(*canonical) == record.name ? *canonical : urlOf(index);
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

    bool leadsNowhere(const std::string& key) const {
        const std::string end = endOfChain(key);
        return layout_.isMissing && !owners_.contains(end) && fileBehind(end).empty() &&
               layout_.isMissing(end);
    }

    /// Those of its links within the site whose target's key passes the test, menus included.
    std::vector<LinkRecord> linksIn(const HtmlPage& page, const Url& base,
                                    const std::function<bool(const std::string&)>& passes) const {
        std::vector<LinkRecord> links;
        for (const HtmlBlock& block : page.blocks) {
            for (const LinkRecord& link : block.links) {
                const auto url =
                    link.target.starts_with('#') ? std::nullopt : onSite(base, link.target);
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
            if (leadsNowhere(link.target)) {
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
        for (const LinkRecord& link :
             linksIn(page, baseOf(page.head, urlOf(index)), [](const auto&) { return true; })) {
            targets.insert(owners_.contains(link.target) ? link.target : fileBehind(link.target));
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
        const Url base = baseOf(page.head, urlOf(index));
        std::vector<std::string> aliases;
        Account left;
        const auto nameOf = [&](const std::string& href) -> std::optional<std::string> {
            const auto url = href.starts_with('#') ? std::nullopt : onSite(base, href);
            if (!url) {
                if (!href.starts_with('#') && resolveUrl(base, href)) {
                    left.skip("links to other sites", href);
                }
                return std::nullopt;
            }
            std::string key = canonicalPath(*url);
            if (!fileBehind(key).empty()) {
                aliases.push_back(key);
            } else if (!owners_.contains(key) && isAssetPath(url->path)) {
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
                    context_.part.addRedirect(alias, fileBehind(alias));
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
    const std::string site_;
    const TemplateSlots slots_;
    SectionLinks sections_;
    /// The key that each page is written under; empty for one that is not written.
    std::vector<std::string> names_;
    std::unordered_map<std::string, std::size_t> owners_;
    std::unordered_map<std::string, std::string> forwards_;
    /// The pages that gave way to their canonical page, each with its own key.
    std::map<std::size_t, std::string> copies_;
    std::unordered_set<std::string> writtenAliases_;
};

} // namespace

void writeWebsite(const PageCollection& pages, const WebsiteLayout& layout,
                  const ReadContext& context) {
    WebsiteWriter(pages, layout, context).run();
}

} // namespace desirepath
