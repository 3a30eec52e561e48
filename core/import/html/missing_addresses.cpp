#include "core/import/html/missing_addresses.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

#include <algorithm>

namespace desirepath {
namespace {

std::string shapeOfFolder(std::string_view key) {
    key = key.substr(0, key.find('?'));
    std::string folder(key.substr(0, key.rfind('/')));
    std::ranges::replace_if(folder, isAsciiDigit, '0');
    return folder;
}

bool fitsRedirectPattern(std::string_view pattern, std::string_view path) {
    const auto wanted = split(pattern, '/');
    const auto steps = split(path, '/');
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        const std::string_view step = i < steps.size() ? steps[i] : "";
        if (wanted[i].ends_with('*')) {
            return step.starts_with(wanted[i].substr(0, wanted[i].size() - 1));
        }
        if (wanted[i].starts_with(':') ? step.empty() : step != wanted[i]) {
            return false;
        }
    }
    return wanted.size() == steps.size();
}

} // namespace

void ServerAnswers::addStatus(std::string key, int status) {
    if (status == 404 || status == 410) {
        missing_.insert(std::move(key));
    }
}

void ServerAnswers::addRedirect(std::string from, std::string to) {
    redirects_.insert_or_assign(std::move(from), std::move(to));
}

bool ServerAnswers::isMissing(const std::string& key) const {
    constexpr int longestChain = 20;
    const std::string* at = &key;
    for (int hop = 0; hop < longestChain && redirects_.contains(*at); ++hop) {
        at = &redirects_.at(*at);
    }
    return missing_.contains(*at);
}

ServedFiles::ServedFiles(const Url& root) : root_(root.path) {}

void ServedFiles::add(std::string_view path) {
    const auto keep = [&](std::string_view served) {
        keys_.insert(canonicalPath({.path = root_ + percentEncoded(served, "/")}));
    };
    keep(path);
    const std::size_t name = path.rfind('/') + 1;
    if (path.substr(name).starts_with("index.")) {
        keep(path.substr(0, name));
    } else if (path.ends_with(".html") || path.ends_with(".htm") || path.ends_with(".php")) {
        keep(path.substr(0, path.rfind('.')));
    }
}

void ServedFiles::addRedirects(std::string_view rules) {
    for (const std::string_view line : split(rules, '\n')) {
        const std::string rule = simplified(line);
        const auto words = split(rule, ' ');
        const auto from = parseUrl(words[0]);
        // A rule for every address only says which page a missing one gets.
        if (!from || words.size() < 2 || from->path == "/*" ||
            isListed(words.back(), "404 404! 410 410!")) {
            continue;
        }
        std::string key = canonicalPath({.path = from->path});
        if (key.find_first_of("*:") == key.npos) {
            keys_.insert(std::move(key));
        } else {
            patterns_.push_back(std::move(key));
        }
    }
}

bool ServedFiles::isMissing(const std::string& key) const {
    // A static page is the same whatever the query.
    const std::string path = key.substr(0, key.find('?'));
    const std::string top = canonicalPath({.path = root_});
    // Exporters leave feeds out, and Cloudflare answers addresses of its own.
    const bool isNoPage = isListed(path.substr(path.rfind('/') + 1), "feed rss atom") ||
                          path.starts_with("/cdn-cgi/");
    return (top == "/" || (path + "/").starts_with(top + "/")) && !keys_.contains(path) &&
           !isNoPage && std::ranges::none_of(patterns_, [&](const auto& pattern) {
               return fitsRedirectPattern(pattern, path);
           });
}

void PageFolders::addPage(std::string_view key) {
    folders_.insert(shapeOfFolder(key));
}

bool PageFolders::isBesideAPage(std::string_view key) const {
    return folders_.contains(shapeOfFolder(key));
}

} // namespace desirepath
