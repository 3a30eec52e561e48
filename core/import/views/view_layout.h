#pragma once

#include "core/import/views/period.h"

// Page views as a Part stores them. They become paths in deriveVisits, over all parts at once.

namespace desirepath {

enum ViewFlag : std::uint32_t {
    /// Its input has no referrer field, so it follows the visitor's previous view.
    Chained = 1,
    FromTable = 2,
    /// No view: a search or a wiki's special page that redirected. The next view is its outcome.
    Forwarded = 4,
    /// No view: the visitor asked for robots.txt.
    ReadRobotRules = 8,
    /// Fetched by a script. It is a view only if the visit goes on from it.
    Prefetched = 16,
    /// Its address is like "/api/cart": Prefetched, unless something shows that it is a page.
    MayBeBackground = 32,
};

/// The bits of a view's flags from here up are a keyed tag of its user agent. They are 0 where the
/// visitor is known by an id, and not by her address.
inline constexpr unsigned browserShift = 8;

/// A name that begins with this is a search of the site. The rest of it is the words.
inline constexpr char searchMark = '?';
/// Stands for every host that is a bare network address, since that may be a visitor's.
inline constexpr std::string_view unnamedHost = "[address]";

struct StoredView {
    /// See VisitorKey.
    std::uint64_t visitor = 0;
    /// Milliseconds since 1970, UTC.
    std::int64_t time = 0;
    /// hashBytes of the referring page's name, or 0. Other sites' URLs are thus not kept.
    std::uint64_t referrer = 0;
    NameId page = noId;
    /// Origins, such as "https://www.example.org" or "//example.org".
    LabelId host = noId;
    LabelId referrerHost = noId;
    /// ViewFlag values.
    std::uint32_t flags = 0;
};

/// The views of one file follow those of the file before it.
struct StoredViewFile {
    std::uint64_t endOfViews = 0;
    /// VisitorKey::id.
    std::uint64_t key = 0;
    /// A hash of the options that say how its URLs were read.
    std::uint64_t rules = 0;
    /// 1 if it runs from new to old, which tells the order of views that have the same time.
    std::uint64_t newestFirst = 0;
};

/// How many images, scripts and style sheets were loaded for pages of one origin.
struct StoredEmbedder {
    LabelId host = noId;
    std::uint32_t assets = 0;
};

/// A row of a table of counts: how often a page was opened from another.
struct StoredPair {
    /// noId for an arrival from outside.
    NameId from = noId;
    NameId to = noId;
    /// Empty where the table has no dates.
    Period days;
    std::uint32_t count = 0;
    /// MayBeBackground, or 0.
    std::uint32_t flags = 0;
};

inline constexpr const char* pairsColumn = "pairs";
inline constexpr const char* viewsColumn = "views";
inline constexpr const char* viewFilesColumn = "views.files";
inline constexpr const char* embeddersColumn = "views.embedders";

} // namespace desirepath
