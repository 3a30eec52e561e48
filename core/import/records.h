#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// What readers hand over. A "name" is a page as the input spells it: a title, a URL or a path.
// Names become keys only when the site is assembled, so inputs may come in any order.

namespace desirepath {

inline constexpr std::uint32_t noId = UINT32_MAX;

/// Page text is UTF-8 with no markup. A line feed ends a paragraph, list item, cell or heading,
/// and no mention crosses it. This separator is a line break inside one, which a mention may cross.
inline constexpr std::string_view lineSeparator = "\u2028";

enum class SpanKind : std::uint32_t {
    Link,
    Heading,
    Code,
    Citation,
    /// A table cell, caption or the like: it can take a link, but running text is a better place.
    Aside,
};

/// Bytes `begin` to `end` of a page's text. Spans may nest and overlap.
struct TextSpan {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    SpanKind kind = SpanKind::Link;
    /// Readers leave it alone: a Link span of theirs is one that leaves the site. In a stored
    /// Document it is the id of what the link leads to.
    std::uint32_t target = noId;

    bool operator==(const TextSpan&) const = default;
};

struct Document {
    std::string text;
    /// Ordered by `begin` once stored.
    std::vector<TextSpan> spans;
};

struct LinkRecord {
    std::string target;
    /// The link's words in the page's text, where they stand there.
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    /// The words of a link that has no place in the text, if known.
    std::string anchor;
    /// In a menu, footer or the like: not "s links to t", but shown as a note.
    bool navigation = false;
    /// What follows "#" in its address.
    std::string fragment;
};

enum PageFlag : std::uint32_t {
    HasText = 1,
    /// The record holds all the page's links, so it replaces those of an older copy.
    HasLinks = 2,
    /// Never suggested as a target: a disambiguation page, or one marked noindex.
    NotATarget = 4,
    /// Only named, as in a link table. Gives way to a redirect of the same name.
    OnlyNamed = 8,
    /// Its text is known but it is never suggested as a source, as for a generated index.
    NotASource = 16,
    /// Its markup or address says that it lists other pages. What it is made of decides.
    MarkedAsList = 32,
    /// Its markup says that it is another form of some page: for print, or AMP.
    MarkedAsCopy = 64,
};

struct PageRecord {
    std::string name;
    /// As shown to people, without the site's name. Empty where the key will do.
    std::string title;
    /// Empty where it follows from the key and the site's address.
    std::string url;
    Document content;
    std::vector<LinkRecord> links;
    std::vector<std::string> categories;
    /// PageFlag values. HasText is set for you.
    std::uint32_t flags = 0;
    /// Such as "en", where the page itself tells.
    std::string language;
    /// Its file, relative to the folder or archive that was imported.
    std::string file;
    /// Its id in the system that keeps it, such as a WordPress post's.
    std::string postId;
    /// What its author calls it besides its title, as front matter does.
    std::vector<std::string> otherNames;
};

enum PathFlag : std::uint32_t {
    /// From a log or the like; without it, the path is a game.
    Observed = 1,
    /// A game that was given up: its last step is not its target.
    Unfinished = 2,
    /// The last step went through the site's search.
    Searched = 4,
    /// Derived from counts of single clicks, not seen whole.
    Estimated = 8,
};

struct StepRecord {
    std::string page;
    /// The index of the step it was clicked from; noId for the first, or where that is unknown.
    std::uint32_t from = noId;
};

struct PathRecord {
    /// The pages in the order they were opened. A back click opens none.
    std::vector<StepRecord> steps;
    /// The target of an Unfinished path.
    std::string intendedTarget;
    /// How many visitors took it.
    std::uint32_t weight = 1;
    /// PathFlag values.
    std::uint32_t flags = 0;
    std::string searchWords;
};

/// The steps of a path written as page names, with "<" for a back click.
std::vector<StepRecord> stepsFromClicks(const std::vector<std::string>& clicks);

enum class Naming : std::uint32_t {
    /// Wiki titles: "Norse mythology".
    Titles,
    /// Absolute URLs, or paths from the site's root: "/docs/install.html?lang=en".
    Urls,
    /// Paths of text files without their ending, which stand for titles or URLs as the site needs.
    Files,
};

/// What an input tells about the site as a whole. Empty fields are unknown.
struct SiteFacts {
    Naming naming = Naming::Titles;
    std::string name;
    /// Such as "https://example.org".
    std::string address;
    /// Where a wiki serves its pages, such as "/wiki/$1".
    std::string articlePath;
    /// A BCP 47 tag.
    std::string language;
    /// MediaWiki's first-letter rule.
    bool capitalInitials = false;
    bool simulated = false;
};

} // namespace desirepath
