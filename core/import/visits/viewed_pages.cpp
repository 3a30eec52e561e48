#include "core/import/visits/viewed_pages.h"

#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/base/url.h"

#include <algorithm>

namespace desirepath {
namespace {

/// "/wiki/Bean" for "/w?title=Bean"; empty for any other kind of name.
std::string shortWikiName(std::string_view name) {
    constexpr std::string_view mark = "?title=";
    const std::size_t at = name.find(mark);
    return at == name.npos || name.starts_with(searchMark)
               ? ""
               : "/wiki/" + replaced(name.substr(at + mark.size()), "+", "_");
}

} // namespace

ViewedPages::ViewedPages(std::span<const Part> parts) {
    for (const Part& part : parts) {
        for (std::size_t name = 0; name < part.names().size(); ++name) {
            if (ids_.insert(hashBytes(part.names()[name]), std::uint32_t(size())) == size()) {
                names_.push_back(part.names()[name]);
            }
        }
    }
    std::ranges::sort(names_);
    isProven_.resize(size());
    for (std::uint32_t page = 0; page < size(); ++page) {
        ids_.insert(hashBytes(names_[page]), page) = page;
        isSearch_.push_back(names_[page].starts_with(searchMark));
    }
    for (const std::string_view name : names_) {
        const std::string other = shortWikiName(name);
        if (const auto same = other.empty() ? noId : ids_.find(hashBytes(other)); same != noId) {
            ids_.insert(hashBytes(name), same) = same;
        }
    }
    for (const Part& part : parts) {
        auto& ids = idsByPart_.emplace_back();
        for (std::size_t name = 0; name < part.names().size(); ++name) {
            ids.push_back(ids_.find(hashBytes(part.names()[name])));
        }
    }
}

void ViewedPages::prove(std::uint32_t page) {
    if (page != noId) {
        isProven_[page] = true;
    }
}

void ViewedPages::provePagesOf(const Part& part) {
    if (part.facts().naming != Naming::Urls) {
        return;
    }
    for (const StoredPage& page : part.pages()) {
        if (const auto url = parseUrl(part.names()[page.name])) {
            prove(ids_.find(hashBytes(canonicalPath(*url))));
        }
    }
}

} // namespace desirepath
