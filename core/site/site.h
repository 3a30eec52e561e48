#pragma once

#include "core/site/page_keys.h"

namespace desirepath {

/// Dense, and in the order of the pages' keys: ties broken by id are broken by key.
/// Ids change with every import; what is kept refers to pages by key.
using PageId = std::uint32_t;
inline constexpr PageId noPage = noId;

struct SitePage {
    std::uint32_t part = noId;
    std::uint32_t flags = 0;
    TextPlace text;
};

/// What a page is for. Links are suggested between articles, and to a list with text of its own.
enum class PageRole : std::uint8_t { Article, List, Copy };

/// "article", "list" or "copy".
std::string_view nameOf(PageRole role);

struct ByteRange {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
};

/// A link in a page's content, with the id of its words (noId where they are unknown).
struct WordedLink {
    PageId target = noPage;
    std::uint32_t words = noId;

    auto operator<=>(const WordedLink&) const = default;
};

/// For finding a page by name in any letter case.
struct FoldedName {
    std::uint32_t hash = 0;
    PageId page = noPage;

    auto operator<=>(const FoldedName&) const = default;
};

/// The pages and links of all inputs together. Immutable, cheap to copy, safe from any thread.
class Site {
public:
    /// Opens what assembleSite wrote for these parts.
    Site(SharedColumnFile file, std::vector<Part> parts);
    /// The site with what buildPageRoles wrote for it. Without that, every page is an article.
    Site withRoles(const SharedColumnFile& roles) const;

    const SiteFacts& facts() const { return pageKeys_.facts(); }
    const PageKeys& pageKeys() const { return pageKeys_; }
    const std::vector<Part>& parts() const { return parts_; }
    /// What was left out while the inputs were put together.
    Account account() const;
    std::uint64_t fingerprint() const { return fingerprint_; }

    PageId pageCount() const { return PageId(keys_.size()); }
    std::size_t linkCount() const { return outlinks_.valueCount(); }
    bool hasText() const { return hasText_; }
    bool hasNavigation() const { return navigation_.valueCount() > 0; }

    std::string_view key(PageId page) const { return keys_[page]; }
    std::string_view title(PageId page) const;
    std::string url(PageId page) const;
    /// Also for a key whose page is gone, as a decision may outlive its pages.
    std::string urlOfKey(std::string_view key) const;
    /// The fragment that the site's own links to the page have with these words; mostly empty.
    std::string_view sectionFor(PageId page, std::string_view words) const;
    bool hasFlag(PageId page, PageFlag flag) const { return (pages_[page].flags & flag) != 0; }
    const SitePage& stored(PageId page) const { return pages_[page]; }
    /// Relative to the folder or archive that was imported; empty where the page had no file.
    std::string_view file(PageId page) const { return files_[page]; }
    PageRole role(PageId page) const { return roles_.size() == 0 ? PageRole() : roles_[page]; }
    /// The passages of a page's text that many articles repeat word for word, ascending.
    std::span<const ByteRange> boilerplate(PageId page) const {
        return boilerplate_.size() == 0 ? std::span<const ByteRange>() : boilerplate_[page];
    }

    // Lists of pages are ascending, and free of repeats and of the page itself.
    std::span<const PageId> outlinks(PageId page) const { return outlinks_[page]; }
    std::span<const PageId> inlinks(PageId page) const { return inlinks_[page]; }
    std::size_t inlinkCount(PageId page) const { return inlinks_.length(page); }
    bool links(PageId source, PageId target) const;
    /// In a menu or footer only.
    bool linksInNavigation(PageId source, PageId target) const;
    std::span<const PageId> navigationLinks(PageId page) const { return navigation_[page]; }

    std::span<const WordedLink> wordedLinks(PageId page) const { return wordedLinks_[page]; }
    const Strings& linkWords() const { return linkWords_; }

    std::span<const std::uint32_t> categories(PageId page) const { return categories_[page]; }
    const Strings& categoryNames() const { return categoryNames_; }

    /// The keys of redirects, ascending, and the page that each leads to.
    const Strings& aliases() const { return aliases_; }
    PageId pageOfAlias(std::size_t alias) const { return aliasPages_[alias]; }

    /// The page with exactly this key, or the one it redirects to, or noPage.
    PageId pageOfKey(std::string_view key) const;
    /// The page that one of a part's names stands for, or noPage.
    PageId pageOfName(std::size_t part, NameId name) const {
        return namePages_[firstNames_[part] + name];
    }
    /// Pages whose key, title or alias may fold to `foldedName`; the caller checks.
    std::span<const FoldedName> pagesFoldingTo(std::string_view foldedName) const;

private:
    SharedColumnFile file_;
    std::vector<Part> parts_;
    PageKeys pageKeys_;
    bool hasText_;
    std::uint64_t fingerprint_ = file_->fingerprint();
    SharedColumnFile rolesFile_;
    Column<PageRole> roles_;
    Rows<ByteRange> boilerplate_;
    Strings files_{file_, "files"};
    Strings keys_{file_, "keys"};
    Strings titles_{file_, "titles"};
    Strings urls_{file_, "urls"};
    Column<SitePage> pages_{file_, "pages"};
    Rows<PageId> outlinks_{file_, "outlinks"};
    Rows<PageId> inlinks_{file_, "inlinks"};
    Rows<PageId> navigation_{file_, "navigation"};
    Rows<WordedLink> wordedLinks_{file_, "wordedLinks"};
    Strings linkWords_{file_, "linkWords"};
    Rows<std::uint32_t> categories_{file_, "categories"};
    Strings categoryNames_{file_, "categoryNames"};
    Strings aliases_{file_, "aliases"};
    Column<PageId> aliasPages_{file_, "aliasPages"};
    Column<std::uint64_t> firstNames_{file_, "namePages.offsets"};
    Column<PageId> namePages_{file_, "namePages"};
    Column<FoldedName> foldedNames_{file_, "foldedNames"};
};

} // namespace desirepath
