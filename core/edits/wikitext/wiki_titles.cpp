#include "core/edits/wikitext/wiki_titles.h"

#include "core/base/text.h"

namespace desirepath {

WikiTitles::WikiTitles(Site site, WikiSite wiki, const std::string& articlePath)
    : site_(std::move(site)),
      wiki_(std::move(wiki)),
      wikiKeys_({.articlePath = articlePath, .capitalInitials = wiki_.capitalInitials}) {
    for (PageId page = 0; page < site_.pageCount(); ++page) {
        if (site_.key(page).find_first_of(":/") == std::string_view::npos) {
            continue;
        }
        const std::string title = uncheckedTitleOf(page);
        if (const int number = wiki_.namespaceOf(title); number > MainNamespace) {
            wiki_.articleNamespaces.insert(number);
        } else if (wiki_.target(asciiLower(title), title).isGuess) {
            wiki_.oddTitles.insert(title);
        }
    }
}

std::string WikiTitles::uncheckedTitleOf(PageId page) const {
    return site_.pageKeys().isWiki() ? std::string(site_.key(page))
                                     : wikiKeys_.keyOf(site_.key(page), Naming::Urls).value_or("");
}

std::string WikiTitles::titleOf(PageId page) const {
    const std::string title = uncheckedTitleOf(page);
    // A link to anything else would be read as another title, or as no link at all.
    const WikiTarget target = wiki_.target(":" + title);
    const bool isTitle = target.kind == WikiTargetKind::Article &&
                         wikiNameKey(target.title) == wikiNameKey(title) &&
                         title.find('|') == title.npos && title.find("~~~") == title.npos;
    return isTitle ? title : "";
}

PageId WikiTitles::pageOf(const std::string& title) const {
    const PageKeys& keys = site_.pageKeys();
    const auto key = keys.isWiki() ? keys.keyOf(title, Naming::Titles)
                                   : keys.keyOf(wikiKeys_.urlOf(title), Naming::Urls);
    return key ? site_.pageOfKey(*key) : noPage;
}

} // namespace desirepath
