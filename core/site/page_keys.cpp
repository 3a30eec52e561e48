#include "core/site/page_keys.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/url.h"

#include <algorithm>

namespace desirepath {
namespace {

/// Pages know more about their site than visits do, and text files least.
int authorityOf(const Part& part) {
    if (part.facts().naming == Naming::Files) {
        return 0;
    }
    const auto pages = part.pages();
    return pages.empty() ? 1 : (pages.front().flags & OnlyNamed) != 0 ? 2 : 3;
}

std::string titleInUrl(std::string_view key) {
    return percentEncoded(replaced(key, " ", "_"), ":/(),!*;@$");
}

} // namespace

SiteFacts siteFactsOf(std::span<const Part> parts, const std::string& address) {
    std::vector<Part> ordered(parts.begin(), parts.end());
    std::ranges::stable_sort(ordered, {}, authorityOf);
    SiteFacts site;
    for (const Part& part : ordered) {
        const SiteFacts facts = part.facts();
        site.naming = facts.naming == Naming::Files ? Naming::Titles : facts.naming;
        for (const auto field : {&SiteFacts::name, &SiteFacts::address, &SiteFacts::articlePath,
                                 &SiteFacts::language}) {
            site.*field = (facts.*field).empty() ? site.*field : facts.*field;
        }
        site.capitalInitials |= facts.capitalInitials;
        site.simulated |= facts.simulated;
    }
    site.address = address.empty() ? site.address : address;
    return site;
}

PageKeys::PageKeys(SiteFacts facts)
    : facts_(std::move(facts)),
      articlePrefix_(facts_.articlePath.empty()
                         ? "/wiki/"
                         : facts_.articlePath.substr(0, facts_.articlePath.find("$1"))) {
    if (const auto url = parseUrl(facts_.address); url && !url->host.empty()) {
        site_ = siteOf(*url);
        origin_ = toString({url->scheme, url->host, url->port, ""});
    }
}

std::optional<std::string> PageKeys::keyOfTitle(std::string_view title) const {
    std::string key(title);
    std::ranges::replace(key, '_', ' ');
    key = composed(simplified(key));
    if (key.empty()) {
        return std::nullopt;
    }
    return facts_.capitalInitials ? withCapitalInitial(key) : key;
}

bool PageKeys::isOnSite(const Url& url) const {
    if (url.host.empty() || site_.empty()) {
        return true;
    }
    // A wiki serves the same pages to phones from "en.m.wikipedia.org" or "m.example.org".
    const std::string site = siteOf(url);
    return site == site_ || (isWiki() && replaced("." + site, ".m.", ".") == "." + site_);
}

std::optional<std::string> PageKeys::keyOfUrl(std::string_view name) const {
    auto url = parseUrl(name);
    if (!url && !site_.empty() && name.find('@') >= name.find('/')) {
        // Analytics reports, and people, leave out the scheme.
        url = parseUrl("//" + std::string(name));
    }
    if (!url || !isOnSite(*url)) {
        return std::nullopt;
    }
    if (!isWiki()) {
        return canonicalPath(*url) + routeOf(*url);
    }
    if (queryValue(*url, "action").value_or("view") != "view") {
        return std::nullopt;
    }
    if (const auto title = queryValue(*url, "title")) {
        return keyOfTitle(validUtf8(*title));
    }
    const std::string path = validUtf8(percentDecoded(url->path));
    for (const std::string_view prefix :
         {std::string_view(articlePrefix_), std::string_view("/wiki/"),
          std::string_view("/index.php/")}) {
        if (path.starts_with(prefix)) {
            return keyOfTitle(std::string_view(path).substr(prefix.size()));
        }
    }
    return std::nullopt;
}

std::optional<std::string> PageKeys::keyOf(std::string_view name, Naming naming) const {
    if (naming == Naming::Files) {
        return keysOfFile(name).front();
    }
    if (naming == Naming::Urls) {
        return keyOfUrl(name);
    }
    if (isWiki()) {
        return keyOfTitle(name);
    }
    return parseUrl(name) ? keyOfUrl(name) : keyOfUrl("/" + std::string(name));
}

std::vector<std::string> PageKeys::keysOfFile(std::string_view name) const {
    std::vector<std::string> keys;
    const auto add = [&](const std::optional<std::string>& key) {
        if (key) {
            keys.push_back(*key);
        }
    };
    if (isWiki()) {
        const std::string_view fileName = name.substr(name.rfind('/') + 1);
        add(keyOfTitle(validUtf8(percentDecoded(fileName))));
        add(keyOfTitle(fileName));
        add(keyOfTitle(name));
    } else {
        // An archive's top folder may or may not be part of the path.
        for (const std::string_view path : {name, name.substr(name.find('/') + 1)}) {
            for (const std::string_view ending : {"", ".html", ".htm", ".php"}) {
                add(keyOfUrl(fmt::format("/{}{}", replaced(path, "#", "%23"), ending)));
            }
        }
    }
    if (keys.empty()) {
        keys.emplace_back(name);
    }
    return keys;
}

std::string PageKeys::urlOf(std::string_view key) const {
    return origin_ +
           (isWiki() ? articlePrefix_ + titleInUrl(key) : percentEncoded(key, "/?#&=%:@!$'()*+,;"));
}

std::string PageKeys::editUrlOf(std::string_view key) const {
    if (!isWiki() || origin_.empty()) {
        return {};
    }
    return urlOf(key) + (articlePrefix_.find('?') == std::string::npos ? "?" : "&") + "action=edit";
}

} // namespace desirepath
