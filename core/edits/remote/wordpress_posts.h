#pragma once

#include "core/edits/html_syntax.h"
#include "core/edits/remote/wordpress_api.h"

namespace desirepath {

/// A post, a page, a product or the like.
struct FoundPost {
    /// Such as "/wp/v2/pages/7".
    std::string route;
    /// Such as "page 7".
    std::string name;
};

/// Which of WordPress's posts the project's pages are, and how a post links to them.
class WordPressPosts {
public:
    /// `api` is connected, and outlives this.
    WordPressPosts(Site site, WordPressApi& api, const Job& job);

    /// By the id that the project has for the page, or else by its address. Nothing for a list that
    /// WordPress makes up, or a post that is no longer published.
    const std::optional<FoundPost>& find(PageId page, const Job& job);
    /// Whether the page was a post when it was imported, and visitors no longer find it.
    bool isGone(PageId page, const Job& job);
    /// For the content of the post at `permalink`. It does not refer to this object.
    Addressing addressing(const std::string& permalink) const;

private:
    struct PostType {
        std::string name;
        std::string route;
    };
    /// All that is needed to turn pages into addresses and back.
    struct Names;

    /// The first published post of any type that fits, and is `atAddress` unless that is noPage.
    std::optional<FoundPost> search(FormFields query, PageId atAddress, const Job& job);
    std::optional<FoundPost> locate(PageId page, const Job& job);

    WordPressApi& api_;
    std::vector<PostType> types_;
    std::shared_ptr<const Names> names_;
    std::map<PageId, std::optional<FoundPost>> found_;
};

} // namespace desirepath
