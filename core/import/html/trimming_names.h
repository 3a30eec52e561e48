#pragma once

#include <string_view>

namespace desirepath {

/// What stands around a page's running text without being part of it, from least to most certain.
enum class Trimming {
    None,
    /// A few words or links: a byline, a row of tags, a form.
    Detail,
    /// It may hold paragraphs: comments, related posts, a cookie notice.
    Box,
    /// A box which says that this is not the current version.
    VersionBanner,
    /// It is left out even from the middle of a sentence.
    Badge,
    Hidden,
};

/// What a class, id or custom tag says, by its words: "post-tags", "relatedPosts".
Trimming trimmingNamed(std::string_view name);
/// Whether an href has the form that blogs give to the page of a tag or category.
bool isTagAddress(std::string_view href);
bool isAuthorAddress(std::string_view href);

} // namespace desirepath
