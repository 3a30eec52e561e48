#include "core/import/html/trimming_names.h"

#include "core/base/byte_set.h"
#include "core/base/text.h"
#include "core/base/word_list.h"

#include <unordered_map>

namespace desirepath {
namespace {

enum WordUse : unsigned {
    /// As the first word, it says how the element is and not what: "has-comments", "tag-cookies".
    State = 1U << 0,
    NamesBox = 1U << 1,
    /// As the last word.
    NamesDetail = 1U << 2,
    NamesBadge = 1U << 3,
    /// One of these with a Vessel is a box: "cookie-bar", but not "cookie-recipe".
    Topic = 1U << 4,
    Vessel = 1U << 5,
    Version = 1U << 6,
    Warning = 1U << 7,
};

unsigned usesOf(std::string_view word) {
    static const auto uses = [] {
        std::unordered_map<std::string_view, unsigned> table;
        const auto add = [&](WordUse use, std::string_view words) {
            for (const std::string_view each : split(words, ' ')) {
                table[each] |= use;
            }
        };
        add(State, "has no not with without is show hide tag category categories term language");
        add(NamesBox, "comments comment commentlist respond disqus related relatedposts yarpp "
                      "recommendations upsells share sharing sharedaddy shariff addtoany "
                      "newsletter minicart pager prevnext cookieconsent");
        add(NamesDetail, "tags taglist tagcloud tagged categories cats terms meta metadata "
                         "postmeta postmetadata byline dateline author date posted social socials "
                         "prev previous next");
        add(NamesBadge, "badge badges");
        add(Topic, "cookie cookies consent gdpr cart author subscribe announcement");
        add(Vessel, "banner notice notification bar popup modal drawer consent law box bio info "
                    "card form");
        add(Version, "version");
        add(Warning, "banner warning outdated old");
        return table;
    }();
    const auto found = uses.find(word);
    return found == uses.end() ? 0 : found->second;
}

/// The step before the last: "tag" in "/blog/tag/bees/".
std::string_view folderOf(std::string_view href) {
    static constexpr ByteSet endsOfPath("?#");
    href = endsOfPath.before(href);
    href.remove_suffix(href.ends_with("/index.html") ? 11 : href.ends_with('/') ? 1 : 0);
    const std::size_t slash = href.rfind('/');
    href = href.substr(0, slash == href.npos ? 0 : slash);
    return href.substr(href.rfind('/') + 1);
}

} // namespace

Trimming trimmingNamed(std::string_view name) {
    name = name.substr(0, name.find("--"));
    if (name.find("_tag-") != name.npos || name.find("_cat-") != name.npos) {
        return Trimming::None; // WooCommerce puts a product's tags among its classes
    }
    unsigned first = 0;
    unsigned before = 0;
    unsigned last = 0;
    std::size_t words = 0;
    for (std::size_t begin = 0, end = 1; begin < name.size(); begin = end++) {
        if (!isAsciiAlnum(name[begin])) {
            continue;
        }
        while (end < name.size() && isAsciiLower(name[end])) {
            ++end;
        }
        before |= last;
        last = usesOf(asciiLower(name.substr(begin, end - begin)));
        first = words++ == 0 ? last : first;
    }
    const unsigned any = before | last;
    if ((first & State) != 0 && words > 1) {
        return isListed(name, "tag-list tag-links tag-cloud category-links") ? Trimming::Detail
                                                                             : Trimming::None;
    }
    if ((any & Version) != 0 && (any & Warning) != 0) {
        return Trimming::VersionBanner;
    }
    if ((any & NamesBox) != 0 || ((before & Topic) != 0 && (any & Vessel) != 0)) {
        return Trimming::Box;
    }
    return (last & NamesBadge) != 0    ? Trimming::Badge
           : (last & NamesDetail) != 0 ? Trimming::Detail
                                       : Trimming::None;
}

bool isTagAddress(std::string_view href) {
    return isListed(folderOf(href), "tag tags tagged label category categories") &&
           href.find("/releases/tag/") == href.npos;
}

bool isAuthorAddress(std::string_view href) {
    return isListed(folderOf(href), "author authors");
}

} // namespace desirepath
