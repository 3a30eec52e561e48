#include "core/import/views/url_rules.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/word_list.h"
#include "core/import/views/addresses.h"
#include "core/import/views/view_layout.h"

#include <algorithm>

namespace desirepath {
namespace {

constexpr std::string_view assetEndings =
    "png css js jpg ico gif svg webp woff2 woff jpeg avif ttf otf eot mjs map json bmp tif tiff "
    "mp4 webm mp3 ogg wav m4a mov avi m3u8 ts vtt swf wasm xsl webmanifest axd apng cur";
constexpr std::string_view downloadEndings =
    "pdf zip gz tgz bz2 xz zst 7z rar tar jar exe msi dmg pkg deb rpm apk gem whl iso bin doc docx "
    "xls xlsx ppt pptx odt ods odp epub csv tsv txt log conf patch diff sh py pyc rb c h cpp java "
    "lua tex ps sig asc ics torrent yml yaml";
constexpr std::string_view searchPages =
    "search searchresults search-results search_results suche recherche buscar busca cerca zoeken "
    "szukaj sok haku special:search spezial:suche";
/// These name a search wherever they stand; the others only on one of the searchPages.
constexpr std::string_view searchParameters =
    "search q query keyword keywords searchword searchterm searchtext search_query search_term "
    "search_api_fulltext";
constexpr std::string_view searchPageParameters = "s k keys term terms text words kw";
constexpr std::string_view pageParameters =
    "title curid id p page page_id pageid article article_id post cat category category_id tag "
    "topic product product_id item itemid doc view option route lang";

std::string_view lastSegment(std::string_view path) {
    return path.substr(path.rfind('/') + 1);
}

/// Of a file, in lower case. A wiki's titles have none: "/wiki/Node.js" is a page.
std::string endingOf(std::string_view path) {
    const std::string_view file = lastSegment(path.substr(0, path.find(';')));
    const std::size_t dot = file.rfind('.');
    const std::string_view folder = path.substr(0, path.size() - lastSegment(path).size());
    if (dot == file.npos || folder.ends_with("/wiki/") || folder.ends_with("/index.php/")) {
        return {};
    }
    const auto end = std::find_if_not(file.begin() + dot + 1, file.end(), isAsciiAlnum);
    return asciiLower({file.begin() + dot + 1, end});
}

bool hasListedValue(const Url& url, std::string_view parameters, std::string_view values) {
    return !url.query.empty() && std::ranges::any_of(split(parameters, ' '), [&](auto name) {
        return isListed(asciiLower(queryValue(url, name).value_or("")), values);
    });
}

bool hasParameter(const Url& url, std::string_view names) {
    return !url.query.empty() && std::ranges::any_of(split(url.query, '&'), [&](auto parameter) {
        return isListed(parameter.substr(0, parameter.find('=')), names);
    });
}

bool mayBeBackground(const Url& url, std::string_view path, const std::string& ending) {
    bool isForScripts = hasParameter(url, "ajax xhr _ callback");
    while (!isForScripts && !path.empty()) {
        path.remove_prefix(1);
        const std::string_view segment = path.substr(0, path.find('/'));
        const std::string_view stem = segment.substr(0, segment.find('.'));
        isForScripts = stem.size() <= 7 &&
                       isListed(asciiLower(stem), "api _api ajax xhr rpc trpc graphql jsonapi");
        path.remove_prefix(segment.size());
    }
    return isForScripts && !ending.starts_with("htm");
}

bool isFeed(const Url& url, std::string_view path, const std::string& ending) {
    const std::string_view last = lastSegment(path);
    const std::string_view folder = path.substr(0, path.size() - last.size());
    return isListed(ending, "rss atom rdf xml") || last == "feed" || folder == "/feeds/" ||
           folder.ends_with("/feed/") ||
           (isListed(last, "rss rss2 atom rss.php feed.php") &&
            isListed(folder, "/ /blog/ /news/")) ||
           hasListedValue(url, "feed flav format type", "rss rss2 rss20 atom rdf feed");
}

bool isTool(const Url& url, const std::string& path) {
    const std::string title = queryValue(url, "title").value_or(path);
    const std::string_view page = lastSegment(std::string_view(title).substr(0, title.find(':')));
    return (title.find(':') != title.npos &&
            isListed(page, "Special Spezial Spécial Especial Speciale Speciaal Specjalna "
                           "Служебная Ειδικό 特別")) ||
           isListed(lastSegment(path), "api.php load.php thumb.php opensearch_desc.php xmlrpc.php "
                                       "wp-login.php wp-cron.php matomo.php piwik.php") ||
           isListed(std::string_view(path).substr(0, path.find('/', 1)),
                    "/wp-admin /wp-json /cdn-cgi /.well-known /graphql /_next /_nuxt /_vercel "
                    "/.netlify /_image /__nextjs /socket.io /sockjs /livewire /web-pixels") ||
           hasParameter(url, "wc-ajax wc-api rest_route doing_wp_cron ajax_form _wrapper_format "
                             "section_id") ||
           path.find("/rest.php/") != path.npos ||
           hasListedValue(url, "action veaction do",
                          "edit submit history raw info purge delete watch login diff") ||
           queryValue(url, "diff") || queryValue(url, "oldid");
}

bool isToken(std::string_view value) {
    return value.size() >= 16 && std::ranges::count_if(value, isAsciiDigit) >= 6 &&
           value.find_first_of("_+ %") == value.npos;
}

/// The words as evidence, unless they may be about a person.
std::string storableWords(const std::string& words) {
    constexpr std::size_t longestSearch = 100;
    constexpr std::ptrdiff_t digitsOfPhoneNumber = 9;
    const bool personal =
        holdsAddress(words) || std::ranges::count_if(words, isAsciiDigit) >= digitsOfPhoneNumber;
    std::string plain = folded(words);
    std::ranges::replace_if(
        plain, [](char c) { return c >= 0 && c < ' '; }, ' ');
    return personal ? "" : shortened(simplified(plain), longestSearch);
}

std::string storableOrigin(const Url& url) {
    if (url.host.empty() || parseAddress(url.host) || holdsAddress(url.host)) {
        return std::string(url.host.empty() ? "" : unnamedHost);
    }
    std::string origin = toString({url.scheme, url.host, url.port});
    origin.pop_back();
    return origin;
}

std::string pathOf(const Url& url) {
    return canonicalPath({.path = url.path});
}

} // namespace

UrlRules::UrlRules(const ImportOptions& options)
    : keptParameters_(asciiLower(replaced(joined(options.all("keep-parameter"), " "), ",", " "))) {
    for (const std::string& pattern : options.all("search")) {
        const auto url = parseUrl(pattern.starts_with('?') ? "/" + pattern : pattern);
        if (!url && !pattern.empty()) {
            searches_.push_back({"", pattern.substr(0, pattern.find('='))});
        } else if (url && !url->query.empty()) {
            searches_.push_back({pattern.starts_with('?') ? "" : pathOf(*url),
                                 url->query.substr(0, url->query.find('='))});
        } else if (url && url->path.ends_with("/*")) {
            searches_.push_back(
                {pathOf({.path = url->path.substr(0, url->path.size() - 1)}) + "/"});
        } else {
            throw Error("--search \"{}\" does not say where the words are. Give a parameter "
                        "(term), a path with one (/find?term), or a path that ends in the words "
                        "(/find/*).",
                        pattern);
        }
    }
}

std::optional<std::string> UrlRules::searchWords(const Url& url, const std::string& path) const {
    for (const SearchPattern& search : searches_) {
        if (search.parameter.empty() && path.starts_with(search.path)) {
            return validUtf8(percentDecoded(replaced(path.substr(search.path.size()), "+", " ")));
        }
        if (search.path.empty() || search.path == path) {
            if (auto words = queryValue(url, search.parameter)) {
                return words;
            }
        }
    }
    const std::string_view page = lastSegment(path);
    const bool onSearchPage = isListed(asciiLower(page.substr(0, page.find('.'))), searchPages);
    if (url.query.empty()) {
        return onSearchPage && page.size() + 1 == path.size() ? std::optional("") : std::nullopt;
    }
    // WordPress searches from the front page of each language.
    const bool onFrontPage = path.size() <= 3;
    for (const std::string_view name : split(searchParameters, ' ')) {
        auto words = isListed(name, keptParameters_) ? std::nullopt : queryValue(url, name);
        // Drupal names its pages "/?q=node/7".
        if (words && (name != "q" || !onFrontPage || words->find('/') == words->npos)) {
            return words;
        }
    }
    for (const std::string_view name : split(searchPageParameters, ' ')) {
        if (onSearchPage || (name == "s" && onFrontPage)) {
            if (auto words = queryValue(url, name)) {
                return words;
            }
        }
    }
    return std::nullopt;
}

std::string UrlRules::pageQuery(const Url& url) const {
    std::string query;
    for (const std::string_view parameter : split(url.query, '&')) {
        const std::string name = asciiLower(parameter.substr(0, parameter.find('=')));
        const bool choosesPage = isListed(name, pageParameters) ||
                                 (name == "q" && url.path.find('/', 1) == url.path.npos) ||
                                 (isListed(name, "t f") && url.path.ends_with(".php"));
        if (isListed(name, keptParameters_) ||
            (choosesPage && (name == "title" || !isToken(parameter.substr(name.size()))))) {
            query.append(parameter).append("&");
        }
    }
    return query;
}

UrlMeaning UrlRules::meaningOf(std::string_view text, bool isDocument) const {
    constexpr std::size_t longestUrl = 8192;
    auto url = text.size() <= longestUrl ? parseUrl(text) : std::nullopt;
    if (!url) {
        return {};
    }
    UrlMeaning meaning{UrlKind::Page, pathOf(*url), storableOrigin(*url)};
    const std::string ending = isDocument ? "" : endingOf(url->path);
    if (meaning.name == "/robots.txt") {
        meaning.kind = UrlKind::RobotRules;
    } else if (isListed(ending, assetEndings)) {
        meaning.kind = UrlKind::Asset;
    } else if (isListed(ending, downloadEndings)) {
        meaning.kind = UrlKind::Download;
    } else if (!isDocument && isFeed(*url, meaning.name, ending)) {
        meaning.kind = UrlKind::Feed;
    } else if (const auto words = searchWords(*url, meaning.name);
               words && !(url->path.ends_with("/api.php") || url->path.starts_with("/wp-json") ||
                          url->path.starts_with("/api/") || hasParameter(*url, "wc-ajax"))) {
        return {hasParameter(*url, "_rsc") ? UrlKind::Prefetch : UrlKind::Search,
                searchMark + storableWords(*words), meaning.origin};
    } else if (isTool(*url, meaning.name)) {
        meaning.kind = UrlKind::Tool;
    } else if (hasParameter(*url, "_rsc _data")) {
        meaning.kind = UrlKind::Prefetch;
    } else if (!isDocument && mayBeBackground(*url, meaning.name, ending)) {
        meaning.kind = UrlKind::MayBeBackground;
    }
    if (!url->query.empty()) {
        url->query = pageQuery(*url);
        meaning.name = canonicalPath(*url);
    }
    if (const std::string route = routeOf(*url); !route.empty()) {
        // A route has searches and private parameters like any address.
        const UrlMeaning inner = meaningOf(route.substr(1), true);
        if (inner.kind == UrlKind::Search || inner.name.empty()) {
            return {inner.kind, inner.name, meaning.origin};
        }
        meaning.name += inner.name == "/" ? "" : "#" + inner.name;
    }
    if (holdsAddress(meaning.name)) {
        meaning.name.clear();
        meaning.kind = reasonToSkip(meaning.kind).empty() ? UrlKind::Personal : meaning.kind;
    }
    return meaning;
}

std::string_view reasonToSkip(UrlKind kind) {
    switch (kind) {
    case UrlKind::Asset:
        return assetReason;
    case UrlKind::Download:
        return "downloads";
    case UrlKind::Feed:
        return "feeds and sitemaps";
    case UrlKind::RobotRules:
        return botReason;
    case UrlKind::Tool:
        return "edit forms, special pages and interfaces for programs";
    case UrlKind::Personal:
        return "views whose URL holds a network or e-mail address";
    case UrlKind::Unreadable:
        return "requests with no readable URL";
    default:
        return {};
    }
}

bool looksLikeAsset(std::string_view url) {
    return url.starts_with('/') && isListed(endingOf(url.substr(0, url.find('?'))), assetEndings);
}

std::string originOf(std::string_view url) {
    const auto parsed = parseUrl((url.find('/') == url.npos ? "//" : "") + std::string(url));
    return parsed ? storableOrigin(*parsed) : "";
}

std::string siteNameOf(std::string_view origin) {
    const auto url = parseUrl(origin);
    const std::string host = url ? siteOf({.host = url->host}) : std::string(origin);
    const bool isMobile = host.starts_with("m.") && std::ranges::count(host, '.') > 1;
    return replaced(host.substr(isMobile ? 2 : 0), ".m.", ".");
}

bool sendsVisitorsToEveryone(std::string_view host) {
    return host == "t.co" || std::ranges::any_of(split(host, '.'), [](std::string_view label) {
               return isListed(label,
                               "google bing duckduckgo yahoo yandex baidu ecosia brave qwant "
                               "facebook instagram linkedin reddit twitter x youtube "
                               "ycombinator wikipedia github stackoverflow chatgpt");
           });
}

std::string withHostMark(std::string url) {
    const std::string_view host = std::string_view(url).substr(0, url.find('/'));
    const bool isHost = host.size() < url.size() && host.find('.') != host.npos &&
                        std::ranges::all_of(host, [](char c) {
                            return isAsciiAlnum(c) || c == '.' || c == '-' || c == ':';
                        });
    return isHost ? url.insert(0, "//") : url;
}

} // namespace desirepath
