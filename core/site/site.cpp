#include "core/site/site.h"

#include "core/base/hash.h"

#include <algorithm>
#include <array>

namespace desirepath {
namespace {

/// A binary search that touches only the entries it compares, so that the rest stay unread.
template <class IsBefore>
std::size_t firstNotBefore(std::size_t size, const IsBefore& isBefore) {
    std::size_t low = 0;
    for (std::size_t high = size; low < high;) {
        const std::size_t middle = low + (high - low) / 2;
        if (isBefore(middle)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

std::uint32_t indexIn(const Strings& sorted, std::string_view text) {
    const auto at = firstNotBefore(sorted.size(), [&](std::size_t i) { return sorted[i] < text; });
    return at < sorted.size() && sorted[at] == text ? std::uint32_t(at) : noId;
}

} // namespace

std::string_view nameOf(PageRole role) {
    constexpr std::array<std::string_view, 3> names{"article", "list", "copy"};
    return names.at(std::size_t(role));
}

Site::Site(SharedColumnFile file, std::vector<Part> parts)
    : file_(std::move(file)),
      parts_(std::move(parts)),
      pageKeys_(unpackFacts(file_->bytes("facts"))),
      hasText_(ByteReader(file_->bytes("hasText")).value<bool>()) {
    // The file only points into the texts, so it can stay the same when they change.
    for (const Part& part : parts_) {
        if (part.file().extentOf("text").size > 0) {
            fingerprint_ = hashCombine(fingerprint_, part.file().fingerprint());
        }
    }
}

Site Site::withRoles(const SharedColumnFile& roles) const {
    Site site = *this;
    site.fingerprint_ = hashCombine(fingerprint_, roles->fingerprint());
    site.rolesFile_ = roles;
    site.pages_ = {roles, "pages"};
    site.roles_ = {roles, "roles"};
    site.boilerplate_ = {roles, "boilerplate"};
    return site;
}

Account Site::account() const {
    Account account = Account::unpack(file_->bytes("account"));
    if (rolesFile_) {
        account.merge(Account::unpack(rolesFile_->bytes("account")));
    }
    return account;
}

std::string_view Site::title(PageId page) const {
    const std::string_view title = titles_[page];
    return title.empty() ? key(page) : title;
}

std::string Site::url(PageId page) const {
    const std::string_view url = urls_[page];
    if (url.empty()) {
        return pageKeys_.urlOf(key(page));
    }
    // The site's address may have come with a later input than the page.
    return url.starts_with('/') ? pageKeys_.urlOf("/") + std::string(url.substr(1))
                                : std::string(url);
}

std::string Site::urlOfKey(std::string_view key) const {
    const PageId page = pageOfKey(key);
    return page == noPage ? pageKeys_.urlOf(key) : url(page);
}

std::string_view Site::sectionFor(PageId page, std::string_view words) const {
    const std::uint32_t hash = hashOfLinkWords(words);
    if (hash == hashOfLinkWords(title(page))) {
        return {};
    }
    for (std::size_t part = parts_.size(); part-- > 0;) {
        for (const StoredSection& section :
             std::ranges::equal_range(parts_[part].sections(), hash, {}, &StoredSection::words)) {
            if (pageOfName(part, section.target) == page) {
                return parts_[part].label(section.fragment);
            }
        }
    }
    return {};
}

bool Site::links(PageId source, PageId target) const {
    return std::ranges::binary_search(outlinks_[source], target);
}

bool Site::linksInNavigation(PageId source, PageId target) const {
    return std::ranges::binary_search(navigation_[source], target) && !links(source, target);
}

PageId Site::pageOfKey(std::string_view key) const {
    if (const PageId page = indexIn(keys_, key); page != noPage) {
        return page;
    }
    const std::uint32_t alias = indexIn(aliases_, key);
    return alias == noId ? noPage : aliasPages_[alias];
}

std::span<const FoldedName> Site::pagesFoldingTo(std::string_view foldedName) const {
    const auto hash = std::uint32_t(hashBytes(foldedName));
    const std::size_t size = foldedNames_.size();
    const auto first = firstNotBefore(size, [&](auto i) { return foldedNames_[i].hash < hash; });
    const auto end = firstNotBefore(size, [&](auto i) { return foldedNames_[i].hash <= hash; });
    return foldedNames_.slice(first, end - first);
}

} // namespace desirepath
