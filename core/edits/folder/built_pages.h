#pragma once

#include "core/base/url.h"
#include "core/edits/folder/file_finder.h"
#include "core/edits/folder/link_habits.h"

namespace desirepath {

/// The HTML pages in a folder, and how they link to each other.
class BuiltPages {
public:
    /// Reads a sample of them. `files` must outlive it.
    BuiltPages(const Site& site, const fs::path& folder, FileFinder& files, const Job& job);

    /// It must not outlive this.
    std::shared_ptr<const Syntax> syntaxOf(PageId page, std::string_view source) const;

private:
    struct Reader;

    PageNames namesOf(PageId page) const;
    Reader readerOf(PageId page, const HtmlPage& html) const;

    const Site& site_;
    FileFinder& files_;
    LinkHabits habits_;
};

/// The path and query of a page's address.
PageNames servedNamesOf(const Site& site, PageId page);
/// The page of the site that an address leads to, or noPage.
PageId pageServedAt(const Site& site, const Url& url);
/// Up to `most` articles with links, from all over the site.
std::vector<PageId> sampleOfLinkingPages(const Site& site, std::size_t most);

} // namespace desirepath
