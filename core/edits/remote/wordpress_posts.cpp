#include "core/edits/remote/wordpress_posts.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/word_list.h"
#include "core/import/html/html_page.h"

#include <QJsonArray>
#include <QJsonObject>

namespace desirepath {

struct WordPressPosts::Names {
    Site site;
    Url home;
    std::map<PageId, std::string> idOfPage;
    std::map<std::string, PageId> pageOfId;

    /// Whether the project knows the site by another host, as when this is its staging copy.
    bool isElsewhere(const Url& url) const {
        return !url.host.empty() && siteOf(url) != siteOf(home);
    }

    Url urlOf(PageId page) const {
        Url url = parseUrl(site.url(page)).value_or(Url());
        // A folder of pages may not tell that WordPress lives in /blog/.
        if (url.host.empty() && !(url.path + "/").starts_with(home.path)) {
            url.path = home.path + url.path.substr(1);
        }
        return url;
    }

    /// Whole, as WordPress's editor writes it; from the root where the host is in doubt.
    std::string addressOf(PageId page) const {
        const Url url = urlOf(page);
        return isElsewhere(url)
                   ? toString({.path = url.path, .query = url.query})
                   : toString({home.scheme, home.host, home.port, url.path, url.query});
    }

    static std::string idIn(const Url& url) {
        return queryValue(url, "p").value_or(queryValue(url, "page_id").value_or(""));
    }

    PageId pageAt(const Url& url) const {
        if (isElsewhere(url) && !site.pageKeys().keyOf(toString(url), Naming::Urls)) {
            return noPage;
        }
        PageId page = site.pageOfKey(canonicalPath(url));
        if (page == noPage && url.path.starts_with(home.path)) {
            page = site.pageOfKey(
                canonicalPath({.path = url.path.substr(home.path.size() - 1), .query = url.query}));
        }
        const auto known = pageOfId.find(idIn(url));
        return page == noPage && known != pageOfId.end() ? known->second : page;
    }
};

WordPressPosts::WordPressPosts(Site site, WordPressApi& api, const Job& job) : api_(api) {
    Names names{std::move(site), api.home()};
    for (std::size_t i = 0; i < names.site.parts().size(); ++i) {
        const Part& part = names.site.parts()[i];
        for (const StoredOrigin& origin : part.origins()) {
            const std::string id(part.label(origin.postId));
            if (const PageId page = names.site.pageOfName(i, origin.page);
                page != noPage && parseInteger(id)) {
                names.idOfPage[page] = id;
                names.pageOfId[id] = page;
            }
        }
    }
    names_ = std::make_shared<Names>(std::move(names));
    for (const QJsonValue type : api.get("/wp/v2/types", {}, job).toObject()) {
        const std::string name = textOf(type["slug"]);
        const std::string space = textOf(type["rest_namespace"]);
        if (!name.starts_with("wp_") && !isListed(name, "attachment nav_menu_item")) {
            types_.push_back({name, fmt::format("/{}/{}", space.empty() ? "wp/v2" : space,
                                                textOf(type["rest_base"]))});
        }
    }
    std::ranges::stable_sort(types_, {}, [](const PostType& type) {
        return type.name == "post" ? 0 : type.name == "page" ? 1 : 2;
    });
}

bool WordPressPosts::isGone(PageId page, const Job& job) {
    // Not every type of post is in the API.
    return names_->idOfPage.contains(page) && !find(page, job) &&
           api_.client().visit(names_->urlOf(page), job).status == 404;
}

std::optional<FoundPost> WordPressPosts::search(FormFields query, PageId atAddress,
                                                const Job& job) {
    query.insert({{"_fields", "id,link"}, {"per_page", "100"}});
    for (const PostType& type : types_) {
        QJsonArray posts;
        try {
            posts = api_.get(type.route, query, job).toArray();
        } catch (const PageLeft&) {
            // A plugin may keep its type to itself.
            if (isListed(type.name, "post page")) {
                throw;
            }
        }
        for (const QJsonValue post : std::as_const(posts)) {
            const std::string id = textOf(post["id"]);
            const auto link = parseUrl(textOf(post["link"]));
            if (query.contains("include") && query["include"] != id) {
                continue;
            }
            if (atAddress == noPage || (link && names_->pageAt(*link) == atAddress)) {
                return FoundPost{type.route + "/" + id, type.name + " " + id};
            }
        }
    }
    return std::nullopt;
}

std::optional<FoundPost> WordPressPosts::locate(PageId page, const Job& job) {
    const Url url = names_->urlOf(page);
    const std::string id =
        names_->idOfPage.contains(page) ? names_->idOfPage.at(page) : Names::idIn(url);
    const auto withId = [&](const std::string& number, PageId atAddress) {
        return parseInteger(number) ? search({{"include", number}}, atAddress, job) : std::nullopt;
    };
    // The address must agree at first, as a copy of the site may number its posts otherwise.
    if (auto post = withId(id, page)) {
        return post;
    }
    const std::string slug = fs::path(canonicalPath({.path = url.path})).stem();
    if (auto post = slug.empty() ? std::nullopt : search({{"slug", slug}}, page, job)) {
        return post;
    }
    // The page itself tells, be it the front page, or a post that has moved.
    const HttpResponse shown = api_.client().visit(url, job);
    try {
        if (auto post =
                withId(shown.status == 200 ? parseHtmlPage(validUtf8(shown.body)).head.postId : "",
                       noPage)) {
            return post;
        }
    } catch (const PagePastLimit&) {
        return std::nullopt;
    }
    return withId(id, noPage);
}

const std::optional<FoundPost>& WordPressPosts::find(PageId page, const Job& job) {
    if (!found_.contains(page)) {
        auto post = locate(page, job);
        found_[page] = std::move(post);
    }
    return found_[page];
}

Addressing WordPressPosts::addressing(const std::string& permalink) const {
    return {.addressesOf =
                [names = names_](const LinkTarget& target) {
                    return std::vector{names->addressOf(target.page) + fragmentFor(target.section)};
                },
            .pageAt =
                [names = names_,
                 base = parseUrl(permalink).value_or(names_->home)](const std::string& address) {
                    const auto url = resolveUrl(base, address);
                    return url ? names->pageAt(*url) : noPage;
                }};
}

} // namespace desirepath
