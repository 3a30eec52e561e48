// Tables with a link in each row, such as Screaming Frog's "All Inlinks".

#include "core/base/text.h"
#include "core/base/url.h"
#include "core/import/html/page_content.h"
#include "core/import/link_tables/link_columns.h"
#include "core/import/parts/survey_columns.h"
#include "core/import/tables/column_notes.h"
#include "core/import/tables/table_reader.h"

#include <algorithm>
#include <set>

namespace desirepath {
namespace {

enum class LinkRowKind : std::uint32_t { Content, Navigation, Redirect, Canonical };

struct LinkRow {
    std::uint32_t source = 0;
    std::uint32_t target = 0;
    std::uint32_t anchor = 0;
    LinkRowKind kind = LinkRowKind::Content;
};

bool holdsAny(std::string_view text, std::initializer_list<std::string_view> parts) {
    return std::ranges::any_of(parts, [&](auto part) { return text.find(part) != text.npos; });
}

/// Nothing for a row that is no link, such as an image or a script.
std::optional<LinkRowKind> kindOfRow(std::string_view typeCell, std::string_view positionCell) {
    const std::string type = columnKey(typeCell);
    const std::string position = columnKey(positionCell);
    if (holdsAny(type, {"redirect", "metarefresh"})) {
        return LinkRowKind::Redirect;
    }
    if (holdsAny(type, {"canonical"})) {
        return LinkRowKind::Canonical;
    }
    if (type == "js" || type == "amp" || position == "head" ||
        (holdsAny(type, {"image",   "img",      "bild",    "css",     "style", "script",
                         "font",    "frame",    "media",   "video",   "audio", "flash",
                         "swf",     "hreflang", "relprev", "relnext", "form",  "alternate",
                         "amphtml", "sitemap",  "misc",    "preload", "icon"}) &&
         type != "imagelink")) {
        return std::nullopt;
    }
    const bool navigation =
        holdsAny(position, {"nav", "header", "footer", "sidebar", "aside", "menu"});
    return navigation ? LinkRowKind::Navigation : LinkRowKind::Content;
}

bool isFileForDownload(const Url& url) {
    return isAssetPath(url.path) && !url.path.starts_with("/wiki/");
}

/// Rows wait on disk until the end, when it is known which site they describe.
class LinkTableReader : public Reader {
public:
    explicit LinkTableReader(const ReadContext& context)
        : context_(context), rows_(context.scratchFolder) {}

    void read(InputFile& file) override {
        TableReader table(file);
        const LinkColumns columns = linkColumnsOf(file, context_.options);
        const Naming naming = naming_.settle(sampledCells(table.sample(), *columns.source), file,
                                             context_.part.facts());
        hasStatus_ |= columns.status.has_value();
        namesReferrers_ |= columnKey(table.header()[*columns.source]).starts_with("referring");
        noteColumns(table.sample(),
                    {{columns.source, "the source"},
                     {columns.target, "the target"},
                     {columns.anchor, "the link text"},
                     {columns.type, "the kind of link"},
                     {columns.position, "the place on the page"},
                     {columns.status, "the status"}},
                    context_.account);
        if (columns.byOrder) {
            context_.account.warn(fmt::format(
                "{} does not say which column is which, so its links were read as leading from "
                "the first to the second. If that is wrong, remove it and import it again with "
                "--source-column and --target-column.",
                file.name()));
        }
        for (TableRow row; table.next(row);) {
            context_.account.count("rows");
            const bool isOutside = asciiLower(cellOf(row, columns.inContent)) == "false";
            const auto kind = kindOfRow(cellOf(row, columns.type),
                                        isOutside ? "menu" : cellOf(row, columns.position));
            if (row[*columns.source].empty() || row[*columns.target].empty()) {
                context_.account.skip("rows that lack a source or a target", table.place());
            } else if (cellOf(row, columns.lost).starts_with("20")) {
                context_.account.skip("links that are gone", row[*columns.source]);
            } else if (!kind) {
                context_.account.skip("images, scripts and other rows with no hyperlink",
                                      row[*columns.target]);
            } else {
                const LinkRow link{intern(row[*columns.source], naming),
                                   intern(row[*columns.target], naming),
                                   anchors_.intern(simplified(cellOf(row, columns.anchor))), *kind};
                const std::int64_t status = parseInteger(cellOf(row, columns.status)).value_or(0);
                ++states_[link.source].linksFrom;
                states_[link.target].isGone |= status == 404 || status == 410;
                rows_.push(link);
            }
        }
    }

    void finish() override {
        if (context_.part.facts().naming == Naming::Urls) {
            if (listsBacklinks()) {
                context_.account.skip("links from other sites", names_[0],
                                      rows_.size() / sizeof(LinkRow));
                return context_.account.warn(
                    "The table lists backlinks, which lead from one site to another. Export the "
                    "site's internal links instead.");
            }
            placeUrls();
        }
        forEachRow([this](const LinkRow& row) { store(row); });
        if (hasStatus_ && !context_.part.isEmpty()) {
            context_.part.column(coverageColumn).push(StoredCoverage{.tellsBrokenLinks = 1});
        }
    }

private:
    void forEachRow(const std::function<void(const LinkRow&)>& visit) const {
        constexpr std::size_t step = sizeof(LinkRow) << 16;
        for (std::uint64_t offset = 0; offset < rows_.size(); offset += step) {
            context_.job.report("Sorting out links", offset, rows_.size());
            const std::string packed = rows_.read(offset, std::min(step, rows_.size() - offset));
            for (ByteReader reader(packed); !reader.atEnd();) {
                visit(reader.value<LinkRow>());
            }
        }
    }

