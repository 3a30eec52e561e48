#pragma once

#include "core/base/error.h"
#include "core/import/records.h"

namespace desirepath {

/// What the markup says of a block, from content to certain navigation.
enum class BlockPlace : std::uint32_t {
    Main,
    Unmarked,
    /// Beside the running text: a byline, a row of tags, comments, hidden text.
    Trimming,
    /// By a class or id such as "sidebar".
    NamedNavigation,
    Navigation,
};

/// A paragraph, heading, list item or cell.
struct HtmlBlock {
    Document content;
    /// Each target is the href as written.
    std::vector<LinkRecord> links;
    /// Equal for the same words at the same place in the markup of two pages.
    std::uint64_t fingerprint = 0;
    /// Equal for blocks that the same part of a template holds, whatever their words.
    std::uint32_t slot = 0;
    BlockPlace place = BlockPlace::Unmarked;
    /// Of a heading, as in StoredHeading; otherwise 0 and empty.
    std::uint32_t headingLevel = 0;
    std::string id;

    std::size_t linkedBytes() const;
    bool has(SpanKind kind) const;
    /// Links and little else.
    bool isMostlyLinks() const;
    bool endsSentence() const;
    /// Sentences, where a label has only a few words.
    bool isProse() const;
};

/// The blocks `begin` to `end` of a page, which one element holds.
struct BlockRange {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
};

/// What a page says about itself. Addresses are as written.
struct HtmlHead {
    std::string title;
    /// The first top-level heading of the content, other than the link to an entry.
    std::string heading;
    /// The first that is a link, which is the page's own if it leads to the page.
    LinkRecord linkedHeading;
    std::string siteName;
    std::string language;
    std::string base;
    std::string canonical;
    /// Its og:url.
    std::string sharedAddress;
    /// Where a meta refresh sends the visitor at once.
    std::string refresh;
    bool noIndex = false;
    bool noFollow = false;
    bool isAmp = false;
    /// As in PageRecord.
    bool isMarkedAsList = false;
    bool isMarkedAsCopy = false;
    std::string file;
    std::string postId;
    std::vector<std::string> otherNames;
    /// Its tags and categories. Without any, its first folder stands in.
    std::vector<std::string> tags;

    /// Once, in whatever letter case.
    void addTag(std::string_view tag);
    /// Takes in a robots meta element or X-Robots-Tag header, less what is for a named crawler.
    void obey(std::string_view robotsDirectives);
    /// "en" for "en-GB" and "EN_us".
    std::string primaryLanguage() const;
};

/// One page, read without knowledge of the rest of its site.
struct HtmlPage {
    HtmlHead head;
    std::vector<HtmlBlock> blocks;
    /// The elements that hold a handful of blocks, inner ones first.
    std::vector<BlockRange> groups;
};

/// Its message completes "The page was left out: ".
class PagePastLimit : public Error {
public:
    using Error::Error;
};

/// `html` is valid UTF-8. Throws PagePastLimit.
HtmlPage parseHtmlPage(std::string_view html);

std::string packBlocks(const HtmlPage& page);
/// All but the head.
HtmlPage unpackBlocks(std::string_view packed);

} // namespace desirepath
