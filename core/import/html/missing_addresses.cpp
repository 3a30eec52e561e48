#include "core/import/html/missing_addresses.h"

#include "core/base/text.h"

#include <algorithm>

namespace desirepath {
namespace {

std::string shapeOfFolder(std::string_view key) {
    key = key.substr(0, key.find('?'));
    std::string folder(key.substr(0, key.rfind('/')));
    std::ranges::replace_if(folder, isAsciiDigit, '0');
    return folder;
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

bool ServedFiles::isMissing(const std::string& key) const {
    // A static page is the same whatever the query.
    const std::string path = key.substr(0, key.find('?'));
    const std::string top = canonicalPath({.path = root_});
    // Cloudflare answers its own addresses, such as those that hide an e-mail address.
    return (top == "/" || (path + "/").starts_with(top + "/")) && !keys_.contains(path) &&
           !path.starts_with("/cdn-cgi/");
}

void PageFolders::addPage(std::string_view key) {
    folders_.insert(shapeOfFolder(key));
}

bool PageFolders::isBesideAPage(std::string_view key) const {
    return folders_.contains(shapeOfFolder(key));
}

} // namespace desirepath