    /// Hardly a link stays on its site, and it is not just one site's list of outward links.
    bool listsBacklinks() const {
        StringPool sites;
        std::vector<std::uint32_t> siteOfName;
        std::set<std::uint32_t> sourceSites;
        for (std::uint32_t name = 0; name < names_.size(); ++name) {
            const Url url = parseUrl(names_[name]).value_or(Url());
            siteOfName.push_back(url.host.empty() ? noId : sites.intern(siteOf(url)));
            if (states_[name].linksFrom > 0) {
                sourceSites.insert(siteOfName.back());
            }
        }
        if (sourceSites.size() < (namesReferrers_ ? 1 : 2)) {
            return false;
        }
        std::uint64_t inside = 0;
        forEachRow([&](const LinkRow& row) {
            const std::uint32_t source = siteOfName[row.source];
            const std::uint32_t target = siteOfName[row.target];
            inside += source == target || source == noId || target == noId ? 1 : 0;
        });
        return 20 * inside < rows_.size() / sizeof(LinkRow);
    }

    enum class Place { Page, OtherSite, File };
    struct NameState {
        std::uint64_t linksFrom = 0;
        Place place = Place::Page;
        bool isGone = false;
        bool isDeclared = false;
    };

    std::uint32_t intern(std::string_view cell, Naming naming) {
        const std::uint32_t id = names_.intern(pageNameOf(cell, naming));
        states_.resize(names_.size());
        return id;
    }

    /// The site is the one that the user named, or else the one that most links come from.
    Url siteAddress() const {
        if (const auto given = parseUrl(pageNameOf(context_.options.site + "/", Naming::Urls));
            given && !given->host.empty()) {
            return {given->scheme, given->host, given->port};
        }
        std::map<std::string, std::uint64_t> links;
        std::uint64_t most = 0;
        Url address;
        for (std::uint32_t name = 0; name < names_.size(); ++name) {
            const auto url = states_[name].linksFrom > 0 ? parseUrl(names_[name]) : std::nullopt;
            if (!url || url->host.empty()) {
                continue;
            }
            std::uint64_t& fromSite = links[siteOf(*url)];
            fromSite += states_[name].linksFrom;
            if (fromSite > most) {
                most = fromSite;
                address = {url->scheme, url->host, url->port};
            }
        }
        return address;
    }

    void placeUrls() {
        const Url address = siteAddress();
        if (!address.host.empty()) {
            const std::string origin = toString(address);
            context_.part.facts().address = origin.substr(0, origin.size() - 1);
        }
        const std::string site = siteOf(address);
        for (std::uint32_t name = 0; name < names_.size(); ++name) {
            context_.job.checkpoint();
            const auto url = parseUrl(names_[name]);
            if (!url || (!url->host.empty() && siteOf(*url) != site)) {
                states_[name].place = Place::OtherSite;
            } else if (isFileForDownload(*url) && states_[name].linksFrom == 0) {
                states_[name].place = Place::File;
            }
        }
    }

    void declare(std::uint32_t name) {
        if (!std::exchange(states_[name].isDeclared, true)) {
            context_.part.addPage({.name = std::string(names_[name]), .flags = OnlyNamed});
        }
    }

    void store(const LinkRow& row) {
        Account& account = context_.account;
        const std::string_view source = names_[row.source];
        const std::string_view target = names_[row.target];
        if (states_[row.source].place != Place::Page) {
            return account.skip("links from other sites", source);
        }
        const bool isLink = row.kind == LinkRowKind::Content || row.kind == LinkRowKind::Navigation;
        if (isLink) {
            declare(row.source);
        }
        if (states_[row.target].place == Place::OtherSite) {
            return account.skip("links to other sites", target);
        }
        if (states_[row.target].place == Place::File) {
            return account.skip("links to pictures and downloads", target);
        }
        if (states_[row.target].isGone) {
            if (PartWriter& part = context_.part; isLink) {
                part.column(brokenLinksColumn)
                    .push(StoredLink{part.nameId(source), part.nameId(target),
                                     part.labelId(anchors_[row.anchor]), Loose});
            }
            return account.skip("links to pages that were not found", target);
        }
        declare(row.target);
        if (!isLink) {
            context_.part.addRedirect(source, target);
            return account.count(row.kind == LinkRowKind::Redirect ? "redirects"
                                                                   : "canonical addresses");
        }
        const bool navigation = row.kind == LinkRowKind::Navigation;
        context_.part.addLink(source, {.target = std::string(target),
                                       .anchor = std::string(anchors_[row.anchor]),
                                       .navigation = navigation});
        account.count(navigation ? "links in menus and footers" : "links");
    }

    const ReadContext& context_;
    TableNaming naming_;
    bool namesReferrers_ = false;
    bool hasStatus_ = false;
    StringPool names_;
    std::vector<NameState> states_;
    StringPool anchors_;
    Spool rows_;
};

} // namespace

InputFormat linkTableFormat() {
    return {.name = "link-table",
            .label = "Link table",
            .recognise = linkTableFit,
            .createReader = makeReader<LinkTableReader>,
            .options = linkTableOptions()};
}

} // namespace desirepath
