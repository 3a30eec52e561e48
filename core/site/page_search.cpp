#include "core/site/page_search.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

#include <algorithm>
#include <numeric>

namespace desirepath {
namespace {

std::vector<std::string> spellingsOf(const Site& site, std::string_view name) {
    std::vector<std::string> spellings{std::string(name)};
    const auto add = [&](std::string_view text, Naming naming) {
        if (auto key = site.pageKeys().keyOf(text, naming)) {
            spellings.push_back(std::move(*key));
        }
    };
    add(name, Naming::Urls);
    add(folded(name), Naming::Urls);
    add(name, Naming::Titles);
    add(validUtf8(percentDecoded(name)), Naming::Titles);
    // As an address with no scheme. Where the site's own is unknown, any word would pass for a
    // host.
    const bool hasHostAndPath = name.find('.') < name.find('/') && name.find('/') != name.npos;
    if (hasHostAndPath || !site.facts().address.empty()) {
        add("//" + std::string(name), Naming::Urls);
    }
    // Many servers answer "/about" with about.html.
    if (!name.empty() && site.facts().naming == Naming::Urls) {
        add(std::string(name) + ".html", Naming::Urls);
    }
    return spellings;
}

/// Several pages may share a title or differ only in case; the exact spelling goes first, and
/// then the page with the most inlinks.
PageId bestFoldedMatch(const Site& site, std::string_view spelling) {
    const std::string wanted = folded(spelling);
    PageId best = noPage;
    std::size_t bestMerit = 0;
    for (const FoldedName& entry : site.pagesFoldingTo(wanted)) {
        const bool matches =
            folded(site.key(entry.page)) == wanted || folded(site.title(entry.page)) == wanted;
        const std::size_t exact = site.title(entry.page) == spelling ? site.pageCount() : 0;
        const std::size_t merit = 1 + exact + site.inlinkCount(entry.page);
        if (matches && merit > bestMerit) {
            best = entry.page;
            bestMerit = merit;
        }
    }
    if (best == noPage && !site.pagesFoldingTo(wanted).empty()) {
        for (std::size_t alias = 0; alias < site.aliases().size(); ++alias) {
            if (folded(site.aliases()[alias]) == wanted) {
                return site.pageOfAlias(alias);
            }
        }
    }
    return best;
}

/// Edits between two texts, a swap of neighbours counting as one.
std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> older(b.size() + 1);
    std::vector<std::size_t> previous(b.size() + 1);
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        older.swap(previous);
        previous.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min({previous[j] + 1, row[j - 1] + 1,
                               previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                row[j] = std::min(row[j], older[j - 2] + 1);
            }
        }
    }
    return row.back();
}

/// Lower is closer; nothing where the name is too far off to offer.
std::optional<std::size_t> distanceTo(std::string_view wanted, std::string_view name) {
    const std::size_t allowed = 1 + wanted.size() / 5;
    const std::size_t lengthGap =
        std::max(wanted.size(), name.size()) - std::min(wanted.size(), name.size());
    if (lengthGap <= allowed) {
        if (const std::size_t edits = editDistance(wanted, name); edits <= allowed) {
            return edits;
        }
    }
    return name.find(wanted) != name.npos ? std::optional(allowed + lengthGap) : std::nullopt;
}

} // namespace

PageId findPage(const Site& site, std::string_view name) {
    const auto spellings = spellingsOf(site, validUtf8(std::string(trimmed(name))));
    for (const std::string& spelling : spellings) {
        if (const PageId page = site.pageOfKey(spelling); page != noPage) {
            return page;
        }
    }
    for (const std::string& spelling : spellings) {
        if (const PageId page = bestFoldedMatch(site, spelling); page != noPage) {
            return page;
        }
    }
    return noPage;
}

std::vector<PageId> similarPages(const Site& site, std::string_view name, std::size_t most) {
    struct Near {
        std::size_t distance;
        std::int64_t obscurity;
        PageId page;
        auto operator<=>(const Near&) const = default;
    };
    const std::string wanted = folded(trimmed(name.substr(0, 500)));
    std::vector<Near> near;
    for (PageId page = 0; page < site.pageCount() && !wanted.empty(); ++page) {
        auto distance = distanceTo(wanted, folded(site.title(page)));
        if (site.key(page) != site.title(page)) {
            const std::string key = folded(site.key(page));
            const std::string_view file = std::string_view(key).substr(key.rfind('/') + 1);
            for (const std::string_view name :
                 {std::string_view(key), file.substr(0, file.rfind('.'))}) {
                if (const auto other = distanceTo(wanted, name);
                    other && (!distance || other < distance)) {
                    distance = other;
                }
            }
        }
        if (distance) {
            near.push_back({*distance, -std::int64_t(site.inlinkCount(page)), page});
        }
    }
    std::ranges::sort(near);
    std::vector<PageId> pages;
    for (std::size_t i = 0; i < std::min(most, near.size()); ++i) {
        pages.push_back(near[i].page);
    }
    return pages;
}

std::string distinctTitle(const Site& site, PageId page) {
    constexpr std::size_t mostCompared = 50;
    const std::string_view title = site.title(page);
    const std::string_view key = site.key(page);
    if (title == key) {
        return std::string(title);
    }
    const auto alike = site.pagesFoldingTo(folded(title));
    std::size_t shared = 0;
    for (const FoldedName& other : alike.first(std::min(alike.size(), mostCompared))) {
        const bool isItsCopy =
            site.role(other.page) == PageRole::Copy && site.role(page) != PageRole::Copy;
        if (other.page != page && site.title(other.page) == title && !isItsCopy) {
            shared =
                std::max(shared, std::size_t(std::ranges::mismatch(key, site.key(other.page)).in1 -
                                             key.begin()));
        }
    }
    if (shared == 0) {
        return std::string(title);
    }
    const std::size_t begin = key.rfind('/', shared - 1) + 1;
    const std::string_view step = key.substr(begin, key.find('/', begin) - begin);
    return fmt::format("{} ({})", title, step.empty() ? key : step);
}

PageId requirePage(const Site& site, std::string_view name) {
    if (const PageId page = findPage(site, name); page != noPage) {
        return page;
    }
    std::vector<std::string> offers;
    for (const PageId page : similarPages(site, name, 3)) {
        offers.push_back(fmt::format("\"{}\"", site.key(page)));
    }
    throw Error("There is no page \"{}\"{}", shortened(name, 200),
                offers.empty() ? ". Name a page by its title, key or URL."
                               : "; did you mean " + joined(offers, " or ") + "?");
}

} // namespace desirepath
