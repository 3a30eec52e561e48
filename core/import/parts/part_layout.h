#pragma once

#include "core/import/records.h"

// The records as a Part stores them. Names and labels are ids in the part's own two string tables.

namespace desirepath {

/// Raise it when importing the same pages again would give a user more; see adviceFor.
inline constexpr std::uint32_t readersEdition = 2;

using NameId = std::uint32_t;
/// A title, URL, anchor, category or search; noId for none.
using LabelId = std::uint32_t;

/// A page's text lies in a compressed block of several pages.
struct TextPlace {
    std::uint32_t block = noId;
    std::uint32_t offset = 0;
};

struct StoredPage {
    NameId name = noId;
    LabelId title = noId;
    LabelId url = noId;
    std::uint32_t flags = 0;
    TextPlace text;
};

enum LinkFlag : std::uint32_t {
    InNavigation = 1,
    /// From a link table, not from a page: it holds whichever copy of its source is the newest.
    Loose = 2,
};

struct StoredLink {
    NameId source = noId;
    NameId target = noId;
    LabelId anchor = noId;
    std::uint32_t flags = 0;
};

struct StoredRedirect {
    NameId from = noId;
    NameId to = noId;
};

struct StoredCategory {
    NameId page = noId;
    LabelId category = noId;
};

/// The primary subtag that a page declares, in lower case.
struct StoredLanguage {
    NameId page = noId;
    LabelId language = noId;
};

/// Where a page came from.
struct StoredOrigin {
    NameId page = noId;
    LabelId file = noId;
    LabelId postId = noId;
};

struct StoredOtherName {
    NameId page = noId;
    LabelId name = noId;
};

/// Where in its target a link with these words leads. Ordered by `words`, a hashOfLinkWords.
struct StoredSection {
    std::uint32_t words = 0;
    NameId target = noId;
    LabelId fragment = noId;
};

struct StoredStep {
    NameId page = noId;
    std::uint32_t from = noId;
};

struct StoredPath {
    NameId target = noId;
    std::uint32_t weight = 1;
    std::uint32_t flags = 0;
    LabelId searchWords = noId;
};

/// The same in any letter case.
std::uint32_t hashOfLinkWords(std::string_view words);

std::string packFacts(const SiteFacts& facts);
SiteFacts unpackFacts(std::string_view bytes);

} // namespace desirepath
