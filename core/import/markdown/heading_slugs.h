#pragma once

#include <optional>
#include <string_view>

namespace desirepath {

struct HtmlPage;

/// How a generator makes the id of a heading from its words.
enum class SlugStyle {
    /// Also mdBook's and Quartz's.
    GitHub,
    Docusaurus,
    Hugo,
    Kramdown,
    PythonMarkdown,
    /// MkDocs with the slugs of PyMdown, in lower case.
    PyMdown,
    /// The words as they are, as in Obsidian.
    Verbatim,
    Unknown,
};

/// What the id of a heading begins with until the generator's is known. The second is for a heading
/// with a link, a tag or an entity in it.
inline constexpr std::string_view unsettledId = "to come ";
inline constexpr std::string_view unsettledMarkedUpId = "to come from markup ";

/// Where the words begin if the line of Markdown is a heading, by its marks or the line below.
std::optional<std::size_t> headingWordsIn(std::string_view line, std::size_t indent,
                                          std::string_view below);
/// The id in a list of attributes, such as "{: #install .wide}".
std::string_view idAmong(std::string_view attributes);

/// Replaces the unsettled ids by the generator's ids. Where one is in doubt the heading gets none,
/// since a link with a wrong one fails unseen.
void settleHeadingIds(HtmlPage& page, SlugStyle style);

} // namespace desirepath
