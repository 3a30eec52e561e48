#pragma once

#include "core/import/mediawiki/wiki_site.h"
#include "core/site/site.h"

namespace desirepath {

/// A project's pages by their titles on a wiki, whether it was made from a dump or from a crawl.
class WikiTitles {
public:
    /// `articlePath`, such as "/wiki/$1", is where the wiki serves its pages.
    WikiTitles(Site site, WikiSite wiki, const std::string& articlePath = {});

    /// It takes every namespace in which the project has pages for one of articles.
    const WikiSite& wiki() const { return wiki_; }
    /// Empty for a page that the wiki cannot have, such as one with "]]" in its name.
    std::string titleOf(PageId page) const;
    /// Past any redirect; noPage if the project lacks it.
    PageId pageOf(const std::string& title) const;

private:
    std::string uncheckedTitleOf(PageId page) const;

    Site site_;
    WikiSite wiki_;
    PageKeys wikiKeys_;
};

} // namespace desirepath
